package org.wardline.rostering.ahead;

import org.wardline.rostering.model.Penalty;

/**
 * What the hard floors of the coming days cost in points. They outweigh wishes, but as points they
 * can never cost the period a gap.
 *
 * @param largest the greatest wish or weight that the ward has
 */
record ComingWeights(int largest) {
  private static final int PER_PLACE = 3;
  private static final int PER_HIRED_PLACE = 2;

  /**
   * A rise in an end price that is larger than this must come from a hard floor, or from several
   * weights.
   */
  int halfOfPlace() {
    return PER_PLACE * largest / 2;
  }

  /** Leaves weights and breaches as they are. A shortfall may count several units for a shift. */
  Penalty of(Penalty penalty, int unitsPerShift) {
    return switch (penalty.level()) {
      case POINTS, BREACH -> penalty;
      case SHORTFALL -> Penalty.points(Math.max(1, PER_HIRED_PLACE * largest / unitsPerShift));
      case HIRED -> Penalty.points(PER_HIRED_PLACE * largest);
      case UNCOVERED -> Penalty.points(PER_PLACE * largest);
    };
  }

  /**
   * The same for a post or a crew. Its ceilings become points too, which keeps every price of a
   * coming slot moderate.
   */
  Penalty ofCrew(Penalty penalty) {
    return penalty.equals(Penalty.BREACH)
        ? Penalty.points((PER_PLACE + 1) * largest)
        : of(penalty, 1);
  }

  /**
   * For each unit off the pace. Later days can make that up, so a hard limit yields to the
   * strongest wish.
   */
  int offPace(Penalty penalty, int unitsPerShift) {
    return penalty.isHard() ? Math.max(1, largest / 2 / unitsPerShift) : penalty.weight();
  }
}
