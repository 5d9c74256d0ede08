package org.wardline.negotiation.fares;

import static org.wardline.negotiation.fares.FareTable.FALLBACK;
import static org.wardline.negotiation.fares.FareTable.UNLIMITED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest mix of vehicles and fallback rides for a trip. Not thread-safe.
 *
 * <p>Join each ride to the towns that it enters. Riders can be passed round any cycle of that graph
 * until a stop falls away, at no extra cost, so some cheapest mix is a forest. A forest has a ride
 * that shares at most one town with other rides. It is therefore enough to try rides that take part
 * of one town and the whole of any others, and to remember the price of each remainder.
 *
 * <p>Passing riders round a cycle keeps the vehicles too, so this holds under a limit on them. What
 * a hired vehicle leaves behind is then priced by a pricer with one vehicle fewer.
 */
public final class TripPricer {
  /**
   * One ride of a mix.
   *
   * @param riders how many it takes from each town, in the order that they were given
   */
  public record Load(String vehicle, List<Integer> riders, long cost) {}

  private final VehicleFare tariff;
  private final Exactness exactness;
  private final PriceCache memo = new PriceCache();
  private final int vehicles;
  private final TripPricer unlimited;
  private @Nullable TripPricer withOneFewer;

  public TripPricer(FareTable fares, double slope, Exactness exactness) {
    this.tariff = new VehicleFare(fares, slope);
    this.exactness = exactness;
    this.vehicles = fares.mostVehicles();
    this.unlimited =
        fares.isLimited() ? new TripPricer(fares.limitedTo(UNLIMITED), slope, exactness) : this;
  }

  private TripPricer(TripPricer withOneMore) {
    this.tariff = withOneMore.tariff;
    this.exactness = withOneMore.exactness;
    this.vehicles = withOneMore.vehicles - 1;
    this.unlimited = withOneMore.unlimited;
  }

  /** The price for these riders per town, whose {@link RiderKey} the caller keeps up to date. */
  public long price(int[] riders, long key) {
    long known = memo.get(key);
    return known != PriceCache.UNKNOWN ? known : priceAnew(largestFirst(riders), key);
  }

  public long price(int... riders) {
    return price(riders, RiderKey.of(riders));
  }

  public boolean isExact(int... riders) {
    return exactness.covers(largestFirst(riders), tariff);
  }

  /** Whether the limit on vehicles makes the trip dearer. */
  public boolean isShortOfVehicles(int... riders) {
    return price(riders) > unlimited.price(riders);
  }

  /** The rides that make up the price. */
  public List<Load> mix(int... riders) {
    if (hasVehiclesToSpare(riders)) {
      return unlimited.mix(riders);
    }
    List<Load> rides = new ArrayList<>();
    int[] left = riders.clone();
    for (TripPricer pricer = this; RiderKey.of(left) != RiderKey.EMPTY; ) {
      List<Integer> towns =
          IntStream.range(0, left.length)
              .boxed()
              .sorted(Comparator.comparingInt(town -> -left[town]))
              .toList();
      int[] sorted = largestFirst(left);
      RideLoad ride =
          isExact(sorted)
              ? pricer.new Search(sorted).best()
              : RideLoad.greedy(sorted, tariff, pricer.vehicles > 0);
      Integer[] byTown = new Integer[left.length];
      for (int rank = 0; rank < left.length; rank++) {
        int town = towns.get(rank);
        byTown[town] = rank < ride.load.length ? ride.load[rank] : 0;
        left[town] -= byTown[town];
      }
      rides.add(new Load(ride.vehicle(tariff).name(), List.of(byTown), ride.price(tariff)));
      pricer = pricer.after(ride.hired);
    }
    return rides;
  }

  int remembered() {
    int count = vehicles == UNLIMITED ? 0 : unlimited.remembered();
    for (TripPricer pricer = this; pricer != null; pricer = pricer.withOneFewer) {
      count += pricer.memo.size();
    }
    return count;
  }

  /** Who prices the riders that a ride leaves behind. */
  private TripPricer after(boolean hired) {
    if (!hired || vehicles == UNLIMITED) {
      return this;
    }
    if (withOneFewer == null) {
      withOneFewer = new TripPricer(this);
    }
    return withOneFewer;
  }

  /** Whether there is a limit, and the mix that ignores it keeps it. */
  private boolean hasVehiclesToSpare(int[] riders) {
    return vehicles != UNLIMITED
        && unlimited.mix(riders).stream().filter(it -> !it.vehicle().equals(FALLBACK)).count()
            <= vehicles;
  }

  private long priceAnew(int[] riders, long key) {
    long price = hasVehiclesToSpare(riders) ? unlimited.price(riders, key) : cutAndSolve(riders);
    if (memo.get(key) == PriceCache.UNKNOWN) {
      memo.put(key, price);
    }
    return price;
  }

  private long cutAndSolve(int[] riders) {
    long cut = 0;
    int[] left = riders;
    TripPricer pricer = this;
    while (!exactness.covers(left, tariff)) {
      RideLoad ride = RideLoad.greedy(left, tariff, pricer.vehicles > 0);
      cut += ride.price(tariff);
      left = remainder(left, ride.load);
      pricer = pricer.after(ride.hired);
    }
    return cut + pricer.priceOfRest(left, new int[left.length], RiderKey.of(left));
  }

  private long priceOfRest(int[] riders, int[] load, long restKey) {
    long price = memo.get(restKey);
    if (price == PriceCache.UNKNOWN) {
      price = new Search(remainder(riders, load)).bestPrice;
      memo.put(restKey, price);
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
        for (int taken = Math.min(riders[split], tariff.seats()); taken > 0; taken--) {
          load[split] = taken;
          long restKey = RiderKey.changed(key, riders[split], riders[split] - taken);
          if (taken == 1) {
            consider(tariff.fallback().fare(1), false, restKey);
          }
          if (vehicles > 0) {
            addWholeTowns(0, taken, 1, restKey);
          }
        }
        load[split] = 0;
      }
    }

    RideLoad best() {
      return new RideLoad(bestLoad, bestIsHired);
    }

    private void addWholeTowns(int from, int aboard, int stops, long restKey) {
      consider(tariff.price(aboard, stops), true, restKey);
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
