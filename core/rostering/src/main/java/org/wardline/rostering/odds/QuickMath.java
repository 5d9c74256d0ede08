package org.wardline.rostering.odds;

import java.util.Arrays;

/**
 * The exponential and the logarithm from tables. They are right to 0.1%, and the same on every
 * platform.
 */
final class QuickMath {
  private static final int TABLE_BITS = 10;
  private static final int TABLE_MASK = (1 << TABLE_BITS) - 1;
  private static final int FRACTION_BITS = 52;
  private static final int EXPONENT_BIAS = 1023;
  private static final double LOG_2 = StrictMath.log(2);
  private static final double STEPS_PER_UNIT = (1 << TABLE_BITS) / LOG_2;

  private static final long[] FRACTION_OF_POWER = new long[1 << TABLE_BITS];
  private static final double[] LOG_OF_FRACTION = new double[1 << TABLE_BITS];

  static {
    double size = 1 << TABLE_BITS;
    Arrays.setAll(FRACTION_OF_POWER, i -> Double.doubleToRawLongBits(StrictMath.pow(2, i / size)));
    Arrays.setAll(
        LOG_OF_FRACTION, i -> StrictMath.log(1 + (i + 0.5) / size) - EXPONENT_BIAS * LOG_2);
  }

  private QuickMath() {}

  /** For x from -700 to 700. */
  static double exp(double x) {
    int steps = (int) (x * STEPS_PER_UNIT);
    return Double.longBitsToDouble(
        FRACTION_OF_POWER[steps & TABLE_MASK] + ((long) (steps >> TABLE_BITS) << FRACTION_BITS));
  }

  /** For x from 0 up. Zero gives about -709. */
  static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    return (int) (bits >>> FRACTION_BITS) * LOG_2
        + LOG_OF_FRACTION[(int) (bits >>> (FRACTION_BITS - TABLE_BITS)) & TABLE_MASK];
  }

  static double clamp(double x, double limit) {
    return x > limit ? limit : x < -limit ? -limit : x;
  }
}
