package org.wardline.replay.audit.roster;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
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
import org.wardline.replay.audit.basis.WorkMeasures;

/** The checks of the order of one person's shifts. None counts what falls in the history. */
final class SequenceChecks {
  private static final int SECONDS_IN_HOUR = 3600;

  private SequenceChecks() {}

  static Units overlaps(CountedWork work) {
    return neighbours(
        work.everything(), (before, slot) -> startsTooSoon(work, before, slot) ? 1 : 0);
  }

  /** The days with only one of the two parts of a duty. */
  static Units halfDuties(CountedWork work) {
    return Units.at(
        work.calendar().slots().stream().filter(AuditSlot::isSecondPart),
        second ->
            work.allOn(second.day()).stream().filter(second::isOneDutyWith).count() == 1 ? 1 : 0);
  }

  static Units minRestHours(CountedWork work) {
    return neighbours(
        work.shifts(),
        (before, slot) -> !before.isOneDutyWith(slot) && startsTooSoon(work, before, slot) ? 1 : 0);
  }

  /** A breach lies between two slots: the latest selected one, and one that follows too soon. */
  static Units minRestAfter(CountedWork work) {
    List<List<AuditSlot>> breaches = new ArrayList<>();
    AuditSlot latest = null;
    for (AuditSlot slot : work.everything()) {
      if (latest != null
          && work.rule().looksAtAsSecond(slot)
          && !latest.isOneDutyWith(slot)
          && startsTooSoon(work, latest, slot)) {
        breaches.add(List.of(latest, slot));
      }
      if (work.rule().looksAt(slot)) {
        latest = slot;
      }
    }
    return Units.at(breaches.stream(), breach -> 1);
  }

  private static boolean startsTooSoon(CountedWork work, AuditSlot before, AuditSlot slot) {
    return before.end().plusSeconds(work.limitIn(SECONDS_IN_HOUR)).isAfter(slot.start())
        && work.judgedDays().contains(slot.day());
  }

  static Units minWeeklyRestHours(CountedWork work) {
    return Units.at(
        work.member().days().weeks().stream(),
        week ->
            WorkMeasures.longestRest(work.shifts(), week, work.calendar())
                    < work.limitIn(SECONDS_IN_HOUR)
                ? 1
                : 0);
  }

  static Units maxDaysOff(CountedWork work) {
    List<LocalDate> worked = work.days();
    AuditContract contract = work.contract();
    LocalDate knownFrom =
        Collections.min(Stream.concat(worked.stream(), Stream.of(contract.historyFrom())).toList());
    Predicate<LocalDate> free =
        day ->
            !day.isBefore(knownFrom)
                && !worked.contains(day)
                && contract.isEmployed(day)
                && !contract.isOrWasOnLeave(day);
    return Units.at(
        work.calendar().days().stream(), day -> stretchEnding(day, free) > work.limit() ? 1 : 0);
  }

  static Units maxConsecutive(CountedWork work) {
    List<LocalDate> worked = work.days();
    return countDays(work, day -> stretchEnding(day, worked::contains) > work.limit());
  }

  /** A stretch of working days is judged on the free day that ends it. */
  static Units minConsecutive(CountedWork work) {
    List<LocalDate> worked = work.days();
    return Units.at(
        work.judgedDays().stream()
            .filter(day -> !worked.contains(day) && !work.contract().isAway(day)),
        day -> {
          long stretch = stretchEnding(day.minusDays(1), worked::contains);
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
          List<AuditSlot> today =
              work.allOn(days.worked()).stream()
                  .filter(
                      slot -> !slot.isOnCall() || slot.isNamedIn(work.rule().rule().getShifts()))
                  .toList();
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
                && !work.contract().isAway(day)
                && (!work.isHistory(day) || work.member().colleagues().hasHistoryOn(day));
    return countDays(
        work,
        day ->
            judged.test(day)
                && judged.test(day.minusDays(1))
                && worked.contains(day) != worked.contains(day.minusDays(1)));
  }

  static Units forbidden(CountedWork work, long daysLater) {

    return countDays(
        work,
        day ->
            work.allOn(day).stream()
                .filter(work.rule()::looksAtAsSecond)
                .anyMatch(
                    second ->
                        work.allOn(day.minusDays(daysLater)).stream()
                            .anyMatch(
                                first ->
                                    work.rule().looksAt(first) && !first.isOneDutyWith(second))));
  }

  private static long stretchEnding(LocalDate day, Predicate<LocalDate> belongs) {
    return Stream.iterate(day, belongs, earlier -> earlier.minusDays(1)).count();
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
