package org.wardline.rostering.search;

/**
 * A cache of fixed size from well-scrambled 64-bit keys to costs. A new key replaces the one in its
 * cell.
 */
final class CostCache {
  static final long MISSING = Long.MIN_VALUE;

  /** Each key is followed by its cost, so that one read from memory brings both. */
  private final long[] entries;

  private final int shift;

  CostCache(int log2Size) {
    entries = new long[2 << log2Size];
    shift = Long.SIZE - log2Size;
    for (int i = 1; i < entries.length; i += 2) {
      entries[i] = MISSING;
    }
  }

  long get(long key) {
    int at = 2 * (int) (key >>> shift);
    return entries[at] == key ? entries[at + 1] : MISSING;
  }

  long put(long key, long cost) {
    int at = 2 * (int) (key >>> shift);
    entries[at] = key;
    entries[at + 1] = cost;
    return cost;
  }
}
