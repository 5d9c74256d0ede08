package org.wardline.transport.protocol.market;

import java.util.Arrays;

/**
 * The larger of two amounts, and a little more if the other is close: T log(exp(a / T) + exp(b /
 * T)) at a temperature T. At zero it is the plain maximum.
 */
final class SoftMax {
  /** In temperatures. Amounts that are further apart add nothing worth the time. */
  private static final int REACH = 6;

  private static final int STEPS = 32;
  private static final double[] EXCESS = new double[REACH * STEPS + 1];

  static {
    Arrays.setAll(EXCESS, step -> StrictMath.log1p(StrictMath.exp(-(step + 0.5) / STEPS)));
  }

  private final double temperature;
  private final double stepsPerUnit;
  private final long reach;

  SoftMax(double temperature) {
    this.temperature = temperature;
    reach = (long) (REACH * temperature);
    stepsPerUnit = reach == 0 ? 0 : STEPS / temperature;
  }

  long of(long one, long other) {
    long larger = one > other ? one : other;
    long distance = larger - one + larger - other;
    return distance >= reach
        ? larger
        : larger + (int) (temperature * EXCESS[(int) (distance * stepsPerUnit)] + 0.5);
  }
}
