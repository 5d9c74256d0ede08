package org.wardline.files.grid;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.files.value.DateWords;
import org.wardline.files.value.Dates;

/**
 * What a heading says of its day.
 *
 * @param digits a date in digits, until the order of its day and month is settled; or empty
 * @param number the day of the month, or 0
 * @param months those that the heading allows, which is all if it names none
 * @param year 0 if it names none
 * @param weekdays as {@code months}
 * @param shift empty unless the day has a column for each shift
 */
record DayHeading(
    String digits, int number, Set<Month> months, int year, Set<DayOfWeek> weekdays, String shift) {
  static final DayHeading BLANK =
      new DayHeading("", 0, EnumSet.allOf(Month.class), 0, EnumSet.allOf(DayOfWeek.class), "");

  /** Reads words such as 3/1, Sun, 3 or Sun 3 Jan. */
  static Optional<DayHeading> of(DateWords words, Dates dates) {
    List<String> numbers = words.numbers();
    Set<DayOfWeek> weekdays = words.weekdays().isEmpty() ? BLANK.weekdays : words.weekdays();
    boolean named = !words.months().isEmpty();
    if (numbers.isEmpty()) {
      return Optional.of(new DayHeading("", 0, BLANK.months, 0, weekdays, ""))
          .filter(it -> !named && it.hasWeekday());
    }
    if (!named && numbers.size() > 1) {
      String digits = String.join("/", numbers);
      return Optional.of(new DayHeading(digits, 0, BLANK.months, 0, weekdays, ""))
          .filter(it -> dates.isDate(digits));
    }
    int dayAt = numbers.size() == 2 && numbers.get(0).length() == 4 ? 1 : 0;
    int number = Integer.parseInt(numbers.get(dayAt));
    String year = numbers.size() == 2 ? numbers.get(1 - dayAt) : "";
    if (numbers.size() > 2
        || numbers.get(dayAt).length() > 2
        || number < 1
        || number > 31
        || year.length() % 2 == 1) {
      return Optional.empty();
    }
    return Optional.of(
        new DayHeading(
            "",
            number,
            named ? words.months() : BLANK.months,
            year.isEmpty() ? 0 : Integer.parseInt(year.length() == 2 ? "20" + year : year),
            weekdays,
            ""));
  }

  static DayHeading of(Set<Month> months, int number, int year) {
    return new DayHeading("", number, months, year, BLANK.weekdays, "");
  }

  /** This heading, once its digits are known to be that date. */
  DayHeading settled(LocalDate day) {
    boolean hasYear = digits.indexOf('/') != digits.lastIndexOf('/');
    return new DayHeading(
        "",
        day.getDayOfMonth(),
        Set.of(day.getMonth()),
        hasYear ? day.getYear() : 0,
        weekdays,
        shift);
  }

  /** What two settled headings say together. Empty if they disagree. */
  Optional<DayHeading> and(DayHeading other) {
    DayHeading both =
        new DayHeading(
            "",
            Math.max(number, other.number),
            common(months, other.months),
            Math.max(year, other.year),
            common(weekdays, other.weekdays),
            other.shift.isEmpty() ? shift : other.shift);
    boolean agree =
        agree(number, other.number)
            && agree(year, other.year)
            && !both.months.isEmpty()
            && !both.weekdays.isEmpty();
    return agree ? Optional.of(both) : Optional.empty();
  }

  /** What is sure of a heading that is this in one language, and that in another. */
  DayHeading or(DayHeading other) {
    return new DayHeading(
        digits,
        number,
        either(months, other.months),
        year,
        either(weekdays, other.weekdays),
        shift);
  }

  DayHeading forShift(String name) {
    return new DayHeading(digits, number, months, year, weekdays, name);
  }

  DayHeading withoutMonth() {
    return new DayHeading("", number, BLANK.months, 0, weekdays, shift);
  }

  boolean hasWeekday() {
    return weekdays.size() < BLANK.weekdays.size();
  }

  boolean hasMonth() {
    return !digits.isEmpty() || months.size() < BLANK.months.size();
  }

  boolean hasNumber() {
    return !digits.isEmpty() || number > 0;
  }

  boolean isWholeDate() {
    return number > 0 && year > 0 && months.size() == 1;
  }

  boolean allows(LocalDate day) {
    return agree(number, day.getDayOfMonth())
        && weekdays.contains(day.getDayOfWeek())
        && months.contains(day.getMonth())
        && agree(year, day.getYear());
  }

  /** Whether this can head the day after the other's, going by numbers if both have them. */
  boolean follows(DayHeading other, Dates dates) {
    if (!digits.isEmpty() && !other.digits.isEmpty()) {
      List<LocalDate> days = dates.meanings(digits);
      return dates.meanings(other.digits).stream().anyMatch(day -> days.contains(day.plusDays(1)));
    }
    if (hasNumber() && other.hasNumber()) {
      return other
          .numbers(dates)
          .anyMatch(
              before ->
                  numbers(dates)
                      .anyMatch(
                          it -> it == before + 1 || (it == 1 && before >= Dating.SHORTEST_MONTH)));
    }
    return followsWeekday(other);
  }

  boolean followsWeekday(DayHeading other) {
    return hasWeekday()
        && other.hasWeekday()
        && other.weekdays.stream().anyMatch(day -> weekdays.contains(day.plus(1)));
  }

  private IntStream numbers(Dates dates) {
    return digits.isEmpty()
        ? IntStream.of(number)
        : dates.meanings(digits).stream().mapToInt(LocalDate::getDayOfMonth);
  }

  private static boolean agree(int one, int other) {
    return one == 0 || other == 0 || one == other;
  }

  private static <T> Set<T> common(Set<T> one, Set<T> other) {
    return one.containsAll(other)
        ? other
        : one.stream().filter(other::contains).collect(Collectors.toSet());
  }

  private static <T> Set<T> either(Set<T> one, Set<T> other) {
    return Stream.concat(one.stream(), other.stream()).collect(Collectors.toSet());
  }
}
