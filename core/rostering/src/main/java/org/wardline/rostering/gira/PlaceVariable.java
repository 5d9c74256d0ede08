package org.wardline.rostering.gira;

import java.util.Arrays;
import java.util.BitSet;

/** An open place during one search: what is left of its domain, and who is to blame for that. */
final class PlaceVariable {
  private static final int LIVE = Integer.MAX_VALUE;

  /** The level of what was ruled out before any place was filled. */
  static final int ROOT = -1;

  final Place place;

  /** The earlier levels that made the values tried so far fail. */
  final BitSet conflicts = new BitSet();

  // By value: the level that ruled it out, and whether through the crew's rules or the person's.
  private final int[] ruledOutAt;
  private final boolean[] byCrew;
  private int size;

  // The values still to try, in no order, each with what it would add in gaps and in money.
  private final int[] untried;
  private final long[] gaps;
  private final double[] prices;
  private int waiting;

  /** Starts with an empty domain. */
  PlaceVariable(Place place, int values) {
    this.place = place;
    ruledOutAt = new int[values];
    Arrays.fill(ruledOutAt, ROOT);
    byCrew = new boolean[values];
    untried = new int[place.domain().length];
    gaps = new long[untried.length];
    prices = new double[untried.length];
  }

  int size() {
    return size;
  }

  boolean has(int value) {
    return ruledOutAt[value] == LIVE;
  }

  void admit(int value) {
    ruledOutAt[value] = LIVE;
    size++;
  }

  void ruleOut(int value, int level, boolean crew) {
    ruledOutAt[value] = level;
    byCrew[value] = crew;
    size--;
  }

  /** Whether the value was ruled out by its person's rules, at this level or a later one. */
  boolean removedByPersonSince(int value, int level) {
    return !has(value) && !byCrew[value] && ruledOutAt[value] >= level;
  }

  /** The last level at which the crew's rules ruled anything out. */
  int lastRemovalByCrew() {
    int last = ROOT;
    for (int value : place.domain()) {
      last = !has(value) && byCrew[value] ? Math.max(last, ruledOutAt[value]) : last;
    }
    return last;
  }

  void forgetTries() {
    waiting = 0;
    conflicts.clear();
  }

  void queue(int value, long gapsAdded, double price) {
    untried[waiting] = value;
    gaps[waiting] = gapsAdded;
    prices[waiting++] = price;
  }

  boolean hasUntried() {
    return waiting > 0;
  }

  /** Takes the value that leaves the fewest gaps, and of those the cheapest. */
  int takeBest() {
    int best = 0;
    for (int i = 1; i < waiting; i++) {
      if (gaps[i] < gaps[best] || (gaps[i] == gaps[best] && prices[i] < prices[best])) {
        best = i;
      }
    }
    int value = untried[best];
    waiting--;
    untried[best] = untried[waiting];
    gaps[best] = gaps[waiting];
    prices[best] = prices[waiting];
    return value;
  }
}
