package org.wardline.rostering.search;

/**
 * Two people swap the best set of days, adjacent or not. Apart from their own rules, each day's
 * swap has a price of its own, so few of the sets need those rules looked up.
 */
final class PairSwap {
  /** The days of a week. Every set of pieces is priced, so each further piece doubles the work. */
  private static final int MOST_PIECES = 7;

  private final AnnealingState state;
  private final ScheduleBits schedules;
  private final SlotCrew[] crews;

  // By set of pieces.
  private final long[] slotsOf = new long[1 << MOST_PIECES];
  private final double[] priceOf = new double[1 << MOST_PIECES];

  // By piece.
  private final long[] slots = new long[MOST_PIECES];
  private final double[] prices = new double[MOST_PIECES];
  private final double[] noises = new double[MOST_PIECES];

  PairSwap(AnnealingState state) {
    this.state = state;
    schedules = state.roster.schedules;
    crews = state.roster.crews;
  }

  /**
   * Tries a swap within a window's slots.
   *
   * @param pieceSize the slots are swapped in pieces of this many: a day's, or 1 to reach days with
   *     several shifts, which swaps of whole days never build
   */
  void attempt(int one, int other, int base, long window, int pieceSize) {
    long held = schedules.worked(one, base);
    long differing = (held ^ schedules.worked(other, base)) & window;
    long barred = schedules.barredFromSwap(one, other, base);
    double mostSaved = state.inMoney(schedules.cost(one) + schedules.cost(other));
    double mostGain = mostSaved;
    int pieces = 0;
    for (long piece = Bits.lowest(pieceSize);
        differing != 0 && pieces < MOST_PIECES;
        piece <<= pieceSize) {
      long swapped = differing & piece;
      differing ^= swapped;
      if (swapped != 0 && (swapped & barred) == 0 && estimate(pieces, swapped, one, other, base)) {
        mostGain -= Math.min(0, prices[pieces++]);
      }
    }
    int best = mostGain > 0 ? bestSet(pieces, one, other, base, mostSaved) : 0;
    if (best != 0) {
      double tolerance = 0;
      for (int rest = best; rest != 0; rest &= rest - 1) {
        tolerance += noises[Integer.numberOfTrailingZeros(rest)];
      }
      state.move.clear(base);
      state.move.swap(slotsOf[best], one, held, other);
      state.attempt(tolerance);
    }
  }

  /** Notes a piece's price, unless its swap would leave a crew worse on a hard level. */
  private boolean estimate(int piece, long swapped, int one, int other, int base) {
    long held = schedules.worked(one, base);
    double price = 0;
    for (long rest = swapped; rest != 0; rest &= rest - 1) {
      int slot = base + Long.numberOfTrailingZeros(rest);
      int giver = (held & Long.lowestOneBit(rest)) != 0 ? one : other;
      int taker = one + other - giver;
      long crew = crews[slot].change(giver, taker);
      if (crew > PackedCost.HARD) {
        return false;
      }
      price += state.inMoney(crew) + state.estimate(slot, giver, taker);
    }
    slots[piece] = swapped;
    noises[piece] = state.noise();
    prices[piece] = price - noises[piece];
    return true;
  }

  /** The most that the two people's rules can save is what they charge now. */
  private int bestSet(int pieces, int one, int other, int base, double mostSaved) {
    int best = 0;
    double least = mostSaved;
    for (int piece = 0; piece < pieces; piece++) {
      for (int without = 0, set = 1 << piece; without < 1 << piece; without++, set++) {
        long flips = slotsOf[without] | slots[piece];
        double price = priceOf[without] + prices[piece];
        slotsOf[set] = flips;
        priceOf[set] = price;
        if (price < least) {
          price += state.inMoney(schedules.costWith(one, base, flips));
          if (price < least) {
            price += state.inMoney(schedules.costWith(other, base, flips));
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
