package org.wardline.rostering.search;

/**
 * Two people swap the best set of days, adjacent or not. Apart from their own rules, each day's
 * swap has a price of its own, so few of the sets need those rules looked up.
 */
final class PairSwap {
  private static final int MOST_PIECES = 7;

  private final AnnealingState walk;
  private final ScheduleBits schedules;
  private final SlotCrew[] crews;

  // By set of pieces.
  private final long[] slotsOf = new long[1 << MOST_PIECES];
  private final double[] priceOf = new double[1 << MOST_PIECES];

  // By piece.
  private final long[] slots = new long[MOST_PIECES];
  private final double[] prices = new double[MOST_PIECES];
  private final double[] noises = new double[MOST_PIECES];

  PairSwap(AnnealingState walk) {
    this.walk = walk;
    schedules = walk.draft.schedules;
    crews = walk.draft.crews;
  }

  /**
   * Tries a trade within a window's slots.
   *
   * @param pieceSize the slots are swapped in pieces of this many: a day's, or 1 to reach days with
   *     several shifts, which swaps of whole days never build
   */
  void attempt(int one, int other, int base, long window, int pieceSize) {
    long held = schedules.worked(one, base);
    long differing = (held ^ schedules.worked(other, base)) & window;
    long barred = (held & schedules.barred(other, base)) | (~held & schedules.barred(one, base));
    double relief = walk.worth(schedules.cost(one) + schedules.cost(other));
    double hope = relief;
    int pieces = 0;
    for (long piece = -1L >>> -pieceSize;
        differing != 0 && pieces < MOST_PIECES;
        piece <<= pieceSize) {
      long swapped = differing & piece;
      differing ^= swapped;
      if (swapped != 0 && (swapped & barred) == 0 && quote(pieces, swapped, one, other, base)) {
        hope -= Math.min(0, prices[pieces++]);
      }
    }
    int best = hope > 0 ? bestSet(pieces, one, other, base, relief) : 0;
    if (best != 0) {
      double tolerance = 0;
      for (int rest = best; rest != 0; rest &= rest - 1) {
        tolerance += noises[Integer.numberOfTrailingZeros(rest)];
      }
      walk.move.clear(base);
      walk.move.swap(slotsOf[best], one, held, other);
      walk.attempt(tolerance);
    }
  }

  /** Notes a piece's price, unless its swap would leave a crew worse on a hard level. */
  private boolean quote(int piece, long swapped, int one, int other, int base) {
    long held = schedules.worked(one, base);
    double price = 0;
    for (long rest = swapped; rest != 0; rest &= rest - 1) {
      int slot = base + Long.numberOfTrailingZeros(rest);
      int giver = (held & rest & -rest) != 0 ? one : other;
      int taker = one + other - giver;
      long crew = crews[slot].change(giver, taker);
      if (crew > PackedCost.HARD) {
        return false;
      }
      price += walk.worth(crew) + walk.quote(slot, giver, taker);
    }
    slots[piece] = swapped;
    noises[piece] = walk.noise();
    prices[piece] = price - noises[piece];
    return true;
  }

  /** The relief is what the two people's rules charge now, and so the most that they can save. */
  private int bestSet(int pieces, int one, int other, int base, double relief) {
    int best = 0;
    double least = relief;
    for (int piece = 0; piece < pieces; piece++) {
      for (int without = 0, set = 1 << piece; without < 1 << piece; without++, set++) {
        long flips = slotsOf[without] | slots[piece];
        double price = priceOf[without] + prices[piece];
        slotsOf[set] = flips;
        priceOf[set] = price;
        if (price < least) {
          price += walk.worth(schedules.costWith(one, base, flips));
          if (price < least) {
            price += walk.worth(schedules.costWith(other, base, flips));
            if (price < least) {
              least = price;
              best = set;
            }
          }
        }
      }
    }
    return best;
  }
}
