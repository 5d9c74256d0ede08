package org.wardline.negotiation.week;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.wardline.events.Direction;
import org.wardline.events.Hospital;
import org.wardline.events.RideTiming;
import org.wardline.events.Stop;
import org.wardline.events.Town;

/** When a ride of one trip is where. */
public record StopTimes(Trip trip, RideTiming timing) {
  public static final RideTiming NO_WAITING =
      RideTiming.newBuilder().setMinutesBefore(0).setMinutesAfter(0).setMinutesPerStop(0).build();

  public static RideTiming timing(Hospital hospital) {
    return requireNonNullElse(hospital.getRideTiming(), NO_WAITING);
  }

  /** How long before a shift a vehicle must be in a town, if it has so many stops from there on. */
  public static Duration lead(RideTiming timing, Town town, int stops) {
    return Duration.ofMinutes(
        timing.getMinutesBefore() + town.getMinutes() + (long) stops * timing.getMinutesPerStop());
  }

  public Instant atHospital() {
    return trip.direction() == Direction.PICKUP
        ? trip.at().minus(Duration.ofMinutes(timing.getMinutesBefore()))
        : trip.at().plus(Duration.ofMinutes(timing.getMinutesAfter()));
  }

  /** The towns are in driving order. */
  public List<Stop> stops(List<Town> towns) {
    List<Stop> stops = new ArrayList<>();
    for (Town town : towns) {
      int passed = stops.size();
      Instant at =
          trip.direction() == Direction.PICKUP
              ? trip.at().minus(lead(timing, town, towns.size() - passed))
              : atHospital()
                  .plus(
                      Duration.ofMinutes(
                          town.getMinutes() + (long) passed * timing.getMinutesPerStop()));
      stops.add(Stop.newBuilder().setTown(town.getName()).setAt(at).build());
    }
    return stops;
  }
}
