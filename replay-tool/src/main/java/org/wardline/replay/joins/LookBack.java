package org.wardline.replay.joins;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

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
    return isWeekend(shift.day())
        ? beyond((long) limit, this::weekends).stream().filter(it -> isWeekend(it.day())).toList()
        : List.of();
  }

  /** A shift that adds nothing to the amount is not at fault. */
  private List<TimedShift> beyond(long most, ToLongFunction<List<TimedShift>> amount) {
    List<TimedShift> counted = counted(earlier);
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
