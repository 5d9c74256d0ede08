package org.wardline.replay.audit.roster;

import java.time.LocalDate;
import java.util.List;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;

/**
 * One person's work, as one rule sees it.
 *
 * @param everything all their shifts, history and other plans included, in order of time
 */
record CountedWork(
    StaffMember member, RuleInForce rule, List<AuditSlot> everything, AuditCalendar calendar) {
  /** Those that the rule looks at. */
  List<AuditSlot> shifts() {
    return everything.stream().filter(rule::looksAt).toList();
  }

  boolean isHistory(LocalDate day) {
    return day.isBefore(calendar.firstDay());
  }

  /** The days on which a rule about the order of shifts can be broken. */
  List<LocalDate> judgedDays() {
    return rule.isHardCeiling() ? member.days().all() : member.days().unbroken();
  }

  List<AuditSlot> weekFrom(LocalDate first) {
    return shifts().stream().filter(slot -> PlannedDays.isInWeek(first, slot.day())).toList();
  }

  List<AuditSlot> thisWeek() {
    return weekFrom(calendar.firstDay());
  }

  List<AuditSlot> onOwnDays() {
    return shifts().stream().filter(slot -> member.days().isOwn(slot.day())).toList();
  }

  /** The dates of the shifts that the rule looks at, each once and in order. */
  List<LocalDate> days() {
    return shifts().stream().map(AuditSlot::day).distinct().sorted().toList();
  }

  /** Whether the rule looks at them or not. */
  List<AuditSlot> allOn(LocalDate day) {
    return everything.stream().filter(slot -> slot.day().equals(day)).toList();
  }

  /** The rule's own days if it names any, and else the hospital's weekend. */
  boolean isWeekend(LocalDate day) {
    return rule.namesDays() ? rule.looksAt(day) : calendar.isWeekend(day);
  }

  long limit() {
    return (long) rule.rule().getValue();
  }

  /** The limit, which is in hours, in units of which an hour has so many. */
  long limitIn(int perHour) {
    return Math.round(rule.rule().getValue() * perHour);
  }
}
