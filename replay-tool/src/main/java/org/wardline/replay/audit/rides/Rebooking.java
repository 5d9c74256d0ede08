package org.wardline.replay.audit.rides;

import java.util.Comparator;

/**
 * What matters of a way to book a trip again.
 *
 * @param unseated the riders who had a seat in a vehicle, and have none now
 * @param unmoved the riders who are in the ride that they had
 */
record Rebooking(long cost, int unseated, int unmoved) {
  /** Best first. The least saving is that for one seat, in hundredths of a minor unit. */
  static Comparator<Rebooking> order(long leastSaving) {
    return Comparator.<Rebooking>comparingLong(
            it ->
                Math.addExact(
                    Math.multiplyExact(it.cost, 100), Math.multiplyExact(leastSaving, it.unseated)))
        .thenComparingInt(Rebooking::unseated)
        .thenComparingInt(it -> -it.unmoved);
  }

  Rebooking and(Rebooking more) {
    return new Rebooking(cost + more.cost, unseated + more.unseated, unmoved + more.unmoved);
  }

  @Override
  public String toString() {
    return "a cost of %s, with %s seats lost and %s riders in the rides that they had"
        .formatted(cost, unseated, unmoved);
  }
}
