package org.wardline.planning.week;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Person;
import org.wardline.events.Ride;
import org.wardline.events.TripBooked;
import org.wardline.negotiation.fares.FareTable;

/** A ride with its passengers. Only the whole log can tell who they are; transport books seats. */
public record NamedRide(TripBooked trip, Ride ride, List<Passenger> passengers) {
  public record Passenger(BookedSeat seat, Person person) {}

  public boolean isPickup() {
    return trip.getDirection() == Direction.PICKUP;
  }

  /** When it reaches or leaves the hospital. */
  public Instant atHospital() {
    return requireNonNullElse(ride.getAtHospital(), trip.getAt());
  }

  /** When the first passenger gets in. */
  public Instant start() {
    return isPickup() ? ride.getStops().get(0).getAt() : atHospital();
  }

  public boolean isFallback() {
    return ride.getVehicle().equals(FareTable.FALLBACK);
  }
}
