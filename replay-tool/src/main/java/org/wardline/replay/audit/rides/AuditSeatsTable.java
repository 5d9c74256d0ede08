package org.wardline.replay.audit.rides;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.wardline.events.Direction;
import org.wardline.events.Town;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Seat;

/** The seats that all wards hold, and what it costs to drive them. */
public final class AuditSeatsTable {

  /**
   * The cost is exact, or else a lower bound.
   *
   * @param leastSaving what the seats that the trip takes away must save
   */
  private record Price(long cost, boolean exact, long leastSaving) {
    Price(long cost, boolean exact) {
      this(cost, exact, 0);
    }
  }

  private static final Price FREE = new Price(0, true);

  private final AuditNetwork network;
  private final ExactPriceLimit exactLimit;
  private final ClosedTrips closed;
  private final EarlierTrips earlier;
  private final Map<String, Map<Seat, Integer>> seatsByWard = new LinkedHashMap<>();
  private final Map<Seat, Integer> seats = new HashMap<>();
  private final Map<String, List<Integer>> rows = new HashMap<>();
  private final Map<AuditTrip, List<AuditSlot>> sharing = new HashMap<>();
  private final Map<AuditTrip, Price> prices = new HashMap<>();
  private long cost;
  private long leastSaving;
  private int inexactTrips;

  public AuditSeatsTable(AuditNetwork network, ExactPriceLimit exactLimit) {
    this.network = network;
    this.exactLimit = exactLimit;
    this.closed = network.closedTrips();
    this.earlier = network.earlierTrips();
  }

  /** Takes the wards' first seats. A closed trip costs what it did, plus its latecomers. */
  public void open(Map<String, Map<Seat, Integer>> firstSeats) {
    add(firstSeats);
    cost += closed.cost(earlier.keepsVehicles() ? Map.of() : firstSeats);
    prices.forEach((trip, price) -> cost -= closed.isClosed(trip) ? price.cost() : 0);
  }

  /** Returns what the change saves, unless it touches a trip that is too large to price exactly. */
  public OptionalLong add(Map<String, Map<Seat, Integer>> changeByWard) {
    long before = cost;
    cost -= costOfClosedTrips();
    Set<AuditTrip> touched = new LinkedHashSet<>();
    changeByWard.forEach(
        (ward, change) -> change.forEach((seat, count) -> hold(ward, seat, count, touched)));
    cost += costOfClosedTrips();
    boolean exact = true;
    for (AuditTrip trip : touched) {
      Price now = price(trip);
      Price was = Objects.requireNonNullElse(prices.put(trip, now), FREE);
      cost = Math.addExact(cost, now.cost() - was.cost());
      leastSaving += now.leastSaving() - was.leastSaving();
      inexactTrips += (now.exact() ? 0 : 1) - (was.exact() ? 0 : 1);
      exact &= now.exact() && was.exact();
    }
    return exact ? OptionalLong.of(before - cost) : OptionalLong.empty();
  }

  private void hold(String ward, Seat seat, int count, Set<AuditTrip> touched) {
    seats.merge(seat, count, Integer::sum);
    seatsByWard.computeIfAbsent(ward, unseen -> new HashMap<>()).merge(seat, count, Integer::sum);
    rows.remove(seat.town());
    for (Direction way : network.calendar().directions(seat.slot())) {
      touched.add(network.trip(seat, way));
    }
  }

  /** A repair that keeps vehicles counts them as booked. Other runs price each change to them. */
  private long costOfClosedTrips() {
    return earlier.keepsVehicles() ? closed.cost(seatsByWard) : 0;
  }

  /**
   * What the seats that are taken away at short notice must save, in hundredths of a minor unit.
   */
  public long leastSaving() {
    return leastSaving;
  }

  /** One town's seats, slot by slot. */
  public List<Integer> row(String town) {
    return rows.computeIfAbsent(
        town, name -> network.calendar().slots().stream().map(slot -> held(slot, name)).toList());
  }

  /** Objects to a claim that is not the cost, or where that is not exact, is surely below it. */
  public void requireCost(String what, long claimed) {
    if (inexactTrips == 0) {
      requireEqual(what, claimed, cost);
    }
    require(claimed >= cost, "%s is %s, but must be at least %s", what, claimed, cost);
  }

  private Price price(AuditTrip trip) {
    List<AuditSlot> slots =
        sharing.computeIfAbsent(
            trip, key -> network.calendar().slotsSharingTrip(key.direction(), key.at()));
    List<Town> towns = network.townsOn(trip.line());
    int[] riders = new int[towns.size()];
    for (int i = 0; i < riders.length; i++) {
      for (AuditSlot slot : slots) {
        riders[i] += held(slot, towns.get(i).getName());
      }
    }
    PriceList fares = network.prices(trip.line(), slots.get(0).shift());
    if (closed.isClosed(trip)) {
      // Only changes to this price count: each rider more takes a fallback ride.
      return earlier.keepsVehicles()
          ? FREE
          : new Price(fares.fallback() * Arrays.stream(riders).sum(), true);
    }
    if (earlier.keepsVehicles()) {

      EarlierBooking booking = earlier.booking(trip, ridersOf(slots, towns));
      Optional<Rebooking> untouched = booking.untouched(fares);
      if (untouched.isPresent()) {
        return new Price(untouched.get().cost(), true);
      }
      if (!booking.remaining(true).isEmpty()) {
        if (!ExactPriceLimit.REBOOKED.covers(riders)) {
          return new Price(fares.withoutMinimum().cheapest().lowerBound(riders), false);
        }
        long perSeat = earlier.leastSaving(trip.at(), fares);
        Rebooking best = earlier.best(trip, booking, fares, perSeat);
        return new Price(best.cost(), true, perSeat * best.unseated());
      }
    }
    CheapestMix mix = fares.cheapest();
    boolean exact = exactLimit.covers(riders);
    return new Price(exact ? mix.price(riders) : mix.lowerBound(riders), exact);
  }

  private List<AuditRider> ridersOf(List<AuditSlot> slots, List<Town> towns) {
    List<AuditRider> riders = new ArrayList<>();
    seatsByWard.forEach(
        (ward, held) -> {
          for (AuditSlot slot : slots) {
            for (Town town : towns) {
              int count = held.getOrDefault(new Seat(slot, town.getName()), 0);
              riders.addAll(
                  Collections.nCopies(
                      count, new AuditRider(ward, slot.day(), slot.shift(), town.getName())));
            }
          }
        });
    return riders;
  }

  private int held(AuditSlot slot, String town) {
    return seats.getOrDefault(new Seat(slot, town), 0);
  }
}
