package org.wardline.replay.joins;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.Set;
import org.wardline.events.Rule;
import org.wardline.events.Weekday;
import org.wardline.replay.audit.basis.AuditCalendar;

/**
 * All that a hard ceiling says but its limit. Two plans have the same rule if they agree on this.
 *
 * @param daysApart the value of a succession, which is no limit. Zero for other rules
 */
record CeilingScope(
    CeilingKind kind,
    Set<String> shifts,
    Set<String> thenShifts,
    Set<Weekday> weekdays,
    Set<LocalDate> dates,
    long daysApart) {

  static CeilingScope of(CeilingKind kind, Rule rule, Stretch stretch) {
    return new CeilingScope(
        kind,
        rule.getShifts().stream().map(stretch::key).collect(toSet()),
        rule.getThenShifts().stream().map(stretch::key).collect(toSet()),
        Set.copyOf(rule.getWeekdays()),
        Set.copyOf(rule.getDates()),
        kind == CeilingKind.FORBIDDEN_SUCCESSION ? (long) rule.getValue() : 0);
  }

  static CeilingScope ofEveryShift(CeilingKind kind) {
    return new CeilingScope(kind, Set.of(), Set.of(), Set.of(), Set.of(), 0);
  }

  boolean looksAt(TimedShift shift) {
    return (shifts.isEmpty() || shifts.contains(shift.key()))
        && (!namesDays() || names(shift.day()));
  }

  /** The rule's own days if it names any, and else the hospital's weekend. */
  boolean isWeekend(LocalDate day, AuditCalendar calendar) {
    return namesDays() ? names(day) : calendar.isWeekend(day);
  }

  private boolean namesDays() {
    return !weekdays.isEmpty() || !dates.isEmpty();
  }

  private boolean names(LocalDate day) {
    return weekdays.contains(AuditCalendar.weekday(day)) || dates.contains(day);
  }
}
