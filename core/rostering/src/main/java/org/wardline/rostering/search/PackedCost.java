package org.wardline.rostering.search;

import org.wardline.rostering.model.Penalty;

/**
 * An evaluation packed into one long, so that the hot loop adds and compares plain numbers. Lower
 * is better. From the low end, it has 32 bits for points, 7 for shortfalls, 5 for hired places, 10
 * for uncovered places, and the rest for breaches. The levels lie far enough apart for the
 * difference that a move makes.
 */
final class PackedCost {
  private static final int POINT_BITS = 32;

  static final long SHORTFALL = 1L << POINT_BITS;
  static final long HIRED = 1L << 39;
  static final long UNCOVERED = 1L << 44;
  static final long BREACH = 1L << 54;

  /** Any difference above this one is a worse hard level, whatever the points. */
  static final long HARD = SHORTFALL / 2;

  /** Keeps sums of a few costs from overflowing. */
  static final long LARGEST = 32 * BREACH;

  private PackedCost() {}

  /** Adds so many units of a penalty to a cost. */
  static long plus(long cost, Penalty penalty, int units) {
    long added =
        switch (penalty.level()) {
          case POINTS -> (long) penalty.weight() * units;
          case SHORTFALL -> SHORTFALL * units;
          case HIRED -> HIRED * units;
          case UNCOVERED -> UNCOVERED * units;
          case BREACH -> BREACH * Math.min(units, LARGEST / BREACH);
        };
    return Math.min(LARGEST, cost + added);
  }

  /** The points lost, with the hard levels left out. */
  static long points(long cost) {
    // The shift back copies the sign, so a gain comes out negative.
    return cost << (Long.SIZE - POINT_BITS) >> (Long.SIZE - POINT_BITS);
  }
}
