package org.wardline.ward.search;

/** Prices from outside the ward, which a search weighs against its own points. */
public interface Market {
  /** No outside prices at all. */
  Market NONE =
      new Market() {
        @Override
        public boolean concerns(int person) {
          return false;
        }

        @Override
        public double change(int person, int slot, boolean works) {
          return 0;
        }
      };

  boolean concerns(int person);

  /** Notes that the person now works the slot, or no longer does, and returns the cost of that. */
  double change(int person, int slot, boolean works);
}
