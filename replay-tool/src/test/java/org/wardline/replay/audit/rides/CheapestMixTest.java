package org.wardline.replay.audit.rides;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.planning.Samples.fare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wardline.events.Fare;
import org.wardline.negotiation.fares.Exactness;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.TripPricer;
import org.wardline.negotiation.fares.TripPricers;

class CheapestMixTest {
  @Property(tries = 300, seed = "1")
  void agreesWithTryingEveryLoad(@ForAll long seed) {
    Random random = new Random(seed);
    int vehicles = random.nextBoolean() ? FareTable.UNLIMITED : random.nextInt(4);
    PriceList prices = new PriceList(fares(random, 7), 1 + random.nextInt(4), vehicles);
    // Several trips on one list, so that what is remembered of one serves the next.
    Map<Object, Long> known = new HashMap<>();
    for (int trip = 0; trip < 3; trip++) {
      int[] riders = random.ints(1 + random.nextInt(4), 0, 5).toArray();
      long least =
          everyLoad(prices, Arrays.stream(riders).boxed().toList(), Math.min(vehicles, 16), known);
      assertThat(prices.cheapest().price(riders)).isEqualTo(least);
      assertThat(prices.cheapest().lowerBound(riders)).isLessThanOrEqualTo(least);
    }
  }

  @Property(tries = 30, seed = "2")
  void agreesWithTheAgentsOnLargeTrips(@ForAll long seed) {
    Random random = new Random(seed);
    List<Fare> fares = fares(random, 16);
    int[] riders = random.ints(6, 1, 10).toArray();
    int vehicles = random.nextBoolean() ? FareTable.UNLIMITED : random.nextInt(5);
    TripPricer agents =
        TripPricers.create(
            FareTable.of(fares, "Day", 3).orElseThrow().limitedTo(vehicles), 0, Exactness.FINAL);
    assertThat(new PriceList(fares, 3, vehicles).cheapest().price(riders))
        .isEqualTo(agents.price(riders));
  }

  @Test
  void theAgentsPricesAreExactUpToBothLimitsAtAnyFares() {
    List<Fare> widest = List.of(fare("L", "fallback", 1, 9, 0, 1), fare("L", "bus", 99, 9, 1, 99));
    Map.of(ExactPriceLimit.RUNNING, Exactness.QUICK, ExactPriceLimit.SETTLED, Exactness.FINAL)
        .forEach(
            (exactLimit, exactness) -> {
              TripPricer agents =
                  TripPricers.create(FareTable.of(widest, "Day", 1).orElseThrow(), 0, exactness);
              forEachLargestTrip(
                  exactLimit,
                  new int[0],
                  trip ->
                      assertThat(agents.isExact(trip)).as(() -> Arrays.toString(trip)).isTrue());
            });
  }

  private static void forEachLargestTrip(
      ExactPriceLimit exactLimit, int[] trip, Consumer<int[]> action) {
    int[] more = Arrays.copyOf(trip, trip.length + 1);
    int most = trip.length == 0 ? Integer.MAX_VALUE : trip[trip.length - 1];
    for (more[trip.length] = 1;
        more[trip.length] <= most && exactLimit.covers(more);
        more[trip.length]++) {
      forEachLargestTrip(exactLimit, more, action);
    }
    if (trip.length > 0) {
      int[] fuller = trip.clone();
      fuller[0]++;
      if (!exactLimit.covers(fuller)) {
        action.accept(trip);
      }
    }
  }

  private static List<Fare> fares(Random random, int mostSeats) {
    List<Fare> fares =
        new ArrayList<>(List.of(fare("L", "fallback", 1, random.nextInt(120), 0, 1)));
    for (String vehicle : List.of("taxi", "bus")) {
      int seats = 1 + random.nextInt(mostSeats);
      fares.add(
          fare(
              "L", vehicle, seats, random.nextInt(250), random.nextInt(60), 1 + random.nextInt(4)));
    }
    return fares;
  }

  private static long everyLoad(
      PriceList prices, List<Integer> riders, int vehicles, Map<Object, Long> known) {
    List<Object> key = List.of(riders, vehicles);
    if (known.containsKey(key)) {
      return known.get(key);
    }
    int loads = riders.stream().mapToInt(count -> count + 1).reduce(1, Math::multiplyExact);
    long least = loads == 1 ? 0 : PriceList.IMPOSSIBLE;
    for (int load = 1; load < loads; load++) {
      List<Integer> left = new ArrayList<>();
      int aboard = 0;
      int stops = 0;
      int digits = load;
      for (int count : riders) {
        int taken = digits % (count + 1);
        digits /= count + 1;
        left.add(count - taken);
        aboard += taken;
        stops += Math.min(taken, 1);
      }
      for (String vehicle : List.of("fallback", "taxi", "bus")) {
        long price = prices.price(vehicle, aboard, stops);
        int spare = vehicles - (PriceList.isHired(vehicle) ? 1 : 0);
        if (price < least && spare >= 0) {
          least = Math.min(least, price + everyLoad(prices, left, spare, known));
        }
      }
    }
    known.put(key, least);
    return least;
  }
}
