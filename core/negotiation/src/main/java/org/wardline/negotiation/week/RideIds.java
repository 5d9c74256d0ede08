package org.wardline.negotiation.week;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;

/**
 * A ride's id begins with its time in the hospital's zone, and has in every release. So billing can
 * date a ride when all else about its run is gone.
 */
public final class RideIds {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmm", Locale.ROOT);
  private static final int TIME_LENGTH = "2027-01-03-0700".length();

  private RideIds() {}

  /** The ending tells the ride from the others of its trip. */
  public static String of(LocalDateTime at, String direction, String line, String ending) {
    return String.join("-", TIME.format(at), direction, line, ending);
  }

  /** Empty if the text is no ride's id. */
  public static Optional<LocalDateTime> timeIn(String text) {
    try {
      return Optional.of(
          LocalDateTime.parse(text.substring(0, Math.min(TIME_LENGTH, text.length())), TIME));
    } catch (DateTimeParseException notAnId) {
      return Optional.empty();
    }
  }
}
