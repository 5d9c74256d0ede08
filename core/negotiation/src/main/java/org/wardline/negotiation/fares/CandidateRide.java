package org.wardline.negotiation.fares;

import java.util.Arrays;
import org.wardline.negotiation.fares.FareTable.Vehicle;

/** One hired vehicle or fallback ride, and what it takes from each town, largest town first. */
final class CandidateRide {
  final int[] load;
  final boolean hired;

  CandidateRide(int[] load, boolean hired) {
    this.load = load;
    this.hired = hired;
  }

  /** The ride with the lowest price per rider, filled from the largest towns. */
  static CandidateRide greedy(int[] riders, VehicleFare tariff, boolean mayHire) {
    int[] load = new int[riders.length];
    CandidateRide best = new CandidateRide(Arrays.copyOf(new int[] {1}, riders.length), false);
    double bestRate = (double) best.price(tariff);
    int aboard = 0;
    for (int town = 0; mayHire && town < Math.min(riders.length, tariff.maxStops()); town++) {
      while (load[town] < riders[town] && aboard < tariff.seats()) {
        load[town]++;
        aboard++;
        long price = tariff.price(aboard, town + 1);
        if (price != VehicleFare.NO_RIDE && (double) price / aboard <= bestRate) {
          bestRate = (double) price / aboard;
          best = new CandidateRide(load.clone(), true);
        }
      }
    }
    return best;
  }

  long price(VehicleFare tariff) {
    return hired ? tariff.price(aboard(), stops()) : tariff.fallback().fare(1);
  }

  Vehicle vehicle(VehicleFare tariff) {
    return hired ? tariff.vehicle(aboard(), stops()) : tariff.fallback();
  }

  private int aboard() {
    return Arrays.stream(load).sum();
  }

  private int stops() {
    return (int) Arrays.stream(load).filter(taken -> taken > 0).count();
  }
}
