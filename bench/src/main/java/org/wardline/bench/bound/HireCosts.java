package org.wardline.bench.bound;

import java.util.Arrays;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.FareTable.Vehicle;

/**
 * The least that hired vehicles can cost, given only how many they carry and how many stops they
 * make in all. It is the true fare where one vehicle is hired, and at most the true fare otherwise.
 */
final class HireCosts {
  private final int seats;
  private final double[][] costs;

  /** For trips that are driven so many times, with up to so many riders and towns. */
  HireCosts(FareTable fares, int times, int riders, int towns) {
    seats = fares.vehicles().stream().mapToInt(Vehicle::seats).reduce(1, Math::max);
    int mostStops = towns + riders / seats;
    costs = new double[mostStops + 1][riders + 1];
    for (int stops = 0; stops <= mostStops; stops++) {
      Arrays.fill(costs[stops], Double.POSITIVE_INFINITY);
    }
    costs[0][0] = 0;
    for (int carried = 1; carried <= riders; carried++) {
      for (Vehicle vehicle : fares.vehicles()) {
        int most = Math.min(carried, vehicle.seats());
        for (int load = Math.max(1, fares.minPassengers()); load <= most; load++) {
          offer(vehicle, times, load, carried);
        }
      }
    }
  }

  private void offer(Vehicle vehicle, int times, int load, int carried) {
    for (int own = 1; own <= Math.min(load, vehicle.maxStops()); own++) {
      for (int stops = 0; stops < costs.length; stops++) {
        double others = costs[Math.max(0, stops - own)][carried - load];
        costs[stops][carried] = Math.min(costs[stops][carried], others + times * vehicle.fare(own));
      }
    }
  }

  /** The fewest stops that can fetch so many from one town. */
  int stopsFor(int riders) {
    return (riders + seats - 1) / seats;
  }

  int mostStops() {
    return costs.length - 1;
  }

  /** With at least so many stops. Infinite if no vehicles can do it. */
  double of(int riders, int stops) {
    return costs[stops][riders];
  }
}
