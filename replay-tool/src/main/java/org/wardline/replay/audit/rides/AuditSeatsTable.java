package org.wardline.replay.audit.rides;

import static org.wardline.replay.audit.basis.Violation.require;
import static org.wardline.replay.audit.basis.Violation.requireEqual;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.wardline.events.Direction;
import org.wardline.events.Town;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Seat;

/** The seats that all wards hold, and what it costs to drive them. */
public final class AuditSeatsTable {
  private record Trip(String line, Direction direction, Instant at) {}

  /** The cost is exact, or else a lower bound. */
  private record Price(long cost, boolean exact) {}

  private static final Price FREE = new Price(0, true);

  private final AuditNetwork network;
  private final ExactPriceLimit exactLimit;
  private final ClosedTrips closed;
  private final Map<Seat, Integer> seats = new HashMap<>();
  private final Map<String, List<Integer>> rows = new HashMap<>();
  private final Map<Trip, List<AuditSlot>> sharing = new HashMap<>();
  private final Map<Trip, Price> prices = new HashMap<>();
  private long cost;
  private int inexactTrips;

  public AuditSeatsTable(AuditNetwork network, ExactPriceLimit exactLimit) {
    this.network = network;
    this.exactLimit = exactLimit;
    this.closed = network.closedTrips();
  }

  /** Takes the wards' first seats. A closed trip costs what it did, plus its latecomers. */
  public void open(Map<String, Map<Seat, Integer>> seatsByWard) {
    Map<Seat, Integer> all = new LinkedHashMap<>();
    seatsByWard
        .values()
        .forEach(held -> held.forEach((seat, n) -> all.merge(seat, n, Integer::sum)));
    add(all);
    cost += closed.cost(seatsByWard);
    prices.forEach((trip, price) -> cost -= isClosed(trip) ? price.cost() : 0);
  }

  /** Returns what the change saves, unless it touches a trip that is too large to price exactly. */
  public OptionalLong add(Map<Seat, Integer> change) {
    Set<Trip> touched = new LinkedHashSet<>();
    change.forEach(
        (seat, count) -> {
          seats.merge(seat, count, Integer::sum);
          rows.remove(seat.town());
          for (Direction way : Direction.values()) {
            touched.add(new Trip(network.town(seat.town()).getLine(), way, seat.slot().at(way)));
          }
        });
    long before = cost;
    boolean exact = true;
    for (Trip trip : touched) {
      Price now = price(trip);
      Price was = Objects.requireNonNullElse(prices.put(trip, now), FREE);
      cost = Math.addExact(cost, now.cost() - was.cost());
      inexactTrips += (now.exact() ? 0 : 1) - (was.exact() ? 0 : 1);
      exact &= now.exact() && was.exact();
    }
    return exact ? OptionalLong.of(before - cost) : OptionalLong.empty();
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

  private Price price(Trip trip) {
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
    if (isClosed(trip)) {
      // Only changes to this price count: each rider more takes a fallback ride.
      return new Price(fares.fallback() * Arrays.stream(riders).sum(), true);
    }
    CheapestMix mix = fares.cheapest();
    boolean exact = exactLimit.covers(riders);
    return new Price(exact ? mix.price(riders) : mix.lowerBound(riders), exact);
  }

  private boolean isClosed(Trip trip) {
    return closed.isClosed(trip.line(), trip.direction(), trip.at());
  }

  private int held(AuditSlot slot, String town) {
    return seats.getOrDefault(new Seat(slot, town), 0);
  }
}
