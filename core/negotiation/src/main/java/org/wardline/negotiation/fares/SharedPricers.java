package org.wardline.negotiation.fares;

import java.util.HashMap;
import java.util.Map;

/**
 * Lets the agents on one thread share the trip prices that they have worked out. A price depends on
 * nothing but the tariff and the riders, so sharing changes the speed and never a result.
 */
public final class SharedPricers {
  private static final int MAX_PRICERS = 4_000;
  private static final long MAX_PRICES = 2_000_000;
  private static final ThreadLocal<Map<Key, TripPricer>> OF_THREAD =
      ThreadLocal.withInitial(HashMap::new);

  private record Key(FareTable fares, double slope) {}

  private SharedPricers() {}

  /** A {@link Exactness#QUICK} pricer, which must stay on the calling thread. */
  public static TripPricer quick(FareTable fares, double slope) {
    Map<Key, TripPricer> pricers = OF_THREAD.get();
    Key key = new Key(fares, slope);
    TripPricer pricer = pricers.get(key);
    if (pricer == null) {
      if (pricers.size() >= MAX_PRICERS
          || pricers.values().stream().mapToLong(TripPricer::remembered).sum() > MAX_PRICES) {
        pricers.clear();
      }
      pricer = new TripPricer(fares, slope, Exactness.QUICK);
      pricers.put(key, pricer);
    }
    return pricer;
  }
}
