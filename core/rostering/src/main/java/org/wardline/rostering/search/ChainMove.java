package org.wardline.rostering.search;

/**
 * One person drops a slot; whoever can best take it does, and drops one in turn; and so on while
 * the chain stands to gain. It ends when someone takes a slot without dropping one, or the first
 * person takes the last. No slot and no person comes twice, so the links' prices add up.
 */
final class ChainMove {
  private static final int LONGEST = 6;
  private static final int MOST_CANDIDATES = 24;

  private final AnnealingState walk;
  private final ScheduleBits schedules;
  private final SlotCrew[] crews;
  private final boolean[] inChain;

  /** Each person drops the slot beside them, counted from the base, and takes the one before. */
  private final int[] people = new int[LONGEST + 1];

  private final int[] slots = new int[LONGEST + 1];

  private int base;
  private long unusedSlots;

  // The cheapest ending so far: so many slots are dropped, and the closer takes the last.
  private double least;
  private int dropped;
  private int closer;

  ChainMove(AnnealingState walk, int staff) {
    this.walk = walk;
    schedules = walk.draft.schedules;
    crews = walk.draft.crews;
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
    double tolerance = walk.noise();
    least = tolerance;
    double ifLeftShort = ruleChange(first, 1L << slot);
    double mostRelief = walk.worth(schedules.cost(first));
    double price = walk.quote(first, base + slot);
    int links = 0;
    for (; links < LONGEST && price - mostRelief < least; links++) {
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
      walk.move.clear(base);
      for (int i = 0; i < dropped; i++) {
        walk.move.hand(slots[i], people[i], i + 1 < dropped ? people[i + 1] : closer);
      }
      walk.attempt(tolerance);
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
    int taker = walk.dice.below(inChain.length);
    for (int left = Math.min(inChain.length, MOST_CANDIDATES); left > 0; left--) {
      taker = taker + 1 == inChain.length ? 0 : taker + 1;
      double taking = inChain[taker] ? Double.POSITIVE_INFINITY : priceOfTaking(last, taker);
      if (taking > PackedCost.HARD) {
        continue;
      }
      // With the taker's present charge taken off, looking up the new one can only add.
      taking -= walk.worth(schedules.cost(taker));
      if (priceIfOpen + taking < least) {
        end(priceIfOpen + taking + walk.worth(schedules.costWith(taker, base, slot)), last, taker);
      }
      double noise = walk.noise();
      for (long rest = schedules.worked(taker, base) & unusedSlots; rest != 0; rest &= rest - 1) {
        double price = taking + walk.quote(taker, base + Long.numberOfTrailingZeros(rest));
        if (price + noise < cheapest) {
          price += walk.worth(schedules.costWith(taker, base, slot | (rest & -rest)));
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
        : walk.worth(crew) + walk.quote(slot, people[link], taker) - walk.quote(people[link], slot);
  }

  private void end(double price, int last, int taker) {
    if (price < least) {
      least = price;
      dropped = last + 1;
      closer = taker;
    }
  }

  private double ruleChange(int person, long flips) {
    return walk.worth(schedules.costWith(person, base, flips) - schedules.cost(person));
  }
}
