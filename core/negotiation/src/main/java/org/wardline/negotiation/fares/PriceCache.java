package org.wardline.negotiation.fares;

/** Prices by {@link RiderKey}, in one open-addressed array so that a look-up allocates nothing. */
final class PriceCache {
  static final long UNKNOWN = -1;

  // A key, then its price. The empty trip's key is zero and so is its price, like a free cell.
  private long[] cells = new long[256];
  private int size;

  long get(long key) {
    int at = find(cells, key);
    return cells[at] == key ? cells[at + 1] : UNKNOWN;
  }

  void put(long key, long price) {
    if (++size * 4 > cells.length) {
      long[] old = cells;
      cells = new long[old.length * 2];
      for (int at = 0; at < old.length; at += 2) {
        store(old[at], old[at + 1]);
      }
    }
    store(key, price);
  }

  int size() {
    return size;
  }

  private void store(long key, long price) {
    int at = find(cells, key);
    cells[at] = key;
    cells[at + 1] = price;
  }

  private static int find(long[] cells, long key) {
    int mask = cells.length - 2;
    int at = (int) key & mask;
    while (cells[at] != key && cells[at] != RiderKey.EMPTY) {
      at = (at + 2) & mask;
    }
    return at;
  }
}
