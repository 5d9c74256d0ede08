package org.wardline.replay.audit.rides;

import static java.util.stream.Collectors.toSet;
import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Hospital;
import org.wardline.events.Replacement;
import org.wardline.events.Ride;
import org.wardline.events.TripBooked;

/**
 * Checks that a plan which replaces others gives no id a new meaning, and changes none needlessly.
 */
final class RideIdCheck {
  private final @Nullable Replacement replacement;
  private final DateTimeFormatter time;
  private final Set<String> earlierIds;

  RideIdCheck(Hospital hospital, EarlierTrips earlier) {
    replacement = hospital.getReplacement();
    time =
        DateTimeFormatter.ofPattern("uuuu-MM-dd-HHmm")
            .withZone(ZoneId.of(hospital.getCalendar().getTimezone()));
    earlierIds = earlier.rideIds().collect(toSet());
  }

  void checkOpenTrip(TripBooked trip, EarlierBooking booking) {
    Set<String> inUse = trip.getRides().stream().map(Ride::getId).collect(toSet());
    for (Ride ride : trip.getRides()) {
      if (booking.namesake(ride).filter(it -> it.mayContinueAs(ride)).isPresent()) {
        continue;
      }
      requireNew(trip, ride);
      for (EarlierBooking.Remaining earlier : booking.rides()) {
        String id = earlier.ride().getId();
        require(
            inUse.contains(id) || !earlier.mayContinueAs(ride),
            "ride %s continues ride %s, and should have its id",
            ride.getId(),
            id);
      }
    }
  }

  void requireNew(TripBooked trip, Ride ride) {
    if (replacement == null) {
      return;
    }
    require(!earlierIds.contains(ride.getId()), "the id %s was that of another ride", ride.getId());
    int number = trip.getRides().stream().map(Ride::getId).toList().indexOf(ride.getId()) + 1;
    String direction = trip.getDirection().name().toLowerCase(Locale.ROOT);
    requireEqual(
        "the id of a new ride",
        ride.getId(),
        "%s-%s-%s-%s-v%s"
            .formatted(
                time.format(trip.getAt()),
                direction,
                trip.getLine(),
                number,
                replacement.getEdition()));
  }
}
