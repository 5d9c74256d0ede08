package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges one shift by those before it. Each check returns the shifts that break the rule together,
 * ending with this one, or none if the rule holds.
 *
 * @param earlier in order of time. For a weekly or monthly rule, only those of that week or month
 */
record LookBack(TimedShift shift, List<TimedShift> earlier, CeilingScope scope, double limit) {

  List<TimedShift> tooLittleRest() {
    long rest = Math.round(limit * 3600);
    return withIt(
        previous()
            .filter(
                it ->
                    scope.looksAt(shift)
                        && it.slot().end().plusSeconds(rest).isAfter(shift.slot().start())));
  }

  List<TimedShift> tooManyDaysInARow() {
    LocalDate first = shift.day().minusDays((long) limit);
    List<TimedShift> inARow = counted().stream().filter(it -> !it.day().isBefore(first)).toList();
    return inARow.stream().map(TimedShift::day).distinct().count() > (long) limit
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
            .filter(it -> daysSince(it) <= (long) limit)
            .filter(it -> daysSince(it) > 1 || !scope.looksAt(shift)));
  }

  List<TimedShift> forbiddenSuccession() {
    return scope.thenShifts().isEmpty() || scope.thenShifts().contains(shift.key())
        ? withIt(last(it -> scope.looksAt(it) && daysSince(it) == scope.daysApart()))
        : List.of();
  }

  List<TimedShift> tooManyShifts() {
    return beyond((long) limit, List::size);
  }

  List<TimedShift> tooManyHours() {
    return beyond(
        Math.round(limit * 60), shifts -> shifts.stream().mapToLong(TimedShift::paidMinutes).sum());
  }

  List<TimedShift> tooManyWeekends() {
    return beyond((long) limit, this::weekends).stream().filter(it -> isWeekend(it.day())).toList();
  }

  /** A shift that adds nothing to the amount is not at fault. */
  private List<TimedShift> beyond(long most, ToLongFunction<List<TimedShift>> amount) {
    List<TimedShift> counted = counted();
    long with = amount.applyAsLong(counted);
    return with > most && with > amount.applyAsLong(counted.subList(0, counted.size() - 1))
        ? counted
        : List.of();
  }

  private long weekends(List<TimedShift> shifts) {
    List<LocalDate> days = shifts.stream().map(TimedShift::day).filter(this::isWeekend).toList();
    return IntStream.range(0, days.size())
        .filter(i -> i == 0 || !days.get(i - 1).datesUntil(days.get(i)).allMatch(this::isWeekend))
        .count();
  }

  private boolean isWeekend(LocalDate day) {
    return scope.isWeekend(day, shift.source().stretch().calendar());
  }

  /** The shifts that the rule looks at, if this is one of them. */
  private List<TimedShift> counted() {
    return scope.looksAt(shift)
        ? Stream.concat(earlier.stream().filter(scope::looksAt), Stream.of(shift)).toList()
        : List.of();
  }

  private Optional<TimedShift> previous() {
    return last(scope::looksAt);
  }

  private Optional<TimedShift> last(Predicate<TimedShift> wanted) {
    return IntStream.iterate(earlier.size() - 1, i -> i >= 0, i -> i - 1)
        .mapToObj(earlier::get)
        .filter(wanted)
        .findFirst();
  }

  private long daysSince(TimedShift other) {
    return shift.day().toEpochDay() - other.day().toEpochDay();
  }

  private List<TimedShift> withIt(Optional<TimedShift> other) {
    return other.map(it -> List.of(it, shift)).orElse(List.of());
  }
}
