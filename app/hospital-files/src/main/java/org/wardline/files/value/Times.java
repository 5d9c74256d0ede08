package org.wardline.files.value;

import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times of day and time zones. */
public final class Times {
  private static final int MINUTES_A_DAY = 24 * 60;

  /** Some programs put a spreadsheet's day zero before a bare time. */
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?:1899-12-3[01]|1900-01-0[01]|1970-01-01)[ t])?"
              + "(\\d{1,2})(?:[:.h]?([0-5]\\d)(?:[:.]00(?:[.,]0+)?)?)? ?(?:([ap])\\.? ?m?\\.?|h)?");

  private static final Pattern FRACTION_OF_DAY = Pattern.compile("0?[.,](\\d{1,20})");

  /** So a spreadsheet shows a start plus a length, if that ends on the next day. */
  private static final Pattern ON_NEXT_DAY = Pattern.compile("(2[4-9]|[34]\\d):\\d\\d:00");

  private Times() {}

  public static LocalTime time(String text) {
    String time = Text.fold(text);
    if (time.equals("1") || time.matches("0[.,](25|50)")) {
      throw new UnreadableException(
          text, "could be a time or a spreadsheet's fraction of a day. Write it like 07:00.");
    }
    if (time.equals("noon") || time.equals("midnight")) {
      return time.equals("noon") ? LocalTime.NOON : LocalTime.MIDNIGHT;
    }
    Matcher clock = CLOCK.matcher(time);
    int minutes = clock.matches() ? onClock(clock) : asFraction(time);
    if (minutes < 0 || (minutes > MINUTES_A_DAY && !ON_NEXT_DAY.matcher(time).matches())) {
      throw new UnreadableException(text, "is not a time of day. Write it like 07:00 or 23:30.");
    }
    return LocalTime.MIDNIGHT.plusMinutes(minutes);
  }

  /** Whether a time such as 3 or 7:30 may be on a 12-hour clock. */
  public static boolean mayBeInEitherHalfOfDay(String text) {
    return text.matches("([1-9]|1[0-2])([:.]\\d\\d)?");
  }

  private static int onClock(Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    String half = clock.group(3);
    if (half != null) {
      if (hour > 12) {
        return -1;
      }
      hour = hour % 12 + (half.equals("p") ? 12 : 0);
    }
    return hour * 60 + (clock.group(2) == null ? 0 : Integer.parseInt(clock.group(2)));
  }

  private static int asFraction(String time) {
    Matcher fraction = FRACTION_OF_DAY.matcher(time);
    if (!fraction.matches()) {
      return -1;
    }
    double minutes = Double.parseDouble("0." + fraction.group(1)) * MINUTES_A_DAY;
    // Four decimals come this close to a whole minute. With fewer, a rounded time is lost.
    double tolerance = fraction.group(1).length() < 4 ? 1e-9 : 0.1;
    return Math.abs(minutes - Math.rint(minutes)) < tolerance ? (int) Math.rint(minutes) : -1;
  }

  public static ZoneId zone(String text) {
    List<String> zones = ZoneId.getAvailableZoneIds().stream().sorted().toList();
    String typed = text.replace(' ', '_');
    for (String zone : zones) {
      if (zone.equalsIgnoreCase(typed)) {
        return ZoneId.of(zone);
      }
    }
    String city = "/" + Text.fold(typed);
    String hint =
        zones.stream()
            .filter(zone -> Text.fold(zone).endsWith(city))
            .findFirst()
            .map(Spelling::didYouMean)
            .orElseGet(() -> Spelling.hint(text, zones));
    throw new UnreadableException(
        text,
        "is not a time zone."
            + (hint.isEmpty() ? " Write a region and a city, such as Europe/Paris." : hint));
  }
}
