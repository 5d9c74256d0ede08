package org.wardline.planning.invoice;

import java.time.LocalDate;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * One ride on a supplier's invoice. What the invoice does not say is null.
 *
 * @param number as a spreadsheet numbers its rows
 * @param ride a ride's id, or the supplier's own reference
 * @param direction pickup or return
 */
public record InvoiceRow(
    int number,
    @Nullable String ride,
    LocalDate day,
    @Nullable LocalTime time,
    @Nullable String line,
    @Nullable String direction,
    long amount) {
  /** Equal for rows that only their numbers and references tell apart. */
  InvoiceRow details() {
    return new InvoiceRow(0, null, day, time, line, direction, amount);
  }
}
