package org.wardline.rostering.search;

/** Prices from outside the ward, which a search weighs against its own points. */
public interface OutsidePrices {
  /** The pool of someone whose shifts cost nothing outside. */
  int NO_POOL = -1;

  /** No outside prices at all. */
  OutsidePrices NONE =
      new OutsidePrices() {
        @Override
        public int pool(int person) {
          return NO_POOL;
        }

        @Override
        public double change(int person, int slot, boolean works) {
          return 0;
        }
      };

  /** People affect one another's prices only within a pool. */
  int pool(int person);

  /** Notes that the person now works the slot, or no longer does, and returns the cost of that. */
  double change(int person, int slot, boolean works);
}
