package org.wardline.transport.plan;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.BookedSeat;
import org.wardline.events.Hospital;
import org.wardline.events.Repair;
import org.wardline.events.RepairScope;
import org.wardline.events.Replacement;
import org.wardline.events.Ride;
import org.wardline.events.ShortNotice;
import org.wardline.events.TripBooked;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.PricedRide;
import org.wardline.negotiation.seats.Line;
import org.wardline.negotiation.seats.TransportNetwork;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Trip;

/** The rides of the plans that a run repairs or replaces, and how far they bind it. */
final class EarlierRides {
  private static final ShortNotice USUAL_NOTICE = new ShortNotice(48, 50);

  private final TransportNetwork network;
  private final @Nullable Repair repair;
  private final ShortNotice notice;
  private final Map<List<Object>, TripBooked> trips = new HashMap<>();

  EarlierRides(TransportNetwork network, Hospital hospital) {
    this.network = network;
    this.repair = hospital.getRepair();
    this.notice = Objects.requireNonNullElse(hospital.getShortNotice(), USUAL_NOTICE);
    Stream.concat(
            Stream.ofNullable(repair).map(Repair::getTrips),
            Stream.ofNullable(hospital.getReplacement()).map(Replacement::getTrips))
        .flatMap(List::stream)
        .forEach(
            trip -> trips.put(List.of(trip.getLine(), trip.getDirection(), trip.getAt()), trip));
  }

  /** Whether booked vehicles may run below the minimum, and seats are protected. */
  boolean keepsVehicles() {
    return repair != null && repair.getScope() != null && repair.getScope() != RepairScope.ALL;
  }

  /** What taking one seat away must save on this trip, in hundredths of a minor unit. */
  long leastSaving(Line line, Trip trip) {
    boolean shortNotice =
        keepsVehicles()
            && !trip.at()
                .isAfter(
                    requireNonNull(repair).getFrom().plus(Duration.ofHours(notice.getHours())));
    return shortNotice ? notice.getLeastSavingPercent() * line.fares(trip).fallbackFare() : 0;
  }

  boolean wasProven(Line line, Trip trip) {
    return of(line, trip).map(TripBooked::getProvenCheapest).orElse(true);
  }

  private Optional<TripBooked> of(Line line, Trip trip) {
    return Optional.ofNullable(trips.get(List.of(line.name(), trip.direction(), trip.at())));
  }

  List<Ride> rides(Line line, Trip trip) {
    return of(line, trip).map(TripBooked::getRides).orElse(List.of());
  }

  /** Those of one town's riders who have no seat on a closed trip, and are not too late for one. */
  Deque<Rider> latecomers(Line line, Trip trip, List<Rider> waiting) {
    List<Rider> seated = new ArrayList<>();
    rides(line, trip).forEach(ride -> ride.getSeats().forEach(seat -> seated.add(rider(seat))));
    requireNonNull(repair).getVacated().forEach(seat -> seated.remove(rider(seat)));
    Deque<Rider> late = new ArrayDeque<>(waiting);
    seated.forEach(late::remove);
    late.removeIf(rider -> network.cutoffs().hasBegun(rider.slot()));
    return late;
  }

  /**
   * Fills the rides of a plan that has no replacement. In the repairs of engine 2, vehicles take
   * those who had one first, and fallback rides those who had one.
   */
  List<SeatedRide> seatInTurn(
      Line line, Trip trip, List<PricedRide> mix, List<List<Rider>> riders) {
    List<Deque<Rider>> waiting = riders.stream().map(town -> inOrder(line, trip, town)).toList();
    List<SeatedRide> rides = new ArrayList<>();
    for (PricedRide priced : mix) {
      boolean fromBack = repair != null && !priced.isHired();
      List<Rider> aboard = new ArrayList<>();
      for (int stop = 0; stop < waiting.size(); stop++) {
        for (int n = 0; n < priced.riders().get(stop); n++) {
          aboard.add(fromBack ? waiting.get(stop).removeLast() : waiting.get(stop).removeFirst());
        }
      }
      rides.add(new SeatedRide(priced.vehicle(), priced.cost(), aboard, null));
    }
    return rides;
  }

  private Deque<Rider> inOrder(Line line, Trip trip, List<Rider> waiting) {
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

  private Rider rider(BookedSeat seat) {
    Slot slot = network.week().slot(seat.getDay(), seat.getShift());
    return new Rider(seat.getWard(), slot, seat.getTown());
  }
}
