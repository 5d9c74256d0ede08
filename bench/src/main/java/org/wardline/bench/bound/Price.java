package org.wardline.bench.bound;

/**
 * One Lagrange multiplier. It climbs a running mean of its subgradients, scaled by their usual
 * size, so that a price which is seldom wrong moves as fast as one which often is.
 */
final class Price {
  private static final double DIRECTION_RATE = 0.15;
  private static final double SQUARE_RATE = 0.02;
  private static final double LEAST_SQUARE = 0.01;

  /** Keeps an idle direction from decaying into denormal numbers, which are slow. */
  private static final double NEARLY_ZERO = 1e-30;

  private final double least;
  private final double most;
  private double value;
  private double direction;
  private double square = 1;

  Price(double least, double most) {
    this.least = least;
    this.most = most;
  }

  double value() {
    return value;
  }

  double least() {
    return least;
  }

  double most() {
    return most;
  }

  void set(double wanted) {
    value = wanted < least ? least : wanted > most ? most : wanted;
  }

  /** Rises if the priced constraint is exceeded, and falls if it has room. */
  void move(double excess, double step) {
    direction += DIRECTION_RATE * (excess + NEARLY_ZERO - direction);
    square += SQUARE_RATE * (excess * excess + LEAST_SQUARE - square);
    set(value + step * direction / Math.sqrt(square));
  }
}
