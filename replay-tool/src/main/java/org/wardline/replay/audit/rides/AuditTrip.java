package org.wardline.replay.audit.rides;

import java.time.Instant;
import org.wardline.events.Direction;
import org.wardline.events.TripBooked;

/** One line, in one direction, at one time. */
record AuditTrip(String line, Direction direction, Instant at) {
  static AuditTrip of(TripBooked trip) {
    return new AuditTrip(trip.getLine(), trip.getDirection(), trip.getAt());
  }

  @Override
  public String toString() {
    return "%s on %s at %s".formatted(direction, line, at);
  }
}
