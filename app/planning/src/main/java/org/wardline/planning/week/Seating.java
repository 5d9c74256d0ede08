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
import java.util.Optional;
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
 * Gives each booked seat to someone of that ward and town who works that shift. Closed trips keep
 * their passengers. On other trips, people keep their ride where they can, or else their kind of
 * ride.
 */
final class Seating {
  private final Cutoffs cutoffs;
  private final boolean hasEarlierRides;
  // In the repairs of engine 2, an id was only a place on its trip.
  private final boolean idsKeepTheirMeaning;
  private final Map<Need, Deque<Person>> unseated = new HashMap<>();
  private final Map<String, List<Passenger>> earlierPassengers = new HashMap<>();

  private record Need(String ward, LocalDate day, String shift, String town, Direction way) {
    static Need of(BookedSeat seat, TripBooked trip) {
      return new Need(
          seat.getWard(), seat.getDay(), seat.getShift(), seat.getTown(), trip.getDirection());
    }
  }

  Seating(Hospital hospital, List<WardWeek> wards, Optional<EarlierRevision> earlier) {
    cutoffs = new Cutoffs(hospital);
    hasEarlierRides = earlier.isPresent();
    idsKeepTheirMeaning = hospital.getReplacement() != null;
    wards.forEach(this::queue);
    earlier.ifPresent(it -> recall(it.rides()));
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
      if (closed || idsKeepTheirMeaning) {
        earlierPassengers.put(named.ride().getId(), named.passengers());
      }
      for (int seat = named.passengers().size() - 1; seat >= 0; seat--) {
        Passenger passenger = named.passengers().get(seat);
        Deque<Person> queue = waitingFor(passenger.seat(), named.trip());
        Consumer<Person> rejoin = closed || named.isFallback() ? queue::addLast : queue::addFirst;
        take(queue, passenger.person()).ifPresent(rejoin);
      }
    }
  }

  /** Those who stay in their ride are seated first, so that no other ride takes them. */
  List<NamedRide> name(TripBooked trip) {
    boolean closed = cutoffs.isClosed(trip);
    Map<List<Object>, Person> staying = closed ? Map.of() : stayingBySeat(trip);
    List<NamedRide> rides = new ArrayList<>();
    for (Ride ride : trip.getRides()) {
      List<Passenger> asBefore = closed ? earlierPassengers.get(ride.getId()) : null;
      rides.add(new NamedRide(trip, ride, asBefore != null ? asBefore : fill(trip, ride, staying)));
    }
    return rides;
  }

  private Map<List<Object>, Person> stayingBySeat(TripBooked trip) {
    Map<List<Object>, Person> staying = new HashMap<>();
    for (Ride ride : trip.getRides()) {
      for (int seat = 0; seat < ride.getSeats().size(); seat++) {
        Deque<Person> queue = waitingFor(ride.getSeats().get(seat), trip);
        for (Passenger before : earlierPassengers.getOrDefault(ride.getId(), List.of())) {
          boolean sameWard = before.seat().getWard().equals(ride.getSeats().get(seat).getWard());
          Optional<Person> stays = sameWard ? take(queue, before.person()) : Optional.empty();
          if (stays.isPresent()) {
            staying.put(List.of(ride.getId(), seat), stays.get());
            break;
          }
        }
      }
    }
    return staying;
  }

  private List<Passenger> fill(TripBooked trip, Ride ride, Map<List<Object>, Person> staying) {
    boolean fromBack =
        hasEarlierRides && !cutoffs.isClosed(trip) && ride.getVehicle().equals(FareTable.FALLBACK);
    List<Passenger> passengers = new ArrayList<>();
    for (BookedSeat seat : ride.getSeats()) {
      Person person = staying.get(List.<Object>of(ride.getId(), passengers.size()));
      if (person == null) {
        person = fromBack ? waitingFor(seat, trip).pollLast() : waitingFor(seat, trip).pollFirst();
      }
      if (person == null) {
        throw new IllegalArgumentException("Nobody needs a seat on ride " + ride.getId());
      }
      passengers.add(new Passenger(seat, person));
    }
    return passengers;
  }

  private Deque<Person> waitingFor(BookedSeat seat, TripBooked trip) {
    return unseated.computeIfAbsent(Need.of(seat, trip), unused -> new ArrayDeque<>());
  }

  /** By id, since the files may have changed what else is known of the person. */
  private static Optional<Person> take(Deque<Person> queue, Person earlier) {
    Optional<Person> found =
        queue.stream().filter(it -> it.getId().equals(earlier.getId())).findFirst();
    found.ifPresent(queue::remove);
    return found;
  }
}
