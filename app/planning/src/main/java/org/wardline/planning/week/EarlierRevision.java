package org.wardline.planning.week;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Baseline;
import org.wardline.events.Boarding;
import org.wardline.events.BookedSeat;
import org.wardline.events.Duty;
import org.wardline.events.Event;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Repair;
import org.wardline.events.ReplacedPlan;
import org.wardline.events.Replacement;
import org.wardline.events.Ride;
import org.wardline.events.RosterReplaced;
import org.wardline.events.TripBooked;
import org.wardline.events.Ward;
import org.wardline.planning.week.NamedRide.Passenger;

/**
 * What people had been told for a run's days, as the run's own input has it.
 *
 * @param runs the plans that it repairs or replaces, in order of date
 * @param rosters of the wards then, which need not be the wards of now
 * @param rides in order of time, then of line
 */
public record EarlierRevision(
    List<String> runs, List<RosterReplaced> rosters, List<NamedRide> rides) {

  /** Empty if no plan stood on the run's days. */
  static Optional<EarlierRevision> of(Hospital hospital, List<WardWeek> wards, List<Event> events) {
    Repair repair = hospital.getRepair();
    Replacement replacement = hospital.getReplacement();
    List<String> runs =
        replacement != null
            ? replacement.getPlans().stream().map(ReplacedPlan::getRun).toList()
            : Stream.ofNullable(repair).map(Repair::getRun).toList();
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    List<RosterReplaced> rosters =
        repair == null
            ? SettledWeek.bodies(events, RosterReplaced.class)
            : wards.stream().map(ward -> baseline(ward.ward())).toList();
    List<TripBooked> trips =
        repair == null ? requireNonNull(replacement).getTrips() : repair.getTrips();
    return Optional.of(new EarlierRevision(runs, rosters, name(trips, rosters)));
  }

  private static RosterReplaced baseline(Ward ward) {
    Baseline baseline = requireNonNull(ward.getBaseline());
    return new RosterReplaced(
        ward.getName(), ward.getStaff(), baseline.getDuties(), baseline.getBoardings());
  }

  /** The duties of the ward's baseline. Only a run with a repair has any. */
  public static List<Duty> duties(Ward ward) {
    return Optional.ofNullable(ward.getBaseline()).map(Baseline::getDuties).orElse(List.of());
  }

  public long transportCost() {
    return rides.stream().mapToLong(named -> named.ride().getCost()).sum();
  }

  /** The files may have changed the person's details since the run sheet was written. */
  private static Person asBoarded(Person person, Boarding boarding) {
    return Objects.equals(person.getContact(), boarding.getContact())
        ? person
        : Person.newBuilder(person).setContact(boarding.getContact()).build();
  }

  private static List<NamedRide> name(List<TripBooked> trips, List<RosterReplaced> rosters) {
    Map<List<Object>, Person> aboard = new HashMap<>();
    for (RosterReplaced ward : rosters) {
      Map<String, Person> staff =
          ward.getStaff().stream().collect(toMap(Person::getId, identity()));
      for (Boarding boarding : ward.getBoardings()) {
        aboard.put(
            List.of(ward.getWard(), boarding.getRide(), boarding.getSeat()),
            asBoarded(requireNonNull(staff.get(boarding.getPerson())), boarding));
      }
    }
    List<NamedRide> rides = new ArrayList<>();
    for (TripBooked trip : trips) {
      for (Ride ride : trip.getRides()) {
        List<Passenger> passengers = new ArrayList<>();
        for (BookedSeat seat : ride.getSeats()) {
          Person person =
              aboard.get(List.<Object>of(seat.getWard(), ride.getId(), passengers.size()));
          passengers.add(new Passenger(seat, requireNonNull(person)));
        }
        rides.add(new NamedRide(trip, ride, passengers));
      }
    }
    return rides;
  }
}
