package org.wardline.files.grid;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.UnreadableException;
import org.wardline.negotiation.week.Week;

/**
 * Dates the columns of a grid that is headed by day numbers or weekdays. It lays the headings on
 * the calendar in every way that fits, and takes the one way that meets the period.
 *
 * @param filled the columns that hold something
 */
record UndatedDays(
    NavigableMap<Integer, DayHeading> headings, Set<Integer> filled, TablePeriod period) {
  private static final String REMEDY = " Write whole dates over the columns.";

  /** Throws {@link UnreadableException} unless exactly one way fits. */
  Map<Integer, LocalDate> dates(Title title) {
    if (filled.isEmpty()) {
      return Map.of();
    }
    boolean numbered = headings.values().stream().allMatch(heading -> heading.number() > 0);
    List<Map<Integer, LocalDate>> ways = numbered ? byNumbers() : byWeekdays();
    if (!numbered && period.focus().length() > Week.DAYS) {
      // Seven weekdays could be any week of a longer period, or be meant for every week.
      ways =
          ways.stream()
              .filter(way -> title.namesWeek() || way.values().containsAll(period.focus().days()))
              .toList();
      if (ways.isEmpty()) {
        throw new UnreadableException(
            "Weekdays alone do not say which days of %s are meant."
                    .formatted(range(period.focus().days()))
                + REMEDY);
      }
    }

    if (ways.isEmpty()) {
      throw new UnreadableException(
          "These headings fit no days near the period being planned." + REMEDY);
    }
    // A history that is kept by the month says the most by where its entries stop.
    Predicate<Map<Integer, LocalDate>> meets =
        way ->
            (period.past() ? used(way) : way.values()).stream().anyMatch(period.focus()::contains);
    List<Map<Integer, LocalDate>> titled =
        ways.stream().filter(way -> title.allows(way.values())).toList();
    if (titled.stream().noneMatch(meets) && (titled.isEmpty() || ways.stream().anyMatch(meets))) {
      throw new UnreadableException(
          "The title names another time than the days that are needed, %s. Correct the title."
                  .formatted(range(period.focus().days()))
              + " If the grid is for other days, remove it, or write whole dates over the columns.");
    }
    List<Map<Integer, LocalDate>> best = titled.stream().filter(meets).toList();
    if (period.past()) {
      best = preferring(best, way -> used(way).stream().allMatch(period.firstDay()::isAfter));
    }
    if (best.size() > 1) {
      throw new UnreadableException(
          "These days could be %s or %s. Name the month in a title above, or write whole dates."
              .formatted(range(best.get(0).values()), range(best.get(1).values())));
    }
    return best.isEmpty() ? nearest(titled) : best.get(0);
  }

  private Map<Integer, LocalDate> nearest(List<Map<Integer, LocalDate>> ways) {
    LocalDate week = period.firstDay();
    return Collections.min(
        preferring(ways, way -> !period.past() || used(way).stream().allMatch(week::isAfter)),
        Comparator.comparingLong(
            way -> Math.abs(Collections.max(way.values()).toEpochDay() - week.toEpochDay())));
  }

  private List<Map<Integer, LocalDate>> byNumbers() {
    YearMonth month = YearMonth.from(period.firstDay());
    List<Integer> numbers = headings.values().stream().map(DayHeading::number).toList();
    long falls =
        IntStream.range(1, numbers.size()).filter(i -> numbers.get(i) < numbers.get(i - 1)).count();
    long rises =
        IntStream.range(1, numbers.size()).filter(i -> numbers.get(i) > numbers.get(i - 1)).count();
    // A grid that was written from right to left has its last day first.
    var inOrder = falls > rises + 1 ? headings.descendingMap() : headings;
    return IntStream.rangeClosed(-3, 2)
        .mapToObj(offset -> numberedFrom(month.plusMonths(offset), inOrder))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Map<Integer, LocalDate>> numberedFrom(
      YearMonth first, Map<Integer, DayHeading> inOrder) {
    Map<Integer, LocalDate> way = new HashMap<>();
    YearMonth month = first;
    int previous = 0;
    for (var column : inOrder.entrySet()) {
      DayHeading heading = column.getValue();
      month = heading.number() < previous ? month.plusMonths(1) : month;
      previous = heading.number();
      // A form for any month has a 31st, which stays empty in a shorter one.
      if (month.isValidDay(heading.number()) || filled.contains(column.getKey())) {
        if (!month.isValidDay(heading.number()) || !heading.allows(month.atDay(heading.number()))) {
          return Optional.empty();
        }
        way.put(column.getKey(), month.atDay(heading.number()));
      }
    }
    return way.isEmpty() ? Optional.empty() : Optional.of(way);
  }

  /** Weekdays follow one another, in either direction, within the week or up to its eve. */
  private List<Map<Integer, LocalDate>> byWeekdays() {
    DateSpan focus = period.focus();
    for (var lastFirst : List.of(headings.descendingMap(), headings)) {
      List<Map<Integer, LocalDate>> ways =
          focus.days().stream()
              .flatMap(last -> backFrom(last, lastFirst).stream())
              .filter(way -> period.past() || way.values().stream().allMatch(focus::contains))
              .toList();
      if (!ways.isEmpty()) {
        return ways;
      }
    }
    return eachOnce(focus).stream().toList();
  }

  private static Optional<Map<Integer, LocalDate>> backFrom(
      LocalDate last, Map<Integer, DayHeading> lastFirst) {
    Map<Integer, LocalDate> way = new HashMap<>();
    Set<String> shiftsOfDay = new HashSet<>();
    LocalDate day = last;
    for (var column : lastFirst.entrySet()) {
      DayHeading heading = column.getValue();
      if (!way.isEmpty() && (!heading.allows(day) || shiftsOfDay.contains(heading.shift()))) {
        day = day.minusDays(1);
        shiftsOfDay.clear();
      }
      if (!heading.allows(day)) {
        return Optional.empty();
      }
      shiftsOfDay.add(heading.shift());
      way.put(column.getKey(), day);
    }
    return Optional.of(way);
  }

  /** Weekdays in any other order mean the days of one week, if none is there twice. */
  private Optional<Map<Integer, LocalDate>> eachOnce(DateSpan week) {
    Map<Integer, LocalDate> way = new HashMap<>();
    headings.forEach(
        (column, heading) -> {
          List<LocalDate> days = week.days().stream().filter(heading::allows).toList();
          if (days.size() == 1) {
            way.put(column, days.get(0));
          }
        });
    return Optional.of(way)
        .filter(
            it ->
                it.size() == headings.size() && Set.copyOf(headings.values()).size() == it.size());
  }

  private List<LocalDate> used(Map<Integer, LocalDate> way) {
    return filled.stream().filter(way::containsKey).map(way::get).toList();
  }

  private static <T> List<T> preferring(List<T> all, Predicate<T> test) {
    return all.stream().anyMatch(test) ? all.stream().filter(test).toList() : all;
  }

  static String range(Collection<LocalDate> days) {
    return Collections.min(days) + " to " + Collections.max(days);
  }
}
