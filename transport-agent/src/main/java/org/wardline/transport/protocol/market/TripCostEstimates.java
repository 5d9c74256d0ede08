package org.wardline.transport.protocol.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.TripPricer;
import org.wardline.negotiation.fares.TripPricers;

/**
 * What a trip costs by its riders and its towns alone, if they fall well. That is exact for one
 * vehicle, and a little hopeful for several, where a town may have to be split.
 */
final class TripCostEstimates {
  private final FareTable fares;
  private final int mostTowns;
  private final List<long[]> byRiders = new ArrayList<>();

  TripCostEstimates(FareTable fares, int mostTowns) {
    this.fares = fares;
    this.mostTowns = mostTowns;
    byRiders.add(new long[] {0});
  }

  int largestVehicle() {
    return fares.vehicles().stream().mapToInt(FareTable.Vehicle::seats).reduce(1, Math::max);
  }

  /** Each of the towns has a rider. */
  long of(int riders, int towns) {
    while (byRiders.size() <= riders) {
      byRiders.add(byTowns(byRiders.size()));
    }
    return byRiders.get(riders)[towns];
  }

  private long[] byTowns(int riders) {
    TripPricer pricer = TripPricers.quick(fares, 0);
    long[] costs = new long[Math.min(riders, mostTowns) + 1];
    for (int towns = 1; towns < costs.length; towns++) {
      int[] even = new int[towns];
      Arrays.setAll(even, town -> (riders + town) / even.length);
      int[] lopsided = new int[towns];
      Arrays.setAll(lopsided, town -> town == 0 ? riders - lopsided.length + 1 : 1);
      costs[towns] = Math.min(pricer.price(even), pricer.price(lopsided));
    }
    return costs;
  }
}
