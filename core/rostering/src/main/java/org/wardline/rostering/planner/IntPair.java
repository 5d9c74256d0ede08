package org.wardline.rostering.planner;

/** Two ints in one long, so that a state with two parts can be a key without allocating. */
final class IntPair {
  private IntPair() {}

  /** The second must not be negative. */
  static long of(int first, int second) {
    return (long) first << Integer.SIZE | second;
  }

  static int first(long pair) {
    return (int) (pair >> Integer.SIZE);
  }

  static int second(long pair) {
    return (int) pair;
  }
}
