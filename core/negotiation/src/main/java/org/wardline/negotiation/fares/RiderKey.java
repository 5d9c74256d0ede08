package org.wardline.negotiation.fares;

/**
 * A 64-bit hash of a trip's riders per town. It is a sum over the towns, so it ignores their order
 * (a line's towns are priced alike) and follows a change in constant time.
 */
final class RiderKey {
  /** The key of a trip with no riders. */
  static final long EMPTY = 0;

  private RiderKey() {}

  static long of(int[] riders) {
    long key = EMPTY;
    for (int count : riders) {
      key += term(count);
    }
    return key;
  }

  /** The key after one town's riders change in number. */
  static long changed(long key, int before, int after) {
    return key - term(before) + term(after);
  }

  // SplitMix64's mixing function, which maps zero to zero: empty towns leave no trace.
  private static long term(int count) {
    long z = count * 0x9E3779B97F4A7C15L;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
