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

  /** Points that are missing already count only in part, since the premium rises for them too. */
  private static final double SHARE_OF_MISSING = 0.3;

  private final double floor;

  private double value;

  Premium(long floor) {
    this.floor = (double) floor;
  }

  double value() {
    return value;
  }

  /** {@code ease} is the part of its step that the premium takes when it falls. */
  void adjust(
      double meanScore, double variance, double pointPrice, double temperature, double ease) {
    double limit = LARGEST_STEP * Math.max(pointPrice + value, LEAST_WORTH * temperature);
    double step = QuickMath.clamp(STEP * (floor - meanScore) * temperature / variance, limit);
    value = Math.max(0, Math.min(HIGHEST * temperature, value + (step < 0 ? ease * step : step)));
  }

  /**
   * What the floor adds to the worth of one wish, beyond the premium on each of its points.
   *
   * <p>A wish is met whole or not at all. If it is lost, the other choices must win back all the
   * points that do not fit above the floor, and each of those costs more than the last.
   *
   * @param chance that the wish is met, which the mean score counts on
   * @param stiffness how much more each costs than the last; above zero
   */
  double ofWholeWish(double points, double chance, double meanScore, double stiffness) {
    double room = meanScore - floor;
    double next = value - stiffness * (room > 0 ? room : SHARE_OF_MISSING * room);
    double ifLost = atLeastZero(next + stiffness * chance * points);
    double ifMet = atLeastZero(next - stiffness * (1 - chance) * points);
    double charged = next > value ? value : atLeastZero(next);
    return (ifLost * ifLost - ifMet * ifMet) / (2 * stiffness) - charged * points;
  }

  private static double atLeastZero(double x) {
    return x > 0 ? x : 0;
  }
}
