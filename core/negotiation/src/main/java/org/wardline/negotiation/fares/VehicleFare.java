package org.wardline.negotiation.fares;

import org.wardline.negotiation.fares.FareTable.Vehicle;

/**
 * The price of one ride, by its load and its stops.
 *
 * <p>True fares are fixed charges, so taking one rider off a half-empty vehicle saves nothing and a
 * search stalls. On a slope, a vehicle costs its fare times (load / seats)^slope and has no minimum
 * load, which rewards each step towards emptying or filling it.
 */
final class VehicleFare {
  static final long NO_RIDE = -1;

  private final long fallbackFare;
  private final int seats;
  private final int maxStops;
  private final long[][] prices;
  private final Vehicle[][] vehicles;

  VehicleFare(FareTable fares, double slope) {
    seats = fares.vehicles().stream().mapToInt(Vehicle::seats).reduce(1, Math::max);
    int mostStops = fares.vehicles().stream().mapToInt(Vehicle::maxStops).reduce(1, Math::max);
    maxStops = Math.min(seats, mostStops);
    prices = new long[seats + 1][maxStops + 1];
    vehicles = new Vehicle[seats + 1][maxStops + 1];
    fallbackFare = fares.fallbackFare();
    for (Vehicle vehicle : fares.vehicles()) {
      if (vehicle.seats() < fares.minPassengers()) {
        continue;
      }
      int minLoad = slope > 0 ? 1 : Math.max(1, fares.minPassengers());
      for (int load = minLoad; load <= vehicle.seats(); load++) {
        double share = StrictMath.pow((double) load / vehicle.seats(), slope);
        for (int stops = 1; stops <= Math.min(load, vehicle.maxStops()); stops++) {
          offer(vehicle, load, stops, Math.round(vehicle.fare(stops) * share));
        }
      }
    }
  }

  private void offer(Vehicle vehicle, int load, int stops, long price) {
    if (vehicles[load][stops] == null || price < prices[load][stops]) {
      vehicles[load][stops] = vehicle;
      prices[load][stops] = price;
    }
  }

  long fallbackFare() {
    return fallbackFare;
  }

  int seats() {
    return seats;
  }

  int maxStops() {
    return maxStops;
  }

  /** The price of the cheapest hired vehicle that fits, or {@link #NO_RIDE}. */
  long price(int load, int stops) {
    return vehicles[load][stops] == null ? NO_RIDE : prices[load][stops];
  }

  Vehicle vehicle(int load, int stops) {
    return vehicles[load][stops];
  }
}
