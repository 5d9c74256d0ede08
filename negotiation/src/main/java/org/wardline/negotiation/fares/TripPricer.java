package org.wardline.negotiation.fares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the cheapest mix of vehicles and fallback rides for a trip. Not thread-safe.
 *
 * <p>Join each ride to the towns that it enters. Riders can be passed round any cycle of that graph
 * until a stop falls away, at no extra cost, so some cheapest mix is a forest. A forest has a ride
 * that shares at most one town with other rides. It is therefore enough to try rides that take part
 * of one town and the whole of any others, and to remember the price of each remainder.
 */
public final class TripPricer {
  /**
   * One ride of a mix.
   *
   * @param riders how many it takes from each town, in the order that they were given
   */
  public record Load(String vehicle, List<Integer> riders, long cost) {}

  private final Tariff tariff;
  private final Exactness exactness;
  private final PriceMemo memo = new PriceMemo();

  public TripPricer(FareTable fares, double slope, Exactness exactness) {
    this.tariff = new Tariff(fares, slope);
    this.exactness = exactness;
  }

  /** The price for these riders per town, whose {@link RiderKey} the caller keeps up to date. */
  public long price(int[] riders, long key) {
    long known = memo.get(key);
    return known != PriceMemo.UNKNOWN ? known : priceAnew(largestFirst(riders), key);
  }

  public long price(int... riders) {
    return price(riders, RiderKey.of(riders));
  }

  public boolean isExact(int... riders) {
    return exactness.covers(largestFirst(riders), tariff);
  }

  /** The rides that make up the price. */
  public List<Load> mix(int... riders) {
    List<Load> rides = new ArrayList<>();
    int[] left = riders.clone();
    while (RiderKey.of(left) != RiderKey.EMPTY) {
      List<Integer> towns =
          IntStream.range(0, left.length)
              .boxed()
              .sorted(Comparator.comparingInt(town -> -left[town]))
              .toList();
      int[] sorted = largestFirst(left);
      int[] load = isExact(sorted) ? new Search(sorted).bestLoad : greedyLoad(sorted);
      Integer[] byTown = new Integer[left.length];
      for (int rank = 0; rank < left.length; rank++) {
        int town = towns.get(rank);
        byTown[town] = rank < load.length ? load[rank] : 0;
        left[town] -= byTown[town];
      }
      String vehicle = tariff.vehicle(aboard(load), stops(load)).name();
      rides.add(new Load(vehicle, List.of(byTown), priceOf(load)));
    }
    return rides;
  }

  int remembered() {
    return memo.size();
  }

  private long priceAnew(int[] riders, long key) {
    long cut = 0;
    int[] left = riders;
    while (!exactness.covers(left, tariff)) {
      int[] load = greedyLoad(left);
      cut += priceOf(load);
      left = remainder(left, load);
    }
    if (key == RiderKey.of(left)) {
      return solve(riders, key);
    }
    long price = cut + price(left);
    memo.put(key, price);
    return price;
  }

  private long solve(int[] riders, long key) {
    long price = new Search(riders).bestPrice;
    memo.put(key, price);
    return price;
  }

  /** The ride with the lowest price per rider, filled from the largest towns. */
  private int[] greedyLoad(int[] riders) {
    int[] load = new int[riders.length];
    int[] best = load;
    double bestRate = Double.POSITIVE_INFINITY;
    int aboard = 0;
    for (int town = 0; town < Math.min(riders.length, tariff.maxStops()); town++) {
      while (load[town] < riders[town] && aboard < tariff.seats()) {
        load[town]++;
        aboard++;
        long price = tariff.price(aboard, town + 1);
        if (price != Tariff.NO_RIDE && (double) price / aboard <= bestRate) {
          bestRate = (double) price / aboard;
          best = load.clone();
        }
      }
    }
    return best;
  }

  /** Tries every first ride for one remainder. */
  private final class Search {
    private final int[] riders;
    private final int[] load;
    private final int[] bestLoad;
    private long bestPrice = Long.MAX_VALUE;

    Search(int[] riders) {
      this.riders = riders;
      this.load = new int[riders.length];
      this.bestLoad = new int[riders.length];
      long key = RiderKey.of(riders);
      for (int split = 0; split < riders.length; split++) {
        if (split > 0 && riders[split] == riders[split - 1]) {
          continue;
        }
        for (int taken = Math.min(riders[split], tariff.seats()); taken > 0; taken--) {
          load[split] = taken;
          addWholeTowns(0, taken, 1, RiderKey.changed(key, riders[split], riders[split] - taken));
        }
        load[split] = 0;
      }
    }

    private void addWholeTowns(int from, int aboard, int stops, long restKey) {
      long price = tariff.price(aboard, stops);
      if (price != Tariff.NO_RIDE && price < bestPrice) {
        long rest = memo.get(restKey);
        price += rest != PriceMemo.UNKNOWN ? rest : solve(remainder(riders, load), restKey);
        if (price < bestPrice) {
          bestPrice = price;
          System.arraycopy(load, 0, bestLoad, 0, load.length);
        }
      }
      int tried = 0;
      for (int town = from; town < riders.length && stops < tariff.maxStops(); town++) {
        int whole = riders[town];
        if (load[town] == 0 && whole != tried && aboard + whole <= tariff.seats()) {
          tried = whole;
          load[town] = whole;
          addWholeTowns(town + 1, aboard + whole, stops + 1, RiderKey.changed(restKey, whole, 0));
          load[town] = 0;
        }
      }
    }
  }

  private long priceOf(int[] load) {
    return tariff.price(aboard(load), stops(load));
  }

  private static int aboard(int[] load) {
    return Arrays.stream(load).sum();
  }

  private static int stops(int[] load) {
    return (int) Arrays.stream(load).filter(taken -> taken > 0).count();
  }

  private static int[] remainder(int[] riders, int[] load) {
    int[] left = new int[riders.length];
    Arrays.setAll(left, town -> riders[town] - load[town]);
    return largestFirst(left);
  }

  /** Drops the empty towns too. */
  private static int[] largestFirst(int[] riders) {
    int[] ascending = riders.clone();
    Arrays.sort(ascending);
    int empty = 0;
    while (empty < ascending.length && ascending[empty] == 0) {
      empty++;
    }
    int[] sorted = new int[ascending.length - empty];
    Arrays.setAll(sorted, rank -> ascending[ascending.length - 1 - rank]);
    return sorted;
  }
}
