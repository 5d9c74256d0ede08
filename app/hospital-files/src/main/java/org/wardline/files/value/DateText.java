package org.wardline.files.value;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every date that one piece of text can mean. */
final class DateText {
  private static final int LONGEST = 60;
  private static final int FIRST_YEAR = 1970;
  private static final int LAST_YEAR = 2199;
  private static final LocalDate SPREADSHEET_DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final Pattern SERIAL = Pattern.compile("(\\d{5})(?:[.,]0+)?");
  private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");

  /** A time in another zone may fall on another date, so an offset passes only at midnight. */
  private static final Pattern TIME_OF_DAY =
      Pattern.compile(
          "(?:t|,? )(?:00:00(?::00(?:\\.0+)?)? ?(?:z|utc|[+-]\\d\\d:?\\d\\d)"
              + "|\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[ap]m)?)$");

  private static final Pattern PART = Pattern.compile("(\\d+)(?:st|nd|rd|th)?\\b|\\d+|\\p{L}+|:");
  private static final Set<String> FILLERS = Set.of("of", "the", "יום");

  private final List<String> numbers = new ArrayList<>();
  private final LocalDate near;
  private @Nullable Month month;
  private @Nullable DayOfWeek weekday;

  private DateText(LocalDate near) {
    this.near = near;
  }

  /** The date under each order that makes it one. A date without a year is the closest to near. */
  static Map<DateOrder, LocalDate> datesByOrder(String text, LocalDate near) {
    Map<DateOrder, LocalDate> datesByOrder = new EnumMap<>(DateOrder.class);
    DateText typed = new DateText(near);
    if (text.length() <= LONGEST && typed.split(Text.fold(text))) {
      for (DateOrder order : DateOrder.values()) {
        typed
            .read(order)
            .filter(date -> date.getYear() >= FIRST_YEAR && date.getYear() <= LAST_YEAR)
            .filter(date -> typed.weekday == null || typed.weekday == date.getDayOfWeek())
            .ifPresent(date -> datesByOrder.put(order, date));
      }
    }
    return datesByOrder;
  }

  private boolean split(String text) {
    String date = TIME_OF_DAY.matcher(text).replaceFirst("");
    Matcher serial = SERIAL.matcher(date);
    if (serial.matches()) {
      date = SPREADSHEET_DAY_ZERO.plusDays(Integer.parseInt(serial.group(1))).toString();
    }
    // "3-9/1" is a range of days, and no date.
    if (date.matches("\\d+-\\d+[./]\\d+")) {
      return false;
    }
    Matcher compact = COMPACT.matcher(date);
    Matcher part = PART.matcher(compact.matches() ? compact.replaceFirst("$1-$2-$3") : date);
    while (part.find()) {
      String word = part.group(1) == null ? part.group() : part.group(1);
      if (Character.isDigit(word.charAt(0)) && word.length() <= 4) {
        numbers.add(word);
      } else if (month == null && CalendarWords.month(word).isPresent()) {
        month = CalendarWords.month(word).orElseThrow();
      } else if (weekday == null && CalendarWords.WEEKDAYS.find(word).isPresent()) {
        weekday = CalendarWords.WEEKDAYS.parse(word);
      } else if (!FILLERS.contains(word)) {
        return false;
      }
    }
    int parts = numbers.size() + (month == null ? 0 : 1);
    return parts == 2 || parts == 3;
  }

  private Optional<LocalDate> read(DateOrder order) {
    boolean yearLeads = numbers.get(0).length() == 4;
    if (month != null) {
      if (numbers.size() == 1) {
        return nearest(month.getValue(), number(0));
      }
      return date(yearLeads ? 0 : 1, month.getValue(), number(yearLeads ? 1 : 0));
    }
    int day = order == DateOrder.DAY_FIRST ? 0 : 1;
    if (numbers.size() == 2) {
      return nearest(number(1 - day), number(day));
    }
    return yearLeads || order == DateOrder.YEAR_FIRST
        ? date(0, number(1), number(2))
        : date(2, number(1 - day), number(day));
  }

  private Optional<LocalDate> date(int yearAt, int month, int day) {
    return switch (numbers.get(yearAt).length()) {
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
    return Integer.parseInt(numbers.get(at));
  }

  private static Optional<LocalDate> valid(int year, int month, int day) {
    try {
      return Optional.of(LocalDate.of(year, month, day));
    } catch (DateTimeException noSuchDay) {
      return Optional.empty();
    }
  }
}
