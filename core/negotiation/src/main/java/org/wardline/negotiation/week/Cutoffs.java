package org.wardline.negotiation.week;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.wardline.events.Direction;
import org.wardline.events.Hospital;
import org.wardline.events.Repair;
import org.wardline.events.TripBooked;

/**
 * The trips that a repair comes too late for. A closed trip keeps its rides, and anyone new on it
 * takes a fallback ride. In a run that is no repair, nothing is closed.
 */
public final class Cutoffs {
  private final Instant from;
  private final Map<String, Instant> pickupsBefore = new HashMap<>();

  public Cutoffs(Hospital hospital) {
    Repair repair = hospital.getRepair();
    from = repair == null ? Instant.MIN : repair.getFrom();
    if (repair != null) {
      repair.getCutoffs().forEach(it -> pickupsBefore.put(it.getLine(), it.getPickupsBefore()));
    }
  }

  public boolean hasBegun(Slot slot) {
    return slot.start().isBefore(from);
  }

  public boolean isClosed(String line, Trip trip) {
    return isClosed(line, trip.direction(), trip.at());
  }

  public boolean isClosed(TripBooked trip) {
    return isClosed(trip.getLine(), trip.getDirection(), trip.getAt());
  }

  private boolean isClosed(String line, Direction direction, Instant at) {
    return at.isBefore(
        direction == Direction.PICKUP ? pickupsBefore.getOrDefault(line, from) : from);
  }
}
