package org.wardline.replay.audit.roster;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.replay.audit.basis.AuditSlot;

/** The checks of the order of one person's shifts. Each counts only what falls in this week. */
final class SequenceChecks {
  private SequenceChecks() {}

  static long minRestHours(CountedWork work) {
    Duration rest = Duration.ofSeconds(work.limitIn(3600));
    return neighbours(
        work.shifts(),
        (before, slot) ->
            work.isThisWeek(slot.day()) && before.end().plus(rest).isAfter(slot.start()) ? 1 : 0);
  }

  static long maxConsecutive(CountedWork work) {
    List<LocalDate> worked = work.days();
    return countDays(work, day -> stretchEnding(day, worked) > work.limit());
  }

  /** A stretch of working days is judged on the free day that ends it. */
  static long minConsecutive(CountedWork work) {
    List<LocalDate> worked = work.days();
    return work.calendar().days().stream()
        .filter(day -> !worked.contains(day) && !work.member().isOnLeave(day))
        .mapToLong(day -> stretchEnding(day.minusDays(1), worked))
        .map(stretch -> stretch == 0 ? 0 : Math.max(0, work.limit() - stretch))
        .sum();
  }

  static long minDaysOff(CountedWork work) {
    return breaks(work, free -> free == 0 ? 0 : Math.max(0, work.limit() - free));
  }

  static long minGapDays(CountedWork work) {
    return breaks(work, free -> free < work.limit() ? 1 : 0);
  }

  static long daysOffAfter(CountedWork work) {
    List<LocalDate> selected = work.days();
    return countDays(
        work,
        day -> {
          List<AuditSlot> today = work.allOn(day);
          boolean stretchGoesOn =
              selected.contains(day.minusDays(1)) && today.stream().allMatch(work.rule()::looksAt);
          LocalDate first = day.minusDays(work.limit());
          return !today.isEmpty()
              && !stretchGoesOn
              && selected.stream().anyMatch(other -> !other.isBefore(first) && other.isBefore(day));
        });
  }

  static long wholeWeekends(CountedWork work) {
    List<LocalDate> worked = work.days();
    Predicate<LocalDate> judged =
        day ->
            work.isWeekend(day)
                && !work.member().isOnLeave(day)
                && (work.isThisWeek(day) || work.member().colleagues().hasHistoryOn(day));
    return countDays(
        work,
        day ->
            judged.test(day)
                && judged.test(day.minusDays(1))
                && worked.contains(day) != worked.contains(day.minusDays(1)));
  }

  static long forbidden(CountedWork work, long daysLater) {
    List<String> seconds = work.rule().rule().getThenShifts();
    return countDays(
        work,
        day ->
            work.allOn(day).stream()
                .filter(second -> seconds.isEmpty() || seconds.contains(second.shift()))
                .anyMatch(
                    second ->
                        work.allOn(day.minusDays(daysLater)).stream()
                            .anyMatch(
                                first -> work.rule().looksAt(first) && !first.equals(second))));
  }

  private static long stretchEnding(LocalDate day, List<LocalDate> worked) {
    return Stream.iterate(day, worked::contains, earlier -> earlier.minusDays(1)).count();
  }

  private static long countDays(CountedWork work, Predicate<LocalDate> atFault) {
    return work.calendar().days().stream().filter(atFault).count();
  }

  /** Adds up what the free days before each working day of this week cost. */
  private static long breaks(CountedWork work, LongUnaryOperator units) {
    return neighbours(
        work.days(),
        (before, day) ->
            work.isThisWeek(day) ? units.applyAsLong(ChronoUnit.DAYS.between(before, day) - 1) : 0);
  }

  private static <T> long neighbours(List<T> items, ToLongBiFunction<T, T> units) {
    return IntStream.range(1, items.size())
        .mapToLong(i -> units.applyAsLong(items.get(i - 1), items.get(i)))
        .sum();
  }
}
