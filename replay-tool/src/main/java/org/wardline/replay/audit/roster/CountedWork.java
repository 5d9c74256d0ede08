package org.wardline.replay.audit.roster;

import java.time.LocalDate;
import java.util.List;
import org.wardline.events.CountingPeriod;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.SpanOfDates;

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

  AuditContract contract() {
    return member.contract();
  }

  /** Whether the rule looks at them or not. */
  List<AuditSlot> allIn(SpanOfDates span) {
    return everything.stream().filter(slot -> span.contains(slot.day())).toList();
  }

  long shiftsOnOwnDays() {
    return everything.stream()
        .filter(slot -> rule.counts(slot) && member.days().isOwn(slot.day()))
        .count();
  }

  /** The spans in which a ceiling holds. */
  List<SpanOfDates> ceilingSpans() {
    return spans(member.days().weeks());
  }

  /** A floor is judged only by the run that has the last day of its span. */
  List<SpanOfDates> floorSpans() {
    return spans(calendar.weeks()).stream()
        .filter(span -> calendar.period().contains(span.to()))
        .toList();
  }

  private List<SpanOfDates> spans(List<SpanOfDates> weeks) {
    CountingPeriod period = rule.rule().getPeriod();
    return period == null ? weeks : calendar.spans(period);
  }

  /** The dates of the shifts that the rule looks at, each once and in order. */
  List<LocalDate> days() {
    return shifts().stream().map(AuditSlot::day).distinct().sorted().toList();
  }

  /** Whether the rule looks at them or not. */
  List<AuditSlot> allOn(LocalDate day) {
    return allIn(new SpanOfDates(day, day));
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
