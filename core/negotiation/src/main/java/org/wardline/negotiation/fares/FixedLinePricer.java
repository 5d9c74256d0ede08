package org.wardline.negotiation.fares;

import static org.wardline.negotiation.fares.FareTable.UNLIMITED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest mix of vehicles and fallback rides for a trip on a fixed line, where a fare
 * depends on how many towns a vehicle enters, and not on which.
 *
 * <p>Join each ride to the towns that it enters. Riders can be passed round any cycle of that graph
 * until a stop falls away, at no extra cost, so some cheapest mix is a forest. A forest has a ride
 * that shares at most one town with other rides. It is therefore enough to try rides that take part
 * of one town and the whole of any others, and to remember the price of each remainder.
 *
 * <p>Passing riders round a cycle keeps the vehicles too, so this holds under a limit on them. What
 * a hired vehicle leaves behind is then priced by a pricer with one vehicle fewer.
 */
final class FixedLinePricer implements TripPricer {

  private final VehicleFare vehicleFare;
  private final Exactness exactness;
  private final PriceCache cache = new PriceCache();
  private final int vehicles;
  private final FixedLinePricer unlimited;
  private @Nullable FixedLinePricer withOneFewer;

  FixedLinePricer(FareTable fares, double slope, Exactness exactness) {
    this.vehicleFare = new VehicleFare(fares, slope);
    this.exactness = exactness;
    this.vehicles = fares.mostVehicles();
    this.unlimited =
        fares.isLimited()
            ? new FixedLinePricer(fares.limitedTo(UNLIMITED), slope, exactness)
            : this;
  }

  private FixedLinePricer(FixedLinePricer withOneMore) {
    this.vehicleFare = withOneMore.vehicleFare;
    this.exactness = withOneMore.exactness;
    this.vehicles = withOneMore.vehicles - 1;
    this.unlimited = withOneMore.unlimited;
  }

  @Override
  public long key(int[] riders) {
    return RiderKey.of(riders);
  }

  @Override
  public long changedKey(long key, int stop, int before, int after) {
    return RiderKey.changed(key, before, after);
  }

  @Override
  public long price(int[] riders, long key) {
    long known = cache.get(key);
    return known != PriceCache.UNKNOWN ? known : priceAnew(largestFirst(riders), key);
  }

  @Override
  public boolean isExact(int... riders) {
    return exactness.covers(largestFirst(riders), vehicleFare);
  }

  @Override
  public boolean isShortOfVehicles(int... riders) {
    return price(riders) > unlimited.price(riders);
  }

  @Override
  public List<PricedRide> cheapestRides(int... riders) {
    if (hasVehiclesToSpare(riders)) {
      return unlimited.cheapestRides(riders);
    }
    List<PricedRide> rides = new ArrayList<>();
    int[] left = riders.clone();
    for (FixedLinePricer pricer = this; RiderKey.of(left) != RiderKey.EMPTY; ) {
      List<Integer> towns =
          IntStream.range(0, left.length)
              .boxed()
              .sorted(Comparator.comparingInt(town -> -left[town]))
              .toList();
      int[] sorted = largestFirst(left);
      CandidateRide ride =
          isExact(sorted)
              ? pricer.new Search(sorted).best()
              : CandidateRide.greedy(sorted, vehicleFare, pricer.vehicles > 0);
      Integer[] byTown = new Integer[left.length];
      for (int rank = 0; rank < left.length; rank++) {
        int town = towns.get(rank);
        byTown[town] = rank < ride.taken.length ? ride.taken[rank] : 0;
        left[town] -= byTown[town];
      }
      rides.add(
          new PricedRide(ride.vehicle(vehicleFare), List.of(byTown), ride.price(vehicleFare)));
      pricer = pricer.after(ride.hired);
    }
    return rides;
  }

  int cachedPrices() {
    int count = vehicles == UNLIMITED ? 0 : unlimited.cachedPrices();
    for (FixedLinePricer pricer = this; pricer != null; pricer = pricer.withOneFewer) {
      count += pricer.cache.size();
    }
    return count;
  }

  /** Who prices the riders that a ride leaves behind. */
  private FixedLinePricer after(boolean hired) {
    if (!hired || vehicles == UNLIMITED) {
      return this;
    }
    if (withOneFewer == null) {
      withOneFewer = new FixedLinePricer(this);
    }
    return withOneFewer;
  }

  /** Whether there is a limit, and the mix that ignores it keeps it. */
  private boolean hasVehiclesToSpare(int[] riders) {
    return vehicles != UNLIMITED
        && unlimited.cheapestRides(riders).stream().filter(PricedRide::isHired).count() <= vehicles;
  }

  private long priceAnew(int[] riders, long key) {
    long price = hasVehiclesToSpare(riders) ? unlimited.price(riders, key) : cutAndSolve(riders);
    if (cache.get(key) == PriceCache.UNKNOWN) {
      cache.put(key, price);
    }
    return price;
  }

  private long cutAndSolve(int[] riders) {
    long cut = 0;
    int[] left = riders;
    FixedLinePricer pricer = this;
    while (!exactness.covers(left, vehicleFare)) {
      CandidateRide ride = CandidateRide.greedy(left, vehicleFare, pricer.vehicles > 0);
      cut += ride.price(vehicleFare);
      left = remainder(left, ride.taken);
      pricer = pricer.after(ride.hired);
    }
    return cut + pricer.priceOfRest(left, new int[left.length], RiderKey.of(left));
  }

  private long priceOfRest(int[] riders, int[] load, long restKey) {
    long price = cache.get(restKey);
    if (price == PriceCache.UNKNOWN) {
      price = new Search(remainder(riders, load)).bestPrice;
      cache.put(restKey, price);
    }
    return price;
  }

  /** Tries every first ride for one remainder. */
  private final class Search {
    private final int[] riders;
    private final int[] load;
    private final int[] bestLoad;
    private boolean bestIsHired;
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
        for (int taken = Math.min(riders[split], vehicleFare.seats()); taken > 0; taken--) {
          load[split] = taken;
          long restKey = RiderKey.changed(key, riders[split], riders[split] - taken);
          if (taken == 1) {
            consider(vehicleFare.fallbackFare(), false, restKey);
          }
          if (vehicles > 0) {
            addWholeTowns(0, taken, 1, restKey);
          }
        }
        load[split] = 0;
      }
    }

    CandidateRide best() {
      return new CandidateRide(bestLoad, bestIsHired);
    }

    private void addWholeTowns(int from, int aboard, int stops, long restKey) {
      consider(vehicleFare.price(aboard, stops), true, restKey);
      int tried = 0;
      for (int town = from; town < riders.length && stops < vehicleFare.maxStops(); town++) {
        int whole = riders[town];
        if (load[town] == 0 && whole != tried && aboard + whole <= vehicleFare.seats()) {
          tried = whole;
          load[town] = whole;
          addWholeTowns(town + 1, aboard + whole, stops + 1, RiderKey.changed(restKey, whole, 0));
          load[town] = 0;
        }
      }
    }

    private void consider(long fare, boolean hired, long restKey) {
      if (fare != VehicleFare.NO_RIDE && fare < bestPrice) {
        long price = fare + after(hired).priceOfRest(riders, load, restKey);
        if (price < bestPrice) {
          bestPrice = price;
          bestIsHired = hired;
          System.arraycopy(load, 0, bestLoad, 0, load.length);
        }
      }
    }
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
