package org.wardline.cli.billing;

import java.time.Clock;
import org.jspecify.annotations.Nullable;
import org.wardline.files.TypedDates;
import org.wardline.planning.BadInputException;
import org.wardline.planning.bill.BillingDates;
import picocli.CommandLine.Option;

/** The options that choose the rides by the dates on which they are driven. */
final class DatesOptions {
  @Option(
      names = "--month",
      paramLabel = "MONTH",
      description = "The rides of a calendar month, such as 2027-01.")
  private @Nullable String month;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The rides from this date, in the hospital's time.")
  private @Nullable String from;

  @Option(
      names = "--to",
      paramLabel = "DATE",
      description = "The rides up to and including this date.")
  private @Nullable String to;

  boolean isGiven() {
    return month != null || from != null || to != null;
  }

  BillingDates dates() {
    Clock clock = Clock.systemUTC();
    if (month != null && from == null && to == null) {
      return BillingDates.of(TypedDates.month(month, clock));
    }
    if (month == null && from != null && to != null) {
      return new BillingDates(
          TypedDates.date("--from", from, clock), TypedDates.date("--to", to, clock));
    }
    throw new BadInputException("Give either --month MONTH, or both --from DATE and --to DATE.");
  }
}
