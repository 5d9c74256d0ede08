package org.wardline.planning.week;

import static java.util.Objects.requireNonNull;
import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Ride;
import org.wardline.events.TripBooked;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.week.Cutoffs;
import org.wardline.planning.week.NamedRide.Passenger;

/**
 * Gives each booked seat to someone of that ward and town who works that shift. In a repair, the
 * rides of closed trips keep their passengers, and others keep their kind of ride where they can.
 */
final class Seating {
  private final Cutoffs cutoffs;
  private final boolean isRepair;
  private final Map<Need, Deque<Person>> unseated = new HashMap<>();
  private final Map<String, List<Passenger>> kept = new HashMap<>();

  private record Need(String ward, LocalDate day, String shift, String town, Direction way) {
    static Need of(BookedSeat seat, TripBooked trip) {
      return new Need(
          seat.getWard(), seat.getDay(), seat.getShift(), seat.getTown(), trip.getDirection());
    }
  }

  Seating(Hospital hospital, List<WardWeek> wards) {
    cutoffs = new Cutoffs(hospital);
    isRepair = hospital.getRepair() != null;
    wards.forEach(this::queue);
    EarlierRevision.of(hospital, wards.stream().map(WardWeek::ward).toList())
        .ifPresent(earlier -> recall(earlier.rides()));
  }

  private void queue(WardWeek ward) {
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

  /** Vehicles fill from the front of a queue, and an open trip's fallback rides from the back. */
  private void recall(List<NamedRide> earlier) {
    for (int i = earlier.size() - 1; i >= 0; i--) {
      NamedRide named = earlier.get(i);
      boolean closed = cutoffs.isClosed(named.trip());
      if (closed) {
        kept.put(named.ride().getId(), named.passengers());
      }
      for (int seat = named.passengers().size() - 1; seat >= 0; seat--) {
        Passenger passenger = named.passengers().get(seat);
        Deque<Person> queue = unseated.get(Need.of(passenger.seat(), named.trip()));
        if (queue != null && queue.remove(passenger.person())) {
          Consumer<Person> rejoin = closed || named.isFallback() ? queue::addLast : queue::addFirst;
          rejoin.accept(passenger.person());
        }
      }
    }
  }

  NamedRide name(TripBooked trip, Ride ride) {
    List<Passenger> asBefore = kept.get(ride.getId());
    if (asBefore != null) {
      return new NamedRide(trip, ride, asBefore);
    }
    boolean fromBack =
        isRepair && !cutoffs.isClosed(trip) && ride.getVehicle().equals(FareTable.FALLBACK);
    List<Passenger> passengers = new ArrayList<>();
    for (BookedSeat seat : ride.getSeats()) {
      Deque<Person> people = unseated.get(Need.of(seat, trip));
      if (people == null || people.isEmpty()) {
        throw new IllegalArgumentException("Nobody needs a seat on ride " + ride.getId());
      }
      passengers.add(new Passenger(seat, fromBack ? people.removeLast() : people.removeFirst()));
    }
    return new NamedRide(trip, ride, passengers);
  }
}
