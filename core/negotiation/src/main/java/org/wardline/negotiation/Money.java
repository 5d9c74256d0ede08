package org.wardline.negotiation;

import java.math.BigDecimal;
import java.util.Currency;
import org.wardline.events.Hospital;

/** Amounts are whole minor units everywhere but in files and on the screen. */
public final class Money {
  /** Of one amount. It leaves room in a long for the sum of a million, in thousandths. */
  public static final long MOST_MINOR_UNITS = 1_000_000_000L;

  private Money() {}

  /** The amount in major units, with the currency's own number of decimals. */
  public static BigDecimal decimal(long minorUnits, String currency) {
    int decimals = Math.max(0, Currency.getInstance(currency).getDefaultFractionDigits());
    return BigDecimal.valueOf(minorUnits, decimals);
  }

  /** What one point of roster score is worth, in minor units. */
  public static double pointPrice(Hospital hospital) {
    return hospital.getPointPrice() / 1000.0;
  }
}
