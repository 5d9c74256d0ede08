package org.wardline.bench.bound;

import java.util.List;

/** Something that a ward's staff together may use only so much of, and that has a price instead. */
interface PricedLimit {
  Price price();

  double most();

  /** How much one person uses in the schedule that they last chose. */
  double usedBy(int number, PricedPerson person);

  /** Negative if there is room. */
  default double excess(List<PricedPerson> staff) {
    double excess = -most();
    for (int number = 0; number < staff.size(); number++) {
      excess += usedBy(number, staff.get(number));
    }
    return excess;
  }
}
