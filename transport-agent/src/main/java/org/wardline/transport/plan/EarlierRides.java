package org.wardline.transport.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wardline.events.BookedSeat;
import org.wardline.events.Repair;
import org.wardline.events.Ride;
import org.wardline.events.TripBooked;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;

/** The rides of the revision that a repair mends. Any other run has none. */
final class EarlierRides {
  private final TransportNetwork network;
  private final @Nullable Repair repair;
  private final Map<List<Object>, TripBooked> trips = new HashMap<>();

  EarlierRides(TransportNetwork network, @Nullable Repair repair) {
    this.network = network;
    this.repair = repair;
    if (repair != null) {
      for (TripBooked trip : repair.getTrips()) {
        trips.put(List.of(trip.getLine(), trip.getDirection(), trip.getAt()), trip);
      }
    }
  }

  Optional<TripBooked> of(Line line, Trip trip) {
    return Optional.ofNullable(trips.get(List.of(line.name(), trip.direction(), trip.at())));
  }

  List<Ride> rides(Line line, Trip trip) {
    return of(line, trip).map(TripBooked::getRides).orElse(List.of());
  }

  /** Those of one town's riders who have no seat on a closed trip, and are not too late for one. */
  Deque<Rider> latecomers(Line line, Trip trip, Deque<Rider> waiting) {
    List<Rider> seated = new ArrayList<>();
    rides(line, trip).forEach(ride -> ride.getSeats().forEach(seat -> seated.add(rider(seat))));
    requireNonNull(repair).getVacated().forEach(seat -> seated.remove(rider(seat)));
    Deque<Rider> late = new ArrayDeque<>(waiting);
    seated.forEach(late::remove);
    late.removeIf(rider -> network.cutoffs().hasBegun(rider.slot()));
    return late;
  }

  /**
   * Puts one town's riders in order for {@link #next}: those who had a vehicle, then newcomers,
   * then those who had a fallback ride. So whoever can keep their kind of ride does.
   */
  Deque<Rider> inOrder(Line line, Trip trip, Deque<Rider> waiting) {
    Deque<Rider> newcomers = new ArrayDeque<>(waiting);
    Deque<Rider> driven = new ArrayDeque<>();
    Deque<Rider> ownWay = new ArrayDeque<>();
    for (Ride ride : rides(line, trip)) {
      for (Rider rider : ride.getSeats().stream().map(this::rider).toList()) {
        if (!newcomers.remove(rider)) {
          continue;
        }
        if (ride.getVehicle().equals(FareTable.FALLBACK)) {
          ownWay.addFirst(rider);
        } else {
          driven.addLast(rider);
        }
      }
    }
    driven.addAll(newcomers);
    driven.addAll(ownWay);
    return driven;
  }

  Rider next(Deque<Rider> waiting, String vehicle) {
    boolean fromBack = repair != null && vehicle.equals(FareTable.FALLBACK);
    return fromBack ? waiting.removeLast() : waiting.removeFirst();
  }

  private Rider rider(BookedSeat seat) {
    Slot slot = network.week().slot(seat.getDay(), seat.getShift());
    return new Rider(seat.getWard(), slot, seat.getTown());
  }
}
