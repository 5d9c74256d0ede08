package org.wardline.replay.audit;

import static java.util.stream.Collectors.toSet;
import static org.wardline.replay.audit.basis.Violation.require;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.wardline.events.Boarding;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Replacement;
import org.wardline.events.Ride;
import org.wardline.events.RosterReplaced;
import org.wardline.events.TripBooked;

/** Checks that what a run says of the plans that it replaces hangs together. */
final class ReplacedRosterCheck {
  private final Map<String, RosterReplaced> rosters = new LinkedHashMap<>();

  void add(RosterReplaced roster) {
    require(
        rosters.put(roster.getWard(), roster) == null,
        "the ward's earlier roster was given before");
    Set<String> staff = roster.getStaff().stream().map(Person::getId).collect(toSet());
    Stream.concat(
            roster.getDuties().stream().map(Duty::getPerson),
            roster.getBoardings().stream().map(Boarding::getPerson))
        .forEach(person -> require(staff.contains(person), "%s is not among its staff", person));
  }

  /** All rosters have been given. */
  void check(Hospital hospital) {
    Replacement replacement = hospital.getReplacement();
    if (replacement == null || hospital.getRepair() != null) {
      require(rosters.isEmpty(), "it has no use for the earlier rosters that came before it");
      require(
          replacement == null || replacement.getTrips().isEmpty(),
          "both its repair and its replacement have trips");
      return;
    }
    Set<LocalDate> days =
        replacement.getPlans().stream().flatMap(plan -> plan.getDays().stream()).collect(toSet());
    Set<List<Object>> named = new HashSet<>();
    for (RosterReplaced roster : rosters.values()) {
      for (Duty duty : roster.getDuties()) {
        require(
            days.contains(duty.getDay()),
            "it replaces no plan on %s, where %s had a duty",
            duty.getDay(),
            roster.getWard());
      }
      roster
          .getBoardings()
          .forEach(it -> named.add(List.of(roster.getWard(), it.getRide(), it.getSeat())));
    }
    for (TripBooked trip : replacement.getTrips()) {
      for (Ride ride : trip.getRides()) {
        for (int seat = 0; seat < ride.getSeats().size(); seat++) {
          require(
              named.contains(
                  List.<Object>of(ride.getSeats().get(seat).getWard(), ride.getId(), seat)),
              "no earlier roster says who was in ride %s",
              ride.getId());
        }
      }
    }
  }
}
