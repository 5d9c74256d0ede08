package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.SpanOfDates;
import org.wardline.replay.audit.basis.WorkMeasures;

/**
 * Judges one shift by those before it. Each check returns the shifts that break the rule together,
 * ending with this one, or none if the rule holds.
 *
 * @param earlier in order of time. For a rule with spans, only those that reach into the span
 * @param span the week or counting period, for a rule that has one
 */
record LookBack(
    TimedShift shift,
    List<TimedShift> earlier,
    CeilingScope scope,
    double limit,
    Optional<SpanOfDates> span) {

  /** On-call needs no rest, but it overlaps no other shift. */
  List<TimedShift> tooLittleRest() {
    boolean forbidsOverlaps = scope.shifts().isEmpty() && !scope.namesDays();
    return withIt(
        previous()
            .filter(it -> scope.looksAt(shift) && endsTooLate(it))
            .or(
                () ->
                    last(it -> true)
                        .filter(
                            it ->
                                forbidsOverlaps && it.slot().end().isAfter(shift.slot().start()))));
  }

  List<TimedShift> tooSoonAfter() {
    return withIt(previous().filter(it -> scope.looksAtAsSecond(shift) && endsTooLate(it)));
  }

  private boolean endsTooLate(TimedShift before) {
    return !before.slot().isOneDutyWith(shift.slot())
        && before.slot().end().plusSeconds(limitInSeconds()).isAfter(shift.slot().start());
  }

  /** The shift at fault is the one that takes the week's last long rest away. */
  List<TimedShift> noWeeklyRest() {
    return beyond(
        0,
        slots ->
            WorkMeasures.longestRest(slots, span.orElseThrow(), calendar()) < limitInSeconds()
                ? 1
                : 0);
  }

  List<TimedShift> tooManyDaysInARow() {
    int first = earlier.size();
    while (first > 0 && daysSince(earlier.get(first - 1)) <= (long) limit) {
      first--;
    }
    List<TimedShift> inARow = counted(earlier.subList(first, earlier.size()));
    return inARow.size() > (long) limit
            && inARow.stream().map(TimedShift::day).distinct().count() > (long) limit
        ? inARow
        : List.of();
  }

  /** Fewer free days than {@code fewestJudged} are no break at all. */
  List<TimedShift> tooFewFreeDays(int fewestJudged) {
    return withIt(
        previous()
            .filter(
                it -> {
                  long free = daysSince(it) - 1;
                  return scope.looksAt(shift) && free >= fewestJudged && free < (long) limit;
                }));
  }

  List<TimedShift> owedADayOff() {
    return withIt(
        last(it -> scope.looksAt(it) && daysSince(it) > 0)
            .filter(it -> !shift.slot().isOnCall() || shift.isNamedIn(scope.shifts()))
            .filter(it -> daysSince(it) <= (long) limit)
            .filter(it -> daysSince(it) > 1 || !scope.looksAt(shift)));
  }

  List<TimedShift> forbiddenSuccession() {
    return scope.looksAtAsSecond(shift)
        ? withIt(last(it -> scope.looksAt(it) && daysSince(it) == scope.daysApart()))
        : List.of();
  }

  List<TimedShift> tooManyShifts() {
    return beyond((long) limit, WorkMeasures::shifts);
  }

  List<TimedShift> tooManyHours() {
    return beyond(Math.round(limit * 60), WorkMeasures::paidMinutes);
  }

  List<TimedShift> tooManyWeekends() {
    return isWeekend(shift.day())
        ? beyond((long) limit, slots -> WorkMeasures.weekends(slots, this::isWeekend)).stream()
            .filter(it -> isWeekend(it.day()))
            .toList()
        : List.of();
  }

  /** A shift that adds nothing to the amount is not at fault. */
  private List<TimedShift> beyond(long most, ToLongFunction<List<AuditSlot>> amount) {
    List<TimedShift> counted = counted(earlier);
    List<AuditSlot> slots = counted.stream().map(TimedShift::slot).toList();
    long with = amount.applyAsLong(slots);
    return !slots.isEmpty()
            && with > most
            && with > amount.applyAsLong(slots.subList(0, slots.size() - 1))
        ? counted
        : List.of();
  }

  private long limitInSeconds() {
    return Math.round(limit * 3600);
  }

  private AuditCalendar calendar() {
    return shift.source().stretch().calendar();
  }

  private boolean isWeekend(LocalDate day) {
    return scope.isWeekend(day, calendar());
  }

  /** Those that the rule looks at, and then this one. None if it does not look at this one. */
  private List<TimedShift> counted(List<TimedShift> before) {
    if (!scope.looksAt(shift)) {
      return List.of();
    }
    List<TimedShift> counted = new ArrayList<>(before);
    counted.removeIf(it -> !scope.looksAt(it));
    counted.add(shift);
    return counted;
  }

  private Optional<TimedShift> previous() {
    return last(scope::looksAt);
  }

  private Optional<TimedShift> last(Predicate<TimedShift> wanted) {
    for (int i = earlier.size() - 1; i >= 0; i--) {
      if (wanted.test(earlier.get(i))) {
        return Optional.of(earlier.get(i));
      }
    }
    return Optional.empty();
  }

  private long daysSince(TimedShift other) {
    return shift.day().toEpochDay() - other.day().toEpochDay();
  }

  private List<TimedShift> withIt(Optional<TimedShift> other) {
    return other.map(it -> List.of(it, shift)).orElse(List.of());
  }
}
