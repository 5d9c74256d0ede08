package org.wardline.negotiation.fares;

import java.util.Arrays;
import org.wardline.negotiation.fares.FareTable.Vehicle;

/** One hired vehicle or fallback ride, and what it takes from each town, largest town first. */
final class Ride {
  final int[] load;
  final boolean hired;

  Ride(int[] load, boolean hired) {
    this.load = load;
    this.hired = hired;
  }

  /** The ride with the lowest price per rider, filled from the largest towns. */
  static Ride greedy(int[] riders, Tariff tariff, boolean mayHire) {
    int[] load = new int[riders.length];
    Ride best = new Ride(Arrays.copyOf(new int[] {1}, riders.length), false);
    double bestRate = (double) best.price(tariff);
    int aboard = 0;
    for (int town = 0; mayHire && town < Math.min(riders.length, tariff.maxStops()); town++) {
      while (load[town] < riders[town] && aboard < tariff.seats()) {
        load[town]++;
        aboard++;
        long price = tariff.price(aboard, town + 1);
        if (price != Tariff.NO_RIDE && (double) price / aboard <= bestRate) {
          bestRate = (double) price / aboard;
          best = new Ride(load.clone(), true);
        }
      }
    }
    return best;
  }

  long price(Tariff tariff) {
    return hired ? tariff.price(aboard(), stops()) : tariff.fallback().fare(1);
  }

  Vehicle vehicle(Tariff tariff) {
    return hired ? tariff.vehicle(aboard(), stops()) : tariff.fallback();
  }

  private int aboard() {
    return Arrays.stream(load).sum();
  }

  private int stops() {
    return (int) Arrays.stream(load).filter(taken -> taken > 0).count();
  }
}
