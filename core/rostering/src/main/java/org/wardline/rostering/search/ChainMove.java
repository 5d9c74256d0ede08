package org.wardline.rostering.search;

/**
 * One person drops a slot; whoever can best take it does, and drops one in turn; and so on while
 * the chain stands to gain. It ends when someone takes a slot without dropping one, or the first
 * person takes the last. No slot and no person comes twice, so the links' prices add up.
 */
final class ChainMove {
  private static final int MOST_LINKS = 6;

  /** Each link looks at no more takers than this, so its time does not grow with the ward. */
  private static final int MOST_CANDIDATES = 24;

  private final AnnealingState state;
  private final ScheduleBits schedules;
  private final SlotCrew[] crews;
  private final boolean[] inChain;

  /** Each person drops the slot beside them, counted from the base, and takes the one before. */
  private final int[] people = new int[MOST_LINKS + 1];

  private final int[] slots = new int[MOST_LINKS + 1];

  private int base;
  private long unusedSlots;

  // The cheapest ending so far: so many slots are dropped, and the last taker takes the last of
  // them.
  private double least;
  private int dropped;
  private int lastTaker;

  ChainMove(AnnealingState state, int staff) {
    this.state = state;
    schedules = state.roster.schedules;
    crews = state.roster.crews;
    inChain = new boolean[staff];
  }

  /**
   * Tries a chain from one of the person's slots in a window, and returns the links that it saw.
   */
  int attempt(int first, int slot, int windowBase, long window) {
    base = windowBase;
    unusedSlots = window;
    people[0] = first;
    slots[0] = slot;
    dropped = 0;
    double tolerance = state.noise();
    least = tolerance;
    double ifLeftShort = ruleChange(first, 1L << slot);
    double mostSaved = state.inMoney(schedules.cost(first));
    double price = state.estimate(first, base + slot);
    int links = 0;
    for (; links < MOST_LINKS && price - mostSaved < least; links++) {
      inChain[people[links]] = true;
      unusedSlots &= ~(1L << slots[links]);
      price += extend(links, price + ifLeftShort);
      if (price < PackedCost.HARD) {
        endInACycle(links + 1, price);
      }
    }
    for (int i = 0; i < links; i++) {
      inChain[people[i]] = false;
    }
    if (dropped > 0) {
      state.move.clear(base);
      for (int i = 0; i < dropped; i++) {
        state.move.hand(slots[i], people[i], i + 1 < dropped ? people[i + 1] : lastTaker);
      }
      state.attempt(tolerance);
    }
    return links;
  }

  /**
   * Chooses who takes the last person's slot and what they drop, and returns the price of that. On
   * the way it notes the endings in which they drop nothing.
   */
  private double extend(int last, double priceIfOpen) {
    long slot = 1L << slots[last];
    double cheapest = Double.POSITIVE_INFINITY;
    double chosen = Double.POSITIVE_INFINITY;
    int taker = state.random.below(inChain.length);
    for (int left = Math.min(inChain.length, MOST_CANDIDATES); left > 0; left--) {
      taker = taker + 1 == inChain.length ? 0 : taker + 1;
      double taking = inChain[taker] ? Double.POSITIVE_INFINITY : priceOfTaking(last, taker);
      if (taking > PackedCost.HARD) {
        continue;
      }
      // With the taker's present charge taken off, looking up the new one can only add.
      taking -= state.inMoney(schedules.cost(taker));
      if (priceIfOpen + taking < least) {
        end(
            priceIfOpen + taking + state.inMoney(schedules.costWith(taker, base, slot)),
            last,
            taker);
      }
      double noise = state.noise();
      for (long rest = schedules.worked(taker, base) & unusedSlots; rest != 0; rest &= rest - 1) {
        double price = taking + state.estimate(taker, base + Long.numberOfTrailingZeros(rest));
        if (price + noise < cheapest) {
          price += state.inMoney(schedules.costWith(taker, base, slot | Long.lowestOneBit(rest)));
        }
        if (price + noise < cheapest) {
          cheapest = price + noise;
          chosen = price;
          people[last + 1] = taker;
          slots[last + 1] = Long.numberOfTrailingZeros(rest);
        }
      }
    }
    return chosen;
  }

  private void endInACycle(int last, double price) {
    double taking = priceOfTaking(last, people[0]);
    if (taking < PackedCost.HARD) {
      long flips = 1L << slots[0] | 1L << slots[last];
      end(price + taking + ruleChange(people[0], flips), last, people[0]);
    }
  }

  /** What it adds, person rules aside, if this person takes the slot that a link drops. */
  private double priceOfTaking(int link, int taker) {
    int slot = base + slots[link];
    if ((((schedules.worked(taker, base) | schedules.barred(taker, base)) >>> slots[link]) & 1)
        != 0) {
      return Double.POSITIVE_INFINITY;
    }
    long crew = crews[slot].change(people[link], taker);
    return crew > PackedCost.HARD
        ? Double.POSITIVE_INFINITY
        : state.inMoney(crew)
            + state.estimate(slot, people[link], taker)
            - state.estimate(people[link], slot);
  }

  private void end(double price, int last, int taker) {
    if (price < least) {
      least = price;
      dropped = last + 1;
      lastTaker = taker;
    }
  }

  private double ruleChange(int person, long flips) {
    return state.inMoney(schedules.costWith(person, base, flips) - schedules.cost(person));
  }
}
