package org.wardline.rostering.gira;

/**
 * When a search starts afresh.
 *
 * @param cutoff C: the backtracks after which the first searches are cut off
 * @param tries N: how many searches are cut off before the cutoff grows
 * @param factor F: what the cutoff is then multiplied by
 */
public record Restarts(long cutoff, int tries, double factor) {
  /** Plain FC-CBJ. */
  public static final Restarts NEVER = new Restarts(Long.MAX_VALUE, 1, 2);

  public static final Restarts USUAL = new Restarts(10, 10, 2);

  public Restarts {
    if (cutoff < 1 || tries < 1 || !(factor > 1)) {
      throw new IllegalArgumentException(
          "GIRA needs a cutoff and restarts of at least 1, and a factor above 1.");
    }
  }

  /** The cutoff of a search that follows so many others. */
  long cutoffAfter(long searches) {
    long rises = searches / tries;
    return (long) Math.ceil((double) cutoff * StrictMath.pow(factor, (double) rises));
  }
}
