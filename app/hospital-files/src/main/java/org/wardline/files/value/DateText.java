package org.wardline.files.value;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every date that one piece of text can mean. */
final class DateText {
  private static final int FIRST_YEAR = 1970;
  private static final int LAST_YEAR = 2199;

  /** This many of a table's dates are enough to tell its language. */
  private static final int SAMPLE = 200;

  private final DateWords words;
  private final LocalDate near;

  private DateText(DateWords words, LocalDate near) {
    this.words = words;
    this.near = near;
  }

  /** The languages in which most of the texts can be dates. */
  static List<Language> languagesOf(Collection<String> texts) {
    List<DateTokens> worded =
        texts.stream()
            .distinct()
            .map(DateTokens::ofCell)
            .filter(it -> it.hasWords() && it.hasNumbers())
            .limit(SAMPLE)
            .toList();
    if (worded.stream().noneMatch(it -> it.readIn(Language.USUAL).isEmpty())) {
      return List.of(Language.USUAL);
    }
    return Language.best(
        language -> worded.stream().mapToInt(it -> fit(it.readIn(language))).sum());
  }

  private static int fit(List<DateWords> readings) {
    return readings.stream()
        .filter(DateText::isWhole)
        .mapToInt(it -> it.exact() ? 3 : 2)
        .max()
        .orElse(0);
  }

  private static boolean isWhole(DateWords words) {
    int parts = words.numbers().size() + (words.months().isEmpty() ? 0 : 1);
    return parts == 2 || parts == 3;
  }

  /**
   * The date under each order that makes it one. A date without a year is the closest to near. Text
   * on which the table's languages disagree is no date.
   */
  static Map<DateOrder, LocalDate> datesByOrder(
      String text, LocalDate near, List<Language> ofTable) {
    DateTokens tokens = DateTokens.ofCell(text);
    List<DateWords> readings = readings(tokens, ofTable);
    if (readings.isEmpty()) {
      readings = readings(tokens, languagesOf(List.of(text)));
    }
    Map<DateOrder, LocalDate> datesByOrder = new EnumMap<>(DateOrder.class);
    for (DateOrder order : DateOrder.values()) {
      List<LocalDate> dates =
          readings.stream().flatMap(it -> new DateText(it, near).dates(order)).distinct().toList();
      if (dates.size() == 1) {
        datesByOrder.put(order, dates.get(0));
      }
    }
    return datesByOrder;
  }

  private static List<DateWords> readings(DateTokens tokens, List<Language> languages) {
    return languages.stream()
        .flatMap(it -> tokens.readIn(it).stream())
        .filter(DateText::isWhole)
        .distinct()
        .toList();
  }

  private Stream<LocalDate> dates(DateOrder order) {
    Stream<LocalDate> dates =
        words.months().isEmpty()
            ? inDigits(order).stream()
            : words.months().stream().flatMap(month -> inMonth(month).stream());
    return dates
        .filter(date -> date.getYear() >= FIRST_YEAR && date.getYear() <= LAST_YEAR)
        .filter(
            date -> words.weekdays().isEmpty() || words.weekdays().contains(date.getDayOfWeek()));
  }

  private Optional<LocalDate> inMonth(Month month) {
    if (words.numbers().size() == 1) {
      return nearest(month.getValue(), number(0));
    }
    return date(yearLeads() ? 0 : 1, month.getValue(), number(yearLeads() ? 1 : 0));
  }

  private Optional<LocalDate> inDigits(DateOrder order) {
    int day = order == DateOrder.DAY_FIRST ? 0 : 1;
    if (words.numbers().size() == 2) {
      return nearest(number(1 - day), number(day));
    }
    return yearLeads() || order == DateOrder.YEAR_FIRST
        ? date(0, number(1), number(2))
        : date(2, number(1 - day), number(day));
  }

  private boolean yearLeads() {
    return words.numbers().get(0).length() == 4;
  }

  private Optional<LocalDate> date(int yearAt, int month, int day) {
    return switch (words.numbers().get(yearAt).length()) {
      case 2 -> valid(2000 + number(yearAt), month, day);
      case 4 -> valid(number(yearAt), month, day);
      default -> Optional.empty();
    };
  }

  private Optional<LocalDate> nearest(int month, int day) {
    return IntStream.rangeClosed(near.getYear() - 1, near.getYear() + 1)
        .mapToObj(year -> valid(year, month, day))
        .flatMap(Optional::stream)
        .min(Comparator.comparingLong(date -> Math.abs(date.toEpochDay() - near.toEpochDay())));
  }

  private int number(int at) {
    return Integer.parseInt(words.numbers().get(at));
  }

  private static Optional<LocalDate> valid(int year, int month, int day) {
    try {
      return Optional.of(LocalDate.of(year, month, day));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }
}
