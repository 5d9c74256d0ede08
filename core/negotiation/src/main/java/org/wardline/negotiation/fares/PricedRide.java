package org.wardline.negotiation.fares;

import java.util.List;

/**
 * One of the rides that carry a trip, before it has times and passengers.
 *
 * @param riders how many it takes from each town, in the order of the line's stops
 */
public record PricedRide(String vehicle, List<Integer> riders, long cost) {

  /** Whether it is a vehicle, and no fallback ride. */
  public boolean isHired() {
    return !vehicle.equals(FareTable.FALLBACK);
  }
}
