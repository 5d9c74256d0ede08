package org.wardline.replay.audit.rides;

import static org.wardline.replay.audit.basis.Violation.require;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Repair;
import org.wardline.events.Ride;
import org.wardline.events.TripBooked;
import org.wardline.log.agent.Digests;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Seat;

/** The trips that a repair must leave as they were. Any other run has none. */
final class ClosedTrips {
  private final AuditNetwork network;
  private final Instant from;
  private final Map<String, Instant> cutoffs = new HashMap<>();
  private final Map<AuditTrip, TripBooked> earlier = new LinkedHashMap<>();
  private final Map<List<Object>, Integer> seated = new HashMap<>();

  ClosedTrips(AuditNetwork network, @Nullable Repair repair) {
    this.network = network;
    from = repair == null ? Instant.MIN : repair.getFrom();
    if (repair != null) {
      repair.getCutoffs().forEach(it -> cutoffs.put(it.getLine(), it.getPickupsBefore()));
      repair.getTrips().forEach(this::note);
      repair.getVacated().forEach(seat -> count(seat, -1));
    }
  }

  private void note(TripBooked trip) {
    if (!isClosed(AuditTrip.of(trip))) {
      requireStillToLeave(trip);
      return;
    }
    earlier.put(AuditTrip.of(trip), trip);
    if (trip.getDirection() == Direction.PICKUP) {
      trip.getRides().forEach(ride -> ride.getSeats().forEach(seat -> count(seat, 1)));
    }
  }

  private void count(BookedSeat booked, int seats) {
    Seat seat =
        new Seat(network.calendar().slot(booked.getDay(), booked.getShift()), booked.getTown());
    seated.merge(List.of(booked.getWard(), seat), seats, Integer::sum);
  }

  /** Whatever the cutoffs say, no ride that is open to change may be on the road already. */
  private void requireStillToLeave(TripBooked trip) {
    for (Ride ride : trip.getRides()) {
      require(
          !trip.getAt().isBefore(from)
              && ride.getStops().stream().noneMatch(it -> it.getAt().isBefore(from)),
          "ride %s leaves before the repair's moment, but is open to change",
          ride.getId());
    }
  }

  boolean isClosed(AuditTrip trip) {
    return trip.at()
        .isBefore(
            trip.direction() == Direction.PICKUP ? cutoffs.getOrDefault(trip.line(), from) : from);
  }

  /** How many of the ward's riders need a fallback ride because their pickup has closed. */
  int latecomers(String ward, Seat seat, int riders) {
    return seat.slot().start().isBefore(from)
        ? 0
        : Math.max(0, riders - seated.getOrDefault(List.of(ward, seat), 0));
  }

  /** Objects unless the trip starts with the rides that it had, and returns the others. */
  List<Ride> addedTo(TripBooked trip) {
    TripBooked before = earlier.get(AuditTrip.of(trip));
    List<Ride> kept = before == null ? List.of() : before.getRides();
    List<Ride> rides = trip.getRides();
    for (int i = 0; i < kept.size(); i++) {
      require(
          i < rides.size() && Digests.of(rides.get(i)).equals(Digests.of(kept.get(i))),
          "ride %s had closed before the repair, but is not as it was",
          kept.get(i).getId());
    }
    return rides.subList(kept.size(), rides.size());
  }

  void requireAllAmong(Set<AuditTrip> booked) {
    earlier
        .keySet()
        .forEach(trip -> require(booked.contains(trip), "the closed %s is missing", trip));
  }

  /** What the closed trips cost when the wards hold these seats. */
  long cost(Map<String, Map<Seat, Integer>> seatsByWard) {
    long cost =
        earlier.values().stream()
            .flatMap(it -> it.getRides().stream())
            .mapToLong(Ride::getCost)
            .sum();
    for (var ward : seatsByWard.entrySet()) {
      for (var held : ward.getValue().entrySet()) {
        Seat seat = held.getKey();
        if (isClosed(network.trip(seat, Direction.PICKUP))
            && network.calendar().directions(seat.slot()).contains(Direction.PICKUP)) {
          AuditSlot first =
              network.calendar().slotsSharingTrip(Direction.PICKUP, seat.slot().start()).get(0);
          long fare = network.prices(network.town(seat.town()).getLine(), first.shift()).fallback();
          cost += fare * latecomers(ward.getKey(), seat, held.getValue());
        }
      }
    }
    return cost;
  }
}
