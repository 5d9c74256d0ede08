package org.wardline.negotiation.fares;

import java.util.Arrays;

/** One hired vehicle or fallback ride, and what it takes from each town, largest town first. */
final class CandidateRide {
  final int[] taken;
  final boolean hired;

  CandidateRide(int[] taken, boolean hired) {
    this.taken = taken;
    this.hired = hired;
  }

  /** The ride with the lowest price per rider, filled from the largest towns. */
  static CandidateRide greedy(int[] riders, VehicleFare vehicleFare, boolean mayHire) {
    int[] taken = new int[riders.length];
    CandidateRide best = new CandidateRide(Arrays.copyOf(new int[] {1}, riders.length), false);
    double bestRate = (double) best.price(vehicleFare);
    int aboard = 0;
    for (int town = 0; mayHire && town < Math.min(riders.length, vehicleFare.maxStops()); town++) {
      while (taken[town] < riders[town] && aboard < vehicleFare.seats()) {
        taken[town]++;
        aboard++;
        long price = vehicleFare.price(aboard, town + 1);
        if (price != VehicleFare.NO_RIDE && (double) price / aboard <= bestRate) {
          bestRate = (double) price / aboard;
          best = new CandidateRide(taken.clone(), true);
        }
      }
    }
    return best;
  }

  long price(VehicleFare vehicleFare) {
    return hired ? vehicleFare.price(aboard(), stops()) : vehicleFare.fallbackFare();
  }

  String vehicle(VehicleFare vehicleFare) {
    return hired ? vehicleFare.vehicle(aboard(), stops()).name() : FareTable.FALLBACK;
  }

  private int aboard() {
    return Arrays.stream(taken).sum();
  }

  private int stops() {
    return (int) Arrays.stream(taken).filter(riders -> riders > 0).count();
  }
}
