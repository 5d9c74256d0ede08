package org.wardline.transport.protocol.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.TripPricer;
import org.wardline.negotiation.fares.TripPricers;

/**
 * What a trip costs by its riders and its towns alone. That is exact for one vehicle. Several cost
 * more if a town has to be split, so the estimate lies between a good case and the average one.
 */
final class TripCostEstimates {
  private static final int SAMPLES = 6;

  private final FareTable fares;
  private final int mostTowns;
  private final double caution;
  private final List<long[]> byRiders = new ArrayList<>();

  /** {@code caution} is as in {@link Forecasting}. */
  TripCostEstimates(FareTable fares, int mostTowns, double caution) {
    this.caution = caution;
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
      long good = Math.min(pricer.price(even), pricer.price(lopsided));
      double excess = caution == 0 ? 0 : Math.max(0, averagePrice(pricer, riders, towns) - good);
      costs[towns] = good + (long) (caution * excess);
    }
    return costs;
  }

  /** Towns differ in size, so each rider goes to the first of two that are drawn. */
  private static double averagePrice(TripPricer pricer, int riders, int towns) {
    Random random = new Random(1);
    double sum = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      int[] byTown = new int[towns];
      Arrays.fill(byTown, 1);
      for (int rider = towns; rider < riders; rider++) {
        byTown[Math.min(random.nextInt(towns), random.nextInt(towns))]++;
      }
      sum += (double) pricer.price(byTown);
    }
    return sum / SAMPLES;
  }
}
