package org.wardline.planning.bill;

import java.time.LocalDate;
import java.time.YearMonth;
import org.wardline.planning.BadInputException;

/** The dates of the rides that a statement or an invoice is about, both included. */
public record BillingDates(LocalDate from, LocalDate to) {
  public BillingDates {
    if (to.isBefore(from)) {
      throw new BadInputException(
          "--to: %s is before --from. Give %s or a later date.".formatted(to, from));
    }
  }

  public static BillingDates of(YearMonth month) {
    return new BillingDates(month.atDay(1), month.atEndOfMonth());
  }

  public boolean contains(LocalDate day) {
    return !day.isBefore(from) && !day.isAfter(to);
  }

  @Override
  public String toString() {
    return from + " to " + to;
  }
}
