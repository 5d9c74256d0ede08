package org.wardline.transport.plan;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Ride;
import org.wardline.negotiation.fares.PricedRide;

/**
 * One vehicle of a mix. Whoever the mix's vehicles leave behind takes a fallback ride.
 *
 * @param continues the id of the booked vehicle that it is. Null if it is hired anew
 */
record HiredVehicle(PricedRide priced, @Nullable String continues) {
  static HiredVehicle booked(Ride booked, int[] load, long fare) {
    List<Integer> riders = Arrays.stream(load).boxed().toList();
    return new HiredVehicle(new PricedRide(booked.getVehicle(), riders, fare), booked.getId());
  }

  /** The vehicles among these rides, each hired anew. */
  static List<HiredVehicle> anew(List<PricedRide> rides) {
    return rides.stream()
        .filter(PricedRide::isHired)
        .map(ride -> new HiredVehicle(ride, null))
        .toList();
  }
}
