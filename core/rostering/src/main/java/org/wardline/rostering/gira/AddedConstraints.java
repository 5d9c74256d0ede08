package org.wardline.rostering.gira;

import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * The constraints that one search adds to the ward's own. They are gone when it ends.
 *
 * @param mostGaps never a breach
 * @param barred the values that places must not take
 * @param accepts evaluates a whole roster, such as by its score or its fares
 */
record AddedConstraints(
    long mostGaps, BiPredicate<Place, Integer> barred, Predicate<PlaceAssignment> accepts) {
  static AddedConstraints gapsUpTo(long mostGaps) {
    return new AddedConstraints(mostGaps, (place, value) -> false, roster -> true);
  }

  AddedConstraints barring(BiPredicate<Place, Integer> values) {
    return new AddedConstraints(mostGaps, values, accepts);
  }

  AddedConstraints accepting(Predicate<PlaceAssignment> rosters) {
    return new AddedConstraints(mostGaps, barred, rosters);
  }

  boolean metBy(PlaceAssignment whole) {
    return whole.gaps() <= mostGaps && accepts.test(whole);
  }
}
