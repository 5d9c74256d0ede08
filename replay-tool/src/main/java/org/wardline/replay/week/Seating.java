package org.wardline.replay.week;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.events.Ride;
import org.wardline.events.TripBooked;
import org.wardline.replay.week.NamedRide.Passenger;

/** Gives each booked seat to someone of that ward and town who works that shift. */
final class Seating {
  private final Map<Need, Queue<Person>> unseated = new HashMap<>();

  private record Need(String ward, LocalDate day, String shift, String town, Direction way) {}

  Seating(List<WardWeek> wards) {
    for (WardWeek ward : wards) {
      Map<String, Person> staff =
          ward.ward().getStaff().stream().collect(toMap(Person::getId, identity()));
      for (Duty duty : ward.duties()) {
        Person person = requireNonNull(staff.get(duty.getPerson()));
        String town = person.getTown();
        if (town != null) {
          for (Direction way : Direction.values()) {
            Need need = new Need(ward.name(), duty.getDay(), duty.getShift(), town, way);
            unseated.computeIfAbsent(need, unused -> new ArrayDeque<>()).add(person);
          }
        }
      }
    }
  }

  NamedRide name(TripBooked trip, Ride ride) {
    List<Passenger> passengers = new ArrayList<>();
    for (BookedSeat seat : ride.getSeats()) {
      Need need =
          new Need(
              seat.getWard(), seat.getDay(), seat.getShift(), seat.getTown(), trip.getDirection());
      Queue<Person> people = unseated.get(need);
      if (people == null || people.isEmpty()) {
        throw new IllegalArgumentException("Nobody needs a seat on ride " + ride.getId());
      }
      passengers.add(new Passenger(seat, people.remove()));
    }
    return new NamedRide(trip, ride, passengers);
  }
}
