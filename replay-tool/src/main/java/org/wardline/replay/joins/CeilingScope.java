package org.wardline.replay.joins;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Rule;
import org.wardline.events.Weekday;
import org.wardline.replay.audit.basis.AuditCalendar;

/**
 * All that a hard ceiling says but its limit. Two plans have the same rule if they agree on this.
 *
 * @param daysApart the value of a succession, which is no limit. Zero for other rules
 * @param period null for a weekly rule, and for one that has no spans
 */
record CeilingScope(
    CeilingKind kind,
    Set<String> shifts,
    Set<String> thenShifts,
    Set<Weekday> weekdays,
    Set<LocalDate> dates,
    long daysApart,
    @Nullable CountingPeriod period) {
  private static final CountingPeriod MONTH =
      new CountingPeriod(CountingKind.MONTH, null, null, null);

  static CeilingScope of(CeilingKind kind, Rule rule, Stretch stretch) {
    return new CeilingScope(
        kind,
        rule.getShifts().stream().map(stretch::key).collect(toSet()),
        rule.getThenShifts().stream().map(stretch::key).collect(toSet()),
        Set.copyOf(rule.getWeekdays()),
        Set.copyOf(rule.getDates()),
        kind == CeilingKind.FORBIDDEN_SUCCESSION ? (long) rule.getValue() : 0,
        kind.isMonthly() ? MONTH : rule.getPeriod());
  }

  static CeilingScope ofEveryShift(CeilingKind kind) {
    return new CeilingScope(kind, Set.of(), Set.of(), Set.of(), Set.of(), 0, null);
  }

  boolean isWeekly() {
    return kind.hasSpans() && period == null;
  }

  boolean looksAt(TimedShift shift) {
    boolean selected =
        shifts.isEmpty() ? kind.countsHours() || !shift.slot().isOnCall() : shift.isNamedIn(shifts);
    return selected && (!namesDays() || names(shift.day()));
  }

  /** Whether it can be the second in a rule about two shifts. */
  boolean looksAtAsSecond(TimedShift shift) {
    return thenShifts.isEmpty() ? !shift.slot().isOnCall() : shift.isNamedIn(thenShifts);
  }

  /** The rule's own days if it names any, and else the hospital's weekend. */
  boolean isWeekend(LocalDate day, AuditCalendar calendar) {
    return namesDays() ? names(day) : calendar.isWeekend(day);
  }

  boolean namesDays() {
    return !weekdays.isEmpty() || !dates.isEmpty();
  }

  private boolean names(LocalDate day) {
    return weekdays.contains(AuditCalendar.weekday(day)) || dates.contains(day);
  }
}
