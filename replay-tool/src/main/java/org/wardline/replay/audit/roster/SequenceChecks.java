package org.wardline.replay.audit.roster;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import org.wardline.replay.audit.basis.AuditSlot;

/** The checks of the order of one person's shifts. None counts what falls in the history. */
final class SequenceChecks {
  private SequenceChecks() {}

  static Units minRestHours(CountedWork work) {
    Duration rest = Duration.ofSeconds(work.limitIn(3600));
    return neighbours(
        work.shifts(),
        (before, slot) ->
            before.end().plus(rest).isAfter(slot.start()) && work.judgedDays().contains(slot.day())
                ? 1
                : 0);
  }

  static Units maxConsecutive(CountedWork work) {
    List<LocalDate> worked = work.days();
    return countDays(work, day -> stretchEnding(day, worked) > work.limit());
  }

  /** A stretch of working days is judged on the free day that ends it. */
  static Units minConsecutive(CountedWork work) {
    List<LocalDate> worked = work.days();
    return Units.at(
        work.judgedDays().stream()
            .filter(day -> !worked.contains(day) && !work.member().isOnLeave(day)),
        day -> {
          long stretch = stretchEnding(day.minusDays(1), worked);
          return stretch == 0 ? 0 : work.limit() - stretch;
        });
  }

  static Units minDaysOff(CountedWork work) {
    return breaks(work, free -> free == 0 ? 0 : Math.max(0, work.limit() - free));
  }

  static Units minGapDays(CountedWork work) {
    return breaks(work, free -> free < work.limit() ? 1 : 0);
  }

  /** A breach lies between two days: the last one with a selected shift, and one that is worked. */
  static Units daysOffAfter(CountedWork work) {
    record Between(LocalDate selected, LocalDate worked) {}
    NavigableSet<LocalDate> selected = new TreeSet<>(work.days());
    return Units.at(
        work.judgedDays().stream()
            .flatMap(
                day -> Stream.ofNullable(selected.lower(day)).map(last -> new Between(last, day))),
        days -> {
          List<AuditSlot> today = work.allOn(days.worked());
          long apart = ChronoUnit.DAYS.between(days.selected(), days.worked());
          boolean stretchGoesOn = apart == 1 && today.stream().allMatch(work.rule()::looksAt);
          return !today.isEmpty() && !stretchGoesOn && apart <= work.limit() ? 1 : 0;
        });
  }

  static Units wholeWeekends(CountedWork work) {
    List<LocalDate> worked = work.days();
    Predicate<LocalDate> judged =
        day ->
            work.isWeekend(day)
                && !work.member().isOnLeave(day)
                && (!work.isHistory(day) || work.member().colleagues().hasHistoryOn(day));
    return countDays(
        work,
        day ->
            judged.test(day)
                && judged.test(day.minusDays(1))
                && worked.contains(day) != worked.contains(day.minusDays(1)));
  }

  static Units forbidden(CountedWork work, long daysLater) {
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

  private static Units countDays(CountedWork work, Predicate<LocalDate> atFault) {
    return Units.at(work.judgedDays().stream().filter(atFault), day -> 1);
  }

  /** Adds up what the free days before each working day cost. */
  private static Units breaks(CountedWork work, LongUnaryOperator units) {
    return neighbours(
        work.days(),
        (before, day) ->
            work.judgedDays().contains(day)
                ? units.applyAsLong(ChronoUnit.DAYS.between(before, day) - 1)
                : 0);
  }

  private static <T> Units neighbours(List<T> items, ToLongBiFunction<T, T> units) {
    Map<T, Long> byLater = new HashMap<>();
    for (int i = 1; i < items.size(); i++) {
      byLater.merge(items.get(i), units.applyAsLong(items.get(i - 1), items.get(i)), Long::sum);
    }
    return Units.at(byLater.keySet().stream(), item -> byLater.getOrDefault(item, 0L));
  }
}
