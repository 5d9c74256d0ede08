package org.wardline.ward.gira;

import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * The constraints that one search adds to the ward's own. They are gone when it ends.
 *
 * @param mostGaps never a breach
 * @param barred the values that places must not take
 * @param accepts judges a whole roster, such as by its score or its fares
 */
record Demands(long mostGaps, BiPredicate<Place, Integer> barred, Predicate<Assignment> accepts) {
  static Demands gapsUpTo(long mostGaps) {
    return new Demands(mostGaps, (place, value) -> false, roster -> true);
  }

  Demands barring(BiPredicate<Place, Integer> values) {
    return new Demands(mostGaps, values, accepts);
  }

  Demands accepting(Predicate<Assignment> rosters) {
    return new Demands(mostGaps, barred, rosters);
  }

  boolean metBy(Assignment whole) {
    return whole.gaps() <= mostGaps && accepts.test(whole);
  }
}
