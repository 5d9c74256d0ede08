package org.wardline.rostering.rules;

import java.util.List;

/**
 * The duties that are worked in two parts on one day.
 *
 * @param pairs for each, the bits of its two shifts
 */
public record TwoPartDuties(List<Long> pairs) {

  /** Whether the shifts are just the two parts of one duty. */
  public boolean isOne(long shifts) {
    for (int i = 0; i < pairs.size(); i++) {
      if (pairs.get(i) == shifts) {
        return true;
      }
    }
    return false;
  }

  /** Whether the shifts hold one part of a duty without the other. */
  boolean hasHalf(long shifts) {
    for (int i = 0; i < pairs.size(); i++) {
      if (Long.bitCount(pairs.get(i) & shifts) == 1) {
        return true;
      }
    }
    return false;
  }

  /** The shifts, with the other part of each that has one. */
  public long completed(long shifts) {
    return pairs.stream().filter(pair -> (pair & shifts) != 0).reduce(shifts, (a, b) -> a | b);
  }
}
