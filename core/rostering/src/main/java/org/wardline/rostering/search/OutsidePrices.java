package org.wardline.rostering.search;

import java.util.OptionalInt;

/** Prices from outside the ward, which a search weighs against its own points. */
public interface OutsidePrices {
  /** The price group of someone whose shifts cost nothing outside. */
  int NO_GROUP = -1;

  /** No outside prices at all. */
  OutsidePrices NONE =
      new OutsidePrices() {
        @Override
        public int priceGroup(int person) {
          return NO_GROUP;
        }

        @Override
        public double change(int person, int slot, boolean works) {
          return 0;
        }
      };

  /** People affect one another's prices only within a group, such as those who live on one line. */
  int priceGroup(int person);

  /** Notes that the person now works the slot, or no longer does, and returns the cost of that. */
  double change(int person, int slot, boolean works);

  /** If the prices ask for a change on one day only, a search may keep to that day's week. */
  default OptionalInt dayInQuestion() {
    return OptionalInt.empty();
  }
}
