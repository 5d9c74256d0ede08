package org.wardline.negotiation.fares;

import java.util.HashMap;
import java.util.Map;

/** The one place that chooses how trips are priced. */
public final class TripPricers {
  private static final int MAX_PRICERS = 4_000;
  private static final long MAX_PRICES = 2_000_000;
  private static final ThreadLocal<Map<Key, FixedLinePricer>> OF_THREAD =
      ThreadLocal.withInitial(HashMap::new);

  private record Key(FareTable fares, double slope) {}

  private TripPricers() {}

  /** A pricer that shares nothing with any other. */
  public static TripPricer create(FareTable fares, double slope, Exactness exactness) {
    return new FixedLinePricer(fares, slope, exactness);
  }

  /**
   * A {@link Exactness#QUICK} pricer, which must stay on the calling thread. The agents on that
   * thread share the prices that it has worked out. A price depends only on the fares, the slope
   * and the riders, so sharing changes the speed and never a result.
   */
  public static TripPricer quick(FareTable fares, double slope) {
    Map<Key, FixedLinePricer> pricers = OF_THREAD.get();
    Key key = new Key(fares, slope);
    FixedLinePricer pricer = pricers.get(key);
    if (pricer == null) {
      if (pricers.size() >= MAX_PRICERS
          || pricers.values().stream().mapToLong(FixedLinePricer::cachedPrices).sum()
              > MAX_PRICES) {
        pricers.clear();
      }
      pricer = new FixedLinePricer(fares, slope, Exactness.QUICK);
      pricers.put(key, pricer);
    }
    return pricer;
  }
}
