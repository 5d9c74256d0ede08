package org.wardline.replay.audit.rides;

import static org.wardline.replay.audit.basis.Violation.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/**
 * The best that a repair can do for a trip with booked vehicles. It keeps a table of the best way
 * to carry each number of riders from each town, and adds the booked vehicles to it one by one, and
 * then each town's fallback rides. New vehicles take whoever is left.
 */
final class BestRebooking {
  private static final int MOST_LOADS = 50_000;

  private final PriceList prices;
  private final Comparator<Rebooking> order;
  private final List<String> towns;
  private final int[] riders;
  // Every number of riders from each town. The index of a sum of loads is the sum of their indices.
  private final List<int[]> loads = new ArrayList<>();
  private Map<Carried, Rebooking> table = Map.of(new Carried(0, 0), new Rebooking(0, 0, 0));

  /** The vehicles are counted only if the line has a limit. */
  private record Carried(int load, int vehicles) {}

  private BestRebooking(List<AuditRider> all, PriceList prices, long leastSaving) {
    this.prices = prices;
    this.order = Rebooking.order(leastSaving);
    this.towns = all.stream().map(AuditRider::town).distinct().toList();
    this.riders = perTown(all);
    loads.add(new int[riders.length]);
    for (int town = 0; town < riders.length; town++) {
      int without = loads.size();
      require(
          (long) without * (riders[town] + 1) <= MOST_LOADS,
          "a trip is too large for anyone to have proven its price");
      for (int index = 0; index < without * riders[town]; index++) {
        int[] oneMore = loads.get(index).clone();
        oneMore[town]++;
        loads.add(oneMore);
      }
    }
  }

  static Rebooking of(EarlierBooking earlier, PriceList prices, long leastSaving) {
    BestRebooking best = new BestRebooking(earlier.riders(), prices, leastSaving);
    earlier.rides().stream().filter(EarlierBooking.Remaining::isHired).forEach(best::offerVehicle);
    best.offerFallbackRides(earlier);
    return best.withNewVehicles();
  }

  private void offerVehicle(EarlierBooking.Remaining booked) {
    int[] own = perTown(booked.riders());
    Map<Integer, Rebooking> offers = new HashMap<>();
    for (int index = 1; index < loads.size(); index++) {
      int[] load = loads.get(index);
      int unmoved =
          IntStream.range(0, own.length).map(town -> Math.min(own[town], load[town])).sum();
      int stops = (int) Arrays.stream(load).filter(count -> count > 0).count();
      long fare =
          prices
              .withoutMinimum()
              .price(booked.ride().getVehicle(), Arrays.stream(load).sum(), stops);
      if (unmoved > 0 && fare != PriceList.IMPOSSIBLE) {
        offers.put(index, new Rebooking(fare, 0, unmoved));
      }
    }
    takeAtMostOne(offers, prices.mostVehicles() == Integer.MAX_VALUE ? 0 : 1);
  }

  private void offerFallbackRides(EarlierBooking earlier) {
    int[] hadSeat = perTown(earlier.remaining(true));
    int[] hadFallback = perTown(earlier.remaining(false));
    int oneRider = 1;
    for (int town = 0; town < riders.length; town++) {
      Map<Integer, Rebooking> offers = new HashMap<>();
      for (int count = 1; count <= riders[town]; count++) {
        int unseated = Math.max(0, count + hadSeat[town] - riders[town]);
        offers.put(
            count * oneRider,
            new Rebooking(count * prices.fallback(), unseated, Math.min(count, hadFallback[town])));
      }
      takeAtMostOne(offers, 0);
      oneRider *= riders[town] + 1;
    }
  }

  private void takeAtMostOne(Map<Integer, Rebooking> offersByLoad, int vehicles) {
    Map<Carried, Rebooking> next = new HashMap<>(table);
    table.forEach(
        (carried, soFar) ->
            offersByLoad.forEach(
                (load, offer) -> {
                  int hired = carried.vehicles() + vehicles;
                  if (hired <= prices.mostVehicles() && hasRiders(carried.load(), load)) {
                    next.merge(
                        new Carried(carried.load() + load, hired),
                        soFar.and(offer),
                        BinaryOperator.minBy(order));
                  }
                }));
    table = next;
  }

  private boolean hasRiders(int one, int other) {
    for (int town = 0; town < riders.length; town++) {
      if (loads.get(one)[town] + loads.get(other)[town] > riders[town]) {
        return false;
      }
    }
    return true;
  }

  private Rebooking withNewVehicles() {
    List<Rebooking> complete = new ArrayList<>();
    table.forEach(
        (carried, soFar) ->
            prices
                .inNewVehicles(loads.get(loads.size() - 1 - carried.load()), carried.vehicles())
                .ifPresent(cost -> complete.add(soFar.and(new Rebooking(cost, 0, 0)))));
    return Collections.min(complete, order);
  }

  private int[] perTown(List<AuditRider> some) {
    int[] counts = new int[towns.size()];
    some.forEach(rider -> counts[towns.indexOf(rider.town())]++);
    return counts;
  }
}
