package org.wardline.rostering.odds;

/**
 * What a floor on a score adds to the price of a point. It rises while the score is below the floor
 * on average.
 */
final class Premium {
  /**
   * Of Newton's step, which knows that the mean score rises with the price by its variance over the
   * temperature.
   */
  private static final double STEP = 0.5;

  /** As a share of what a point is worth. */
  private static final double LARGEST_STEP = 0.06;

  /**
   * In temperatures. It lets the premium grow from a price of zero, and keeps it finite under a
   * floor that is out of reach.
   */
  private static final double LEAST_WORTH = 0.25;

  private static final double HIGHEST = 20;

  private final double floor;

  private double value;

  Premium(long floor) {
    this.floor = (double) floor;
  }

  double value() {
    return value;
  }

  void adjust(double meanScore, double variance, double pointPrice, double temperature) {
    double step = STEP * (floor - meanScore) * temperature / variance;
    double limit = LARGEST_STEP * Math.max(pointPrice + value, LEAST_WORTH * temperature);
    value = Math.max(0, Math.min(HIGHEST * temperature, value + QuickMath.clamp(step, limit)));
  }
}
