package org.wardline.transport.protocol.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.fares.FareTable.Vehicle;
import org.wardline.transport.protocol.market.TripForecast.SeatValue;

/** A taxi takes 3 or 4 people from two towns for 100, and a fallback ride costs 60. */
class TripForecastTest {
  private static final FareTable FARES =
      new FareTable(
          List.of(new Vehicle("taxi", 4, 100, 2, 0, 2)),
          new Vehicle("fallback", 1, 60, 1, 0, 1),
          3);

  @Example
  void aSeatThatNobodyElseWantsCostsItsOwnRide() {
    assertThat(pricesForWardA()).containsExactly(60, 60, -20);
  }

  @Example
  void theFirstSeatInAVehicleThatIsNotHiredCostsWhatTheOthersWouldNotCover() {
    assertThat(pricesForWardA(30, 25, 20)).containsExactly(25, 20, 25);
  }

  @Example
  void aSeatInAFullVehicleCostsTheValueOfWhoeverItPushesOut() {
    assertThat(pricesForWardA(55, 50, 45, 10)).startsWith(10, 45);
  }

  @Example
  void cautionRaisesAnEstimateOnlyWhereTheTownsMayNotFitTheVehicles() {
    TripCostEstimates hopeful = new TripCostEstimates(FARES, 4, 0);
    TripCostEstimates cautious = new TripCostEstimates(FARES, 4, 1);

    assertThat(cautious.of(4, 2)).isEqualTo(hopeful.of(4, 2)).isEqualTo(100);
    // Two taxis take 2, 2, 2 and 2, but 3, 2, 2 and 1 only just, and 4, 2, 1 and 1 not at all.
    assertThat(hopeful.of(8, 4)).isEqualTo(200);
    assertThat(cautious.of(8, 4)).isGreaterThan(200);
  }

  @Example
  void atATemperatureASeatCostsWhatItTakesFromEveryChoiceOfOtherRiders() {
    long[] others = {55, 30, 25, -5};
    List<SeatValue> seatValues =
        Arrays.stream(others).mapToObj(value -> new SeatValue("B", value)).toList();
    TripCostEstimates costs = new TripCostEstimates(FARES, 1, 0);
    double[] weights = new double[2];
    for (int seats = 0; seats < weights.length; seats++) {
      for (int set = 0; set < 1 << others.length; set++) {
        int aboard = seats + Integer.bitCount(set);
        long surplus = -costs.of(aboard, Math.min(1, aboard));
        for (int rest = set; rest != 0; rest &= rest - 1) {
          surplus += others[Integer.numberOfTrailingZeros(rest)];
        }
        weights[seats] += Math.exp((double) surplus / 30);
      }
    }

    long[] prices =
        new TripForecast(List.of(seatValues), 12, costs, new SoftMax(30)).prices("A", 0, 1);

    assertThat((double) prices[0]).isCloseTo(30 * Math.log(weights[0] / weights[1]), within(1.5));
  }

  @Property(tries = 300, seed = "1")
  void pricesAreWhatTheBestChoiceOfOtherRidersLoses(@ForAll long seed) {
    Random random = new Random(seed);
    int towns = 1 + random.nextInt(4);
    int mostRiders = 3 + random.nextInt(8);
    List<List<SeatValue>> seatValues = new ArrayList<>();
    for (int town = 0; town < towns; town++) {
      seatValues.add(
          random
              .ints(random.nextInt(4), 0, 80)
              .mapToObj(value -> new SeatValue(random.nextInt(3) == 0 ? "A" : "B", value))
              .toList());
    }
    TripCostEstimates costs = new TripCostEstimates(FARES, towns, 0);
    TripForecast forecast = new TripForecast(seatValues, mostRiders, costs, new SoftMax(0));

    for (int town = 0; town < towns; town++) {
      long[] surpluses = new long[4];
      for (int seats = 0; seats < surpluses.length; seats++) {
        surpluses[seats] = bestOfEverySet(seatValues, town, seats, mostRiders, costs);
      }
      long[] expected = new long[3];
      Arrays.setAll(expected, seat -> surpluses[seat] - surpluses[seat + 1]);
      assertThat(forecast.prices("A", town, 3)).isEqualTo(expected);
    }
  }

  private static long[] pricesForWardA(long... others) {
    List<SeatValue> seatValues =
        Arrays.stream(others).mapToObj(value -> new SeatValue("B", value)).toList();
    return new TripForecast(
            List.of(seatValues), 12, new TripCostEstimates(FARES, 1, 0), new SoftMax(0))
        .prices("A", 0, 3);
  }

  /** Ward A takes so many seats from its town, in place of its values there. */
  private static long bestOfEverySet(
      List<List<SeatValue>> seatValues,
      int ownTown,
      int seats,
      int mostRiders,
      TripCostEstimates costs) {
    record Rider(int town, long value) {}
    List<Rider> riders = new ArrayList<>();
    for (int town = 0; town < seatValues.size(); town++) {
      for (SeatValue seatValue : seatValues.get(town)) {
        if (town != ownTown || !seatValue.ward().equals("A")) {
          riders.add(new Rider(town, seatValue.value()));
        }
      }
    }
    long best = Long.MIN_VALUE;
    for (int set = 0; set < 1 << riders.size(); set++) {
      int entered = seats > 0 ? 1 << ownTown : 0;
      long value = 0;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        Rider rider = riders.get(Integer.numberOfTrailingZeros(rest));
        entered |= 1 << rider.town();
        value += rider.value();
      }
      int aboard = seats + Integer.bitCount(set);
      if (aboard <= mostRiders) {
        best = Math.max(best, value - costs.of(aboard, Integer.bitCount(entered)));
      }
    }
    return best;
  }
}
