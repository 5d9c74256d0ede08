package org.wardline.rostering.search;

import java.util.function.IntToLongFunction;

/**
 * How many points a search may give up from the roster that it starts with.
 *
 * @param ofPerson for one person's wishes and rules
 */
public record LossLimits(long total, IntToLongFunction ofPerson) {
  private static final long PLENTY = Long.MAX_VALUE / 2;

  public static final LossLimits UNLIMITED = of(PLENTY);

  /** Limits the total alone. */
  public static LossLimits of(long total) {
    return new LossLimits(total, person -> PLENTY);
  }
}
