package org.wardline.rostering.planner;

import java.util.Arrays;

/** Numbers distinct keys from 0, in the order in which they are first seen. */
final class KeyNumbering {
  /** 2^64 divided by the golden ratio. Multiplying by it mixes a key into the high bits. */
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** Keeps the 24 highest bits, which are the best mixed. */
  private static final int HASH_SHIFT = 40;

  private long[] keys = new long[4];

  /** Open addressing. A cell holds a key's number plus one, or 0 if it is free. */
  private int[] table = new int[8];

  private int size;

  int number(long key) {
    int at = find(key);
    if (table[at] != 0) {
      return table[at] - 1;
    }
    keys[size++] = key;
    table[at] = size;
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 4 * size);
      table = new int[8 * size];
      for (int i = 0; i < size; i++) {
        table[find(keys[i])] = i + 1;
      }
    }
    return size - 1;
  }

  int size() {
    return size;
  }

  long key(int number) {
    return keys[number];
  }

  void clear() {
    // Newest first, so that no key's probe sequence is cut before its turn.
    while (size > 0) {
      table[find(keys[--size])] = 0;
    }
  }

  private int find(long key) {
    int mask = table.length - 1;
    int at = (int) ((key * HASH_MULTIPLIER) >>> HASH_SHIFT) & mask;
    while (table[at] != 0 && keys[table[at] - 1] != key) {
      at = (at + 1) & mask;
    }
    return at;
  }
}
