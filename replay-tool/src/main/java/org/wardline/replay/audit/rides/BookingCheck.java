package org.wardline.replay.audit.rides;

import static java.util.stream.Collectors.toCollection;
import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.wardline.events.BookedSeat;
import org.wardline.events.Direction;
import org.wardline.events.Ride;
import org.wardline.events.RideTiming;
import org.wardline.events.Stop;
import org.wardline.events.TripBooked;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Seat;

/** Checks that the booked rides carry just those who need it, lawfully and at the least cost. */
public final class BookingCheck {
  private record Need(String ward, Seat seat, Direction direction) {
    @Override
    public String toString() {
      return "%s of %s from %s".formatted(direction, ward, seat);
    }
  }

  private final AuditNetwork network;
  private final ClosedTrips closed;
  private final EarlierTrips earlier;
  private final RideIdCheck ids;
  private final Map<Need, Integer> unbooked = new LinkedHashMap<>();
  private final Set<AuditTrip> trips = new HashSet<>();
  private final Set<String> rideIds = new HashSet<>();
  private long cost;

  public BookingCheck(AuditNetwork network) {
    this.network = network;
    this.closed = network.closedTrips();
    this.earlier = network.earlierTrips();
    this.ids = network.rideIdCheck();
  }

  public void need(String ward, Map<Seat, Integer> seats) {
    for (Direction way : Direction.values()) {
      seats.forEach(
          (seat, count) -> {
            if (network.calendar().directions(seat.slot()).contains(way)) {
              unbooked.put(
                  new Need(ward, seat, way),
                  closed.isClosed(network.trip(seat, way))
                      ? closed.latecomers(ward, seat, count)
                      : count);
            }
          });
    }
  }

  public void check(TripBooked trip) {
    List<AuditSlot> slots = network.calendar().slotsSharingTrip(trip.getDirection(), trip.getAt());
    require(!slots.isEmpty(), "no shift has transport at %s", trip.getAt());
    require(!trip.getRides().isEmpty(), "it has no rides");
    require(trips.add(AuditTrip.of(trip)), "the trip was booked before");
    AuditSlot fareSlot = network.calendar().slot(trip.getDay(), trip.getShift());
    requireEqual("the shift that sets the fare", fareSlot, slots.get(0));
    PriceList prices = network.prices(trip.getLine(), trip.getShift());

    long hired = trip.getRides().stream().map(Ride::getVehicle).filter(PriceList::isHired).count();
    require(
        hired <= prices.mostVehicles(),
        "it hires %s vehicles, but the line can send %s",
        hired,
        prices.mostVehicles());
    if (closed.isClosed(AuditTrip.of(trip))) {
      checkClosed(trip, prices);
      return;
    }
    EarlierBooking before =
        earlier.booking(
            AuditTrip.of(trip),
            trip.getRides().stream().flatMap(it -> AuditRider.of(it).stream()).toList());
    Map<String, Integer> ridersByTown = new HashMap<>();
    long tripCost = 0;
    for (Ride ride : trip.getRides()) {
      count(ride);
      boolean wasBooked = earlier.keepsVehicles() && before.namesake(ride).isPresent();
      checkRide(trip, ride, wasBooked ? prices.withoutMinimum() : prices);
      ride.getSeats().forEach(seat -> ridersByTown.merge(seat.getTown(), 1, Integer::sum));
      tripCost = Math.addExact(tripCost, ride.getCost());
    }
    ids.checkOpenTrip(trip, before);
    int[] riders = ridersByTown.values().stream().mapToInt(Integer::intValue).toArray();
    Optional<Rebooking> untouched =
        earlier.keepsVehicles() ? before.untouched(prices) : Optional.empty();
    if (untouched.isPresent()) {
      require(
          before.rate(trip.getRides()).equals(untouched.get()),
          "its riders and fares are as they were, but its rides are not");
      requireEqual(
          "its claim to be proven cheapest",
          trip.getProvenCheapest(),
          earlier.wasProven(AuditTrip.of(trip)));
    } else if (earlier.keepsVehicles() && !before.remaining(true).isEmpty()) {
      checkRebooked(trip, before, prices, riders);
    } else if (trip.getProvenCheapest()) {
      long least = prices.cheapest().price(riders);
      require(tripCost == least, "its riders can be carried for %s, not %s", least, tripCost);
    } else {
      require(
          !ExactPriceLimit.SETTLED.covers(riders), "a trip of this size must be proven cheapest");
    }
  }

  private void checkRebooked(
      TripBooked trip, EarlierBooking before, PriceList prices, int[] riders) {
    long leastSaving = earlier.leastSaving(trip.getAt(), prices);
    Rebooking booked = before.rate(trip.getRides());
    if (trip.getProvenCheapest()) {
      Rebooking best = earlier.best(AuditTrip.of(trip), before, prices, leastSaving);
      require(booked.equals(best), "it has %s, but the best is %s", booked, best);
      return;
    }
    require(
        !ExactPriceLimit.REBOOKED.covers(riders), "a trip of this size must be proven cheapest");
    if (ExactPriceLimit.SETTLED.covers(riders)) {
      Rebooking anew =
          new Rebooking(prices.cheapest().price(riders), before.remaining(true).size(), 0);
      require(
          Rebooking.order(leastSaving).compare(booked, anew) <= 0,
          "its riders can be carried for %s, not %s",
          anew.cost(),
          booked.cost());
    }
  }

  /** What it had is not judged again, since the fares may have changed. */
  private void checkClosed(TripBooked trip, PriceList prices) {
    trip.getRides().forEach(this::count);
    for (Ride ride : closed.addedTo(trip)) {
      require(
          !PriceList.isHired(ride.getVehicle()),
          "ride %s is hired after its trip closed",
          ride.getId());
      checkRide(trip, ride, prices);
      ids.requireNew(trip, ride);
    }
  }

  private void count(Ride ride) {
    require(rideIds.add(ride.getId()), "two rides have the id %s", ride.getId());
    cost = Math.addExact(cost, ride.getCost());
  }

  private void checkRide(TripBooked trip, Ride ride, PriceList prices) {
    ride.getSeats().forEach(seat -> board(trip, ride, seat));
    checkStops(trip, ride);
    checkFare(prices, ride);
  }

  /** No more trips will come. Returns the cost of all. */
  public long end() {
    closed.requireAllAmong(trips);
    unbooked.forEach((need, count) -> require(count == 0, "no seat was booked for the %s", need));
    return cost;
  }

  private void board(TripBooked trip, Ride ride, BookedSeat booked) {
    AuditSlot slot = network.calendar().slot(booked.getDay(), booked.getShift());
    require(
        slot.at(trip.getDirection()).equals(trip.getAt())
            && network.town(booked.getTown()).getLine().equals(trip.getLine()),
        "ride %s has a seat of another time or line",
        ride.getId());
    Need need = new Need(booked.getWard(), new Seat(slot, booked.getTown()), trip.getDirection());
    require(
        unbooked.merge(need, -1, Integer::sum) >= 0,
        "ride %s has a seat that nobody needs: %s",
        ride.getId(),
        need);
  }

  private void checkStops(TripBooked trip, Ride ride) {
    Set<String> homes =
        ride.getSeats().stream().map(BookedSeat::getTown).collect(toCollection(TreeSet::new));
    List<String> entered = ride.getStops().stream().map(Stop::getTown).sorted().toList();
    requireEqual("the list of towns of ride " + ride.getId(), entered, List.copyOf(homes));
    boolean pickup = trip.getDirection() == Direction.PICKUP;
    RideTiming timing = PriceList.isHired(ride.getVehicle()) ? network.rideTiming() : null;
    int margin =
        timing == null ? 0 : pickup ? -timing.getMinutesBefore() : timing.getMinutesAfter();
    Instant atHospital = trip.getAt().plus(Duration.ofMinutes(margin));
    requireEqual(
        "the time of ride " + ride.getId() + " at the hospital",
        Objects.requireNonNullElse(ride.getAtHospital(), trip.getAt()),
        atHospital);
    Duration wait = Duration.ofMinutes(timing == null ? 0 : timing.getMinutesPerStop());
    Instant previous = Instant.MIN;
    for (int index = 0; index < entered.size(); index++) {
      Stop stop = ride.getStops().get(index);
      Duration drive = Duration.ofMinutes(network.town(stop.getTown()).getMinutes());
      requireEqual(
          "the time of ride " + ride.getId() + " in " + stop.getTown(),
          stop.getAt(),
          pickup
              ? atHospital.minus(drive).minus(wait.multipliedBy(entered.size() - index))
              : atHospital.plus(drive).plus(wait.multipliedBy(index)));
      require(!stop.getAt().isBefore(previous), "ride %s stops out of order", ride.getId());
      previous = stop.getAt();
    }
  }

  private static void checkFare(PriceList prices, Ride ride) {
    int aboard = ride.getSeats().size();
    int stops = ride.getStops().size();
    long fare = prices.price(ride.getVehicle(), aboard, stops);
    require(
        aboard > 0 && fare != PriceList.IMPOSSIBLE,
        "ride %s: no %s can be hired for %s passengers and %s stops",
        ride.getId(),
        ride.getVehicle(),
        aboard,
        stops);
    requireEqual("the cost of ride " + ride.getId(), ride.getCost(), fare);
    long shared = 0;
    for (BookedSeat seat : ride.getSeats()) {
      long extra = seat.getShare() - fare / aboard;
      require(extra == 0 || extra == 1, "ride %s is not shared equally", ride.getId());
      shared += seat.getShare();
    }
    requireEqual("the sum of the shares of ride " + ride.getId(), shared, fare);
  }
}
