package org.wardline.planning.bill;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import org.wardline.billing.RideCharge;
import org.wardline.log.LogException;
import org.wardline.planning.text.Words;

/**
 * A ride's id begins with its time in the hospital's zone, and has in every release. So billing can
 * date a ride when all else about its run is gone.
 */
public final class RideIds {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmm", Locale.ROOT);
  private static final int TIME_LENGTH = "2027-01-03-0700".length();

  private RideIds() {}

  /** Empty if the text is no ride's id. */
  public static Optional<LocalDateTime> timeIn(String text) {
    try {
      return Optional.of(
          LocalDateTime.parse(text.substring(0, Math.min(TIME_LENGTH, text.length())), TIME));
    } catch (DateTimeParseException notAnId) {
      return Optional.empty();
    }
  }

  static LocalDateTime timeOf(RideCharge charge) {
    return timeIn(charge.getRide())
        .orElseThrow(
            () ->
                new LogException(
                    Words.printable(
                        "The charge %s is for no ride of Wardline's. Check what else writes to the billing topics."
                            .formatted(charge.getId()))));
  }

  static String of(ExtraRide ride, int number) {
    return "%s-%s-%s-extra-%d"
        .formatted(TIME.format(ride.at()), ride.direction(), ride.line(), number);
  }
}
