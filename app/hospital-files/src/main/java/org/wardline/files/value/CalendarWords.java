package org.wardline.files.value;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** The names of weekdays and months. */
public final class CalendarWords {
  public static final Keywords<DayOfWeek> WEEKDAYS = new Keywords<>("a weekday");

  static {
    weekday(DayOfWeek.SUNDAY, "Sun", "Su Sunday", "א ראשון");
    weekday(DayOfWeek.MONDAY, "Mon", "Mo Monday", "ב שני");
    weekday(DayOfWeek.TUESDAY, "Tue", "Tu Tues Tuesday", "ג שלישי");
    weekday(DayOfWeek.WEDNESDAY, "Wed", "We Weds Wednesday", "ד רביעי");
    weekday(DayOfWeek.THURSDAY, "Thu", "Th Thur Thurs Thursday", "ה חמישי");
    weekday(DayOfWeek.FRIDAY, "Fri", "Fr Friday", "ו שישי");
    weekday(DayOfWeek.SATURDAY, "Sat", "Sa Saturday", "ש שבת");
  }

  private static final String[] HEBREW_MONTHS = {
    "ינואר", "פברואר", "מרץ", "אפריל", "מאי", "יוני",
    "יולי", "אוגוסט", "ספטמבר", "אוקטובר", "נובמבר", "דצמבר"
  };

  private CalendarWords() {}

  private static void weekday(DayOfWeek day, String name, String english, String hebrew) {
    Stream<String> inHebrew =
        Arrays.stream(hebrew.split(" ")).flatMap(word -> Stream.of(word, "יום" + word));
    WEEKDAYS.with(
        day,
        name,
        Stream.concat(Arrays.stream(english.split(" ")), inHebrew).toArray(String[]::new));
  }

  public static boolean meansHolidays(String text) {
    return Text.keyword(text).matches("(public|bank)?holidays?");
  }

  /** "Sun" to "Sat". */
  public static String shortName(DayOfWeek day) {
    return WEEKDAYS.words().get(day.getValue() % 7);
  }

  /** The month that a lower-case word names, in full or by three letters or more. */
  public static Optional<Month> month(String word) {
    return Arrays.stream(Month.values())
        .filter(
            month -> {
              String hebrew = HEBREW_MONTHS[month.getValue() - 1];
              return word.length() >= 3
                  && (Text.fold(month.name()).startsWith(word)
                      || hebrew.startsWith(word)
                      || word.equals("ב" + hebrew));
            })
        .findFirst();
  }
}
