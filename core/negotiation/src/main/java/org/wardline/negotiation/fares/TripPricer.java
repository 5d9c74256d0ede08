package org.wardline.negotiation.fares;

import java.util.List;

/**
 * What a trip costs, and which rides carry it. Get one from {@link TripPricers}.
 *
 * <p>Riders are counted for each town of the line, in the order of its stops. Amounts are in minor
 * units. The same riders must always give the same answer. A pricer is not thread-safe.
 */
public interface TripPricer {
  /** The price of the cheapest rides that the pricer finds. */
  default long price(int... riders) {
    return price(riders, key(riders));
  }

  /** The same, for a search that keeps the riders' {@link #key} up to date to save time. */
  long price(int[] riders, long key);

  /** What the pricer remembers a price by. Only the pricer knows which trips cost the same. */
  long key(int[] riders);

  /** The key after the riders at one stop change in number. It takes constant time. */
  long changedKey(long key, int stop, int before, int after);

  /** The rides that make up the price. */
  List<PricedRide> cheapestRides(int... riders);

  /** Whether the price is proven to be the lowest. */
  boolean isExact(int... riders);

  /** Whether the limit on vehicles makes the trip dearer. */
  boolean isShortOfVehicles(int... riders);
}
