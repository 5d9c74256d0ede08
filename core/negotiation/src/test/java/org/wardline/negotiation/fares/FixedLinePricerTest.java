package org.wardline.negotiation.fares;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.wardline.negotiation.fares.FareTable.Vehicle;

class FixedLinePricerTest {
  private static final Vehicle OWN_WAY = new Vehicle("fallback", 1, 120, 1, 0, 1);
  private static final Vehicle MINIBUS = new Vehicle("minibus", 11, 150, 2, 50, 4);
  private static final FareTable ARAD = new FareTable(List.of(MINIBUS), OWN_WAY, 3);

  @Example
  void chargesThePapersFareForTenPeopleFromFourTowns() {
    assertThat(exact(ARAD).cheapestRides(4, 3, 2, 1))
        .containsExactly(new PricedRide("minibus", List.of(4, 3, 2, 1), 250));
  }

  @Example
  void hiresNoVehicleForTooFew() {
    assertThat(exact(ARAD).price(2)).isEqualTo(240);
  }

  @Example
  void splitsATownToFillTwoVehicles() {
    assertThat(exact(ARAD).price(13, 9)).isEqualTo(300);
  }

  @Example
  void ridersPastTheLimitOnVehiclesTakeFallbackRides() {
    assertThat(exact(ARAD.limitedTo(1)).price(13, 9)).isEqualTo(150 + 11 * 120);
    assertThat(exact(ARAD.limitedTo(1)).isShortOfVehicles(13, 9)).isTrue();
    assertThat(exact(ARAD.limitedTo(2)).isShortOfVehicles(13, 9)).isFalse();
  }

  @Example
  void onASlopeAnEmptierVehicleCostsLess() {
    TripPricer sloped = TripPricers.create(ARAD, 0.5, Exactness.QUICK);
    assertThat(List.of(sloped.price(1), sloped.price(4), sloped.price(11)))
        .containsExactly(45L, 90L, 150L);
  }

  @Property(seed = "1", tries = 700)
  void agreesWithBruteForce(
      @ForAll("fareTables") FareTable fares,
      @ForAll("trips") int[] riders,
      @ForAll boolean sloped) {
    double slope = sloped ? 0.3 : 0;
    assertThat(TripPricers.create(fares, slope, Exactness.FINAL).price(riders))
        .isEqualTo(bruteForce(fares, slope, riders, new HashMap<>()));
  }

  @Property(seed = "2", tries = 200)
  void itsMixIsLegalAndCostsThePrice(
      @ForAll("fareTables") FareTable fares, @ForAll("trips") int[] riders) {
    assertLegalMix(fares, exact(fares), riders);
  }

  @Example
  void provesEveryTripOfSixtyRidersFromEightTowns() {
    Vehicle coach = new Vehicle("coach", 60, 900, 2, 50, 8);
    VehicleFare widest = new VehicleFare(new FareTable(List.of(coach), OWN_WAY, 3), 0);
    List<String> unproven = new ArrayList<>();
    partitions(
        new int[0],
        60,
        riders -> {
          if (!Exactness.FINAL.covers(riders, widest)) {
            unproven.add(Arrays.toString(riders));
          }
        });
    assertThat(unproven).isEmpty();
    // Six vehicles is the least for 60, and each can keep to the two stops that its fare includes.
    assertThat(exact(ARAD).price(15, 11, 9, 7, 6, 5, 4, 3)).isEqualTo(6 * 150);
  }

  @Example
  void stillCarriesEveryoneOnATripTooLargeToProve() {
    int[] riders = {90, 70, 50, 40, 30, 20, 9, 8, 7, 3, 1};
    TripPricer pricer = TripPricers.create(ARAD, 0, Exactness.QUICK);
    assertThat(pricer.isExact(riders)).isFalse();
    assertLegalMix(ARAD, pricer, riders);
    assertThat(pricer.price(riders)).isLessThan(33 * 150);
    FareTable scarce = ARAD.limitedTo(4);
    assertLegalMix(scarce, TripPricers.create(scarce, 0, Exactness.QUICK), riders);
  }

  private static void assertLegalMix(FareTable fares, TripPricer pricer, int[] riders) {
    List<PricedRide> mix = pricer.cheapestRides(riders);
    int[] carried = new int[riders.length];
    for (PricedRide load : mix) {
      int[] taken = load.riders().stream().mapToInt(Integer::intValue).toArray();
      Arrays.setAll(carried, town -> carried[town] + taken[town]);
      Vehicle vehicle =
          fares.vehicles().stream()
              .filter(v -> v.name().equals(load.vehicle()))
              .findAny()
              .orElse(fares.fallback());
      assertThat(load.cost()).isEqualTo(ridePrice(fares, vehicle, 0, taken));
    }
    assertThat(carried).isEqualTo(riders);
    assertThat(mix.stream().filter(load -> !load.vehicle().equals(FareTable.FALLBACK)).count())
        .isLessThanOrEqualTo(fares.mostVehicles());
    assertThat(mix.stream().mapToLong(PricedRide::cost).sum()).isEqualTo(pricer.price(riders));
  }

  /** Tries every load of every vehicle, with no thought of forests or of alike towns. */
  private static long bruteForce(
      FareTable fares, double slope, int[] riders, Map<String, Long> known) {
    if (Arrays.stream(riders).sum() == 0) {
      return 0;
    }
    String key = Arrays.toString(riders) + fares.mostVehicles();
    Long cached = known.get(key);
    if (cached != null) {
      return cached;
    }
    long best = Integer.MAX_VALUE;
    for (int[] load = new int[riders.length]; advance(load, riders); ) {
      int[] left = riders.clone();
      for (int town = 0; town < left.length; town++) {
        left[town] -= load[town];
      }
      long ownWay = ridePrice(fares, fares.fallback(), slope, load);
      best = Math.min(best, ownWay + bruteForce(fares, slope, left, known));
      FareTable rest = fares.isLimited() ? fares.limitedTo(fares.mostVehicles() - 1) : fares;
      for (Vehicle vehicle : rest.mostVehicles() < 0 ? List.<Vehicle>of() : fares.vehicles()) {
        long ride = ridePrice(fares, vehicle, slope, load);
        best = Math.min(best, ride + bruteForce(rest, slope, left, known));
      }
    }
    known.put(key, best);
    return best;
  }

  private static long ridePrice(FareTable fares, Vehicle vehicle, double slope, int[] load) {
    int aboard = Arrays.stream(load).sum();
    int stops = (int) Arrays.stream(load).filter(n -> n > 0).count();
    boolean hired = !vehicle.equals(fares.fallback());
    boolean tooFew = hired && (slope == 0 ? aboard : vehicle.seats()) < fares.minPassengers();
    return tooFew || aboard > vehicle.seats() || stops > vehicle.maxStops()
        ? Integer.MAX_VALUE
        : Math.round(
            vehicle.fare(stops) * StrictMath.pow((double) aboard / vehicle.seats(), slope));
  }

  private static boolean advance(int[] load, int[] most) {
    for (int town = 0; town < load.length; town++) {
      if (++load[town] <= most[town]) {
        return true;
      }
      load[town] = 0;
    }
    return false;
  }

  private static void partitions(int[] start, int left, Consumer<int[]> each) {
    if (left == 0) {
      each.accept(start);
    }
    int largest = start.length == 0 ? left : Math.min(left, start[start.length - 1]);
    for (int next = largest; next > 0 && next * (8 - start.length) >= left; next--) {
      int[] longer = Arrays.copyOf(start, start.length + 1);
      longer[start.length] = next;
      partitions(longer, left - next, each);
    }
  }

  private static TripPricer exact(FareTable fares) {
    return TripPricers.create(fares, 0, Exactness.FINAL);
  }

  @Provide
  Arbitrary<int[]> trips() {
    return between(0, 4).array(int[].class).ofMinSize(1).ofMaxSize(4);
  }

  @Provide
  Arbitrary<FareTable> fareTables() {
    Arbitrary<Vehicle> vehicles =
        Combinators.combine(
                between(1, 8), between(0, 300), between(0, 3), between(0, 90), between(1, 4))
            .as(
                (seats, fare, included, extra, stops) ->
                    new Vehicle("van" + seats, seats, fare, included, extra, stops));
    return Combinators.combine(
            vehicles.list().ofMaxSize(3).uniqueElements(Vehicle::name),
            between(1, 4),
            Arbitraries.of(FareTable.UNLIMITED, FareTable.UNLIMITED, 0, 1, 2, 3))
        .as((hired, least, most) -> new FareTable(hired, OWN_WAY, least, most));
  }

  private static Arbitrary<Integer> between(int least, int most) {
    return Arbitraries.integers()
        .between(least, most)
        .withDistribution(RandomDistribution.uniform());
  }
}
