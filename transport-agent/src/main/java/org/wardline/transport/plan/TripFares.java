package org.wardline.transport.plan;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.Function;
import org.wardline.events.Ride;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.TripPricer;

/**
 * All that prices one trip.
 *
 * @param stops the number of towns on its line
 * @param leastSaving what taking one seat away must save, in hundredths of a minor unit
 */
record TripFares(
    FareTable fares, int stops, long leastSaving, Function<FareTable, TripPricer> pricers) {
  /** What a booked ride costs with this load from each town, even below the minimum. */
  OptionalLong fareOf(Ride booked, int[] load) {
    int towns = (int) Arrays.stream(load).filter(riders -> riders > 0).count();
    return fares.fareOf(booked.getVehicle(), Arrays.stream(load).sum(), towns);
  }

  TripPricer pricer() {
    return pricers.apply(fares);
  }

  TripFares afterHiring(int hired) {
    return new TripFares(fares.afterHiring(hired), stops, leastSaving, pricers);
  }
}
