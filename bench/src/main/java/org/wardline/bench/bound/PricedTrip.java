package org.wardline.bench.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.week.Slot;

/**
 * One line's trip, which sells each possible rider a ride at a price of their own, and carries
 * whoever makes its profit largest. No price is above the fallback fare, so fallback rides never
 * make a profit and only hired vehicles need be weighed.
 */
final class PricedTrip {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** The hire costs that a trip is confined to, both included. */
  record Spend(double least, double most) {
    static final Spend ANY = new Spend(0, Double.MAX_VALUE);

    boolean allows(double cost) {
      return least <= cost && cost <= most;
    }

    /** Costs are whole minor units, so none falls between the two. */
    List<Spend> halves(double cost) {
      return List.of(new Spend(least, cost), new Spend(cost + 1, most));
    }
  }

  private static final class Rider {
    final PricedPerson person;
    final int slot;
    final int town;
    final Price price;

    /** The price, less those of the rider's groups. */
    double pays;

    boolean carried;

    Rider(PricedPerson person, int slot, int town, double fallback) {
      this.person = person;
      this.slot = slot;
      this.town = town;
      price = new Price(Double.NEGATIVE_INFINITY, fallback);
    }
  }

  /**
   * Riders from one ward, of whom at most so many can work together. So the trip carries no more of
   * them, and none if it hires nothing. With a price on that, half a vehicle cannot carry half of
   * each of two people who want one place.
   */
  private record Group(List<Rider> riders, int most, Price price) {}

  private final List<Group> groups = new ArrayList<>();
  private final Rider[] riders;
  private final Rider[] dearestFirst;
  private final HireCosts costs;
  private final int towns;

  /** By town: what its dearest so many riders pay. */
  private final double[][] takings;

  /** By the towns dealt with, the stops and the riders: the most that they pay. */
  private final double[][][] best;

  private final int[] counts;

  /** By town: how many the last solution carried. */
  private final int[] taken;

  private Spend spend = Spend.ANY;
  private double hireCost;

  /** What the groups' prices take off the cost of hiring anything. */
  private double rebate;

  /** Stands for so many trips with the same slots, such as a shift's pickup and its return. */
  PricedTrip(
      List<Slot> slots,
      int times,
      FareTable fares,
      List<List<PricedPerson>> byTown,
      List<CrewCeiling> ceilings) {
    towns = byTown.size();
    List<Rider> all = new ArrayList<>();
    for (int town = 0; town < towns; town++) {
      for (PricedPerson person : byTown.get(town)) {
        for (Slot slot : slots) {
          if (person.mayWork(slot.index())) {
            all.add(new Rider(person, slot.index(), town, times * fares.fallback().fare(1)));
          }
        }
      }
    }
    for (CrewCeiling ceiling : ceilings) {
      List<Rider> group =
          all.stream()
              .filter(it -> it.slot == ceiling.slot() && ceiling.people().contains(it.person))
              .toList();
      if (group.size() > ceiling.most()) {
        groups.add(new Group(group, ceiling.most(), new Price(0, Double.POSITIVE_INFINITY)));
      }
    }
    riders = all.toArray(Rider[]::new);
    dearestFirst = riders.clone();
    costs = new HireCosts(fares, times, riders.length, towns);
    takings = new double[towns][riders.length + 1];
    best = new double[towns + 1][costs.mostStops() + 1][riders.length + 1];
    counts = new int[towns];
    taken = new int[towns];
  }

  List<Price> prices() {
    return Stream.concat(
            Arrays.stream(riders).map(rider -> rider.price), groups.stream().map(Group::price))
        .toList();
  }

  /** A trip that hires nothing can ask the fallback fare of everybody at once. */
  void confine(Spend spend) {
    this.spend = spend;
    Arrays.fill(taken, 0);
    if (spend.most() == 0) {
      for (Rider rider : riders) {
        rider.price.set(Double.POSITIVE_INFINITY);
      }
    }
  }

  /** What the vehicles of the last solution cost. */
  double hireCost() {
    return hireCost;
  }

  /** Charges the riders their prices, and returns the least of hire cost less takings. */
  double solve() {
    charge();
    sortRiders();
    Arrays.fill(counts, 0);
    for (Rider rider : dearestFirst) {

      int count = ++counts[rider.town];
      takings[rider.town][count] = takings[rider.town][count - 1] + rider.pays;
    }
    int most = mostWorthCarrying();
    int mostStops = Math.min(costs.mostStops(), towns + costs.stopsFor(most));
    fill(most, mostStops);
    double least = Double.POSITIVE_INFINITY;
    int bestStops = 0;
    int bestCount = 0;
    for (int stops = 0; stops <= mostStops; stops++) {
      for (int count = 0; count <= most; count++) {
        double cost = costs.of(count, stops);
        double net = cost - (count > 0 ? rebate : 0) - best[towns][stops][count];
        if (net < least && spend.allows(cost)) {
          least = net;
          bestStops = stops;
          bestCount = count;
        }
      }
    }
    hireCost = costs.of(bestCount, bestStops);
    board(bestCount, bestStops);
    return least;
  }

  /**
   * Moves a rider's price up if they ask for a seat and get none, and a group's if it is too full.
   */
  void adjust(double step) {
    boolean hires = Arrays.stream(taken).sum() > 0;
    for (Rider rider : riders) {
      rider.price.move(rider.person.seats[rider.slot] - (rider.carried ? 1 : 0), step);
    }
    for (Group group : groups) {
      int excess = hires ? -group.most() : 0;
      for (Rider rider : group.riders()) {
        excess += rider.carried ? 1 : 0;
      }
      group.price().move(excess, step);
    }
  }

  private void charge() {
    for (Rider rider : riders) {
      rider.pays = rider.price.value();
      rider.person.rides[rider.slot] += rider.pays;
    }
    rebate = 0;
    for (Group group : groups) {
      rebate += group.most() * group.price().value();
      group.riders().forEach(rider -> rider.pays -= group.price().value());
    }
  }

  /** By insertion, since prices move little. */
  private void sortRiders() {
    for (int i = 1; i < dearestFirst.length; i++) {
      Rider rider = dearestFirst[i];
      int to = i;
      for (; to > 0 && dearestFirst[to - 1].pays < rider.pays; to--) {
        dearestFirst[to] = dearestFirst[to - 1];
      }
      dearestFirst[to] = rider;
    }
  }

  /** No larger load can beat the last one, even if its riders' towns were of no account. */
  private int mostWorthCarrying() {
    int most = 0;
    int stops = 0;
    double paid = 0;
    for (int town = 0; town < towns; town++) {
      most += taken[town];
      stops += costs.stopsFor(taken[town]);
      paid += takings[town][taken[town]];
    }
    double last = costs.of(most, stops);
    double toBeat =
        spend.allows(last) ? last - paid - (most > 0 ? rebate : 0) : Double.POSITIVE_INFINITY;
    if (spend.allows(0) && toBeat >= 0) {
      toBeat = 0;
      most = 0;
    }
    paid = rebate;
    for (int count = 1; count <= riders.length; count++) {
      paid += dearestFirst[count - 1].pays;
      double cost = Math.max(spend.least(), costs.of(count, 0));
      if (cost <= spend.most() && cost - paid < toBeat) {
        most = Math.max(most, count);
      }
    }
    return most;
  }

  /** Of so many riders from one town, the dearest are always the best to take. */
  private void fill(int most, int mostStops) {
    for (double[][] layer : best) {
      for (int stops = 0; stops <= mostStops; stops++) {
        Arrays.fill(layer[stops], 0, most + 1, NONE);
      }
    }
    best[0][0][0] = 0;
    for (int town = 0; town < towns; town++) {
      double[] pay = takings[town];
      for (int stops = 0; stops <= mostStops; stops++) {
        for (int count = 0; count <= most; count++) {
          double before = best[town][stops][count];
          int room = before == NONE ? -1 : Math.min(counts[town], most - count);
          for (int more = 0; more <= room; more++) {
            double[] row = best[town + 1][stops + costs.stopsFor(more)];
            if (before + pay[more] > row[count + more]) {
              row[count + more] = before + pay[more];
            }
          }
        }
      }
    }
  }

  /** Walks back through the table, and marks the riders who are carried. */
  private void board(int count, int stops) {
    for (int town = towns - 1; town >= 0; town--) {
      int more = 0;
      while (best[town][stops - costs.stopsFor(more)][count - more] + takings[town][more]
          < best[town + 1][stops][count]) {
        more++;
      }
      taken[town] = more;
      count -= more;
      stops -= costs.stopsFor(more);
    }
    Arrays.fill(counts, 0);
    for (Rider rider : dearestFirst) {
      rider.carried = counts[rider.town]++ < taken[rider.town];
    }
  }
}
