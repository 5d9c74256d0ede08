package org.wardline.planning.week;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Baseline;
import org.wardline.events.Boarding;
import org.wardline.events.BookedSeat;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Repair;
import org.wardline.events.Ride;
import org.wardline.events.TripBooked;
import org.wardline.events.Ward;
import org.wardline.planning.week.NamedRide.Passenger;

/**
 * The revision that a repair mends, as the repair's own input has it.
 *
 * @param rides in order of time, then of line
 */
public record EarlierRevision(Repair repair, List<NamedRide> rides) {

  /** Empty if the run is no repair. */
  public static Optional<EarlierRevision> of(Hospital hospital, List<Ward> wards) {
    return Optional.ofNullable(hospital.getRepair())
        .map(repair -> new EarlierRevision(repair, name(repair.getTrips(), wards)));
  }

  /** The duties that the ward's people had been told of. */
  public static List<Duty> duties(Ward ward) {
    return Optional.ofNullable(ward.getBaseline()).map(Baseline::getDuties).orElse(List.of());
  }

  public long transportCost() {
    return rides.stream().mapToLong(named -> named.ride().getCost()).sum();
  }

  private static List<NamedRide> name(List<TripBooked> trips, List<Ward> wards) {
    Map<List<Object>, Person> aboard = new HashMap<>();
    for (Ward ward : wards) {
      Map<String, Person> staff =
          ward.getStaff().stream().collect(toMap(Person::getId, identity()));
      for (Boarding boarding : requireNonNull(ward.getBaseline()).getBoardings()) {
        aboard.put(
            List.of(boarding.getRide(), boarding.getSeat()),
            requireNonNull(staff.get(boarding.getPerson())));
      }
    }
    List<NamedRide> rides = new ArrayList<>();
    for (TripBooked trip : trips) {
      for (Ride ride : trip.getRides()) {
        List<Passenger> passengers = new ArrayList<>();
        for (BookedSeat seat : ride.getSeats()) {
          Person person = aboard.get(List.<Object>of(ride.getId(), passengers.size()));
          passengers.add(new Passenger(seat, requireNonNull(person)));
        }
        rides.add(new NamedRide(trip, ride, passengers));
      }
    }
    return rides;
  }
}
