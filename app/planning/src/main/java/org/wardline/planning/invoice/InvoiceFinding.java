package org.wardline.planning.invoice;

import org.jspecify.annotations.Nullable;
import org.wardline.billing.RideCost;

/**
 * The verdict on one row or one ride.
 *
 * @param row null for a missing ride
 * @param ride null if the row is for no known ride
 * @param firstRow for a ride that is charged twice, the row that counts
 */
public record InvoiceFinding(
    Verdict verdict,
    @Nullable InvoiceRow row,
    @Nullable RideCost ride,
    @Nullable Integer firstRow) {
  public long invoiced() {
    return row == null ? 0 : row.amount();
  }

  /** On this invoice. */
  public long owed() {
    return ride == null
        ? 0
        : switch (verdict) {
          case MATCHES, DIFFERS, MISSING -> ride.getAmount();
          case CHARGED_TWICE, NOT_ORDERED, OTHER_DATES -> 0;
        };
  }
}
