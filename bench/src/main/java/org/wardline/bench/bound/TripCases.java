package org.wardline.bench.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wardline.bench.bound.PricedTrip.Spend;

/**
 * Branch and bound over the whole week. A case confines what each trip spends on vehicles, and has
 * prices of its own. The open cases always cover every week, so the lowest of them is a bound.
 */
final class TripCases {
  /** In minor units, and far more than the doubles can lose. */
  private static final double ROUNDING_ERROR = 0.01;

  /** For so many times the given rounds, the prices move by steps that shrink geometrically. */
  private record Climb(double times, double firstStep, double lastStep) {
    double[] steps(int rounds) {
      double[] steps = new double[(int) (times * rounds)];
      Arrays.setAll(
          steps, it -> firstStep * Math.pow(lastStep / firstStep, 1.0 * it / steps.length));
      return steps;
    }
  }

  private static final Climb WARM_UP = new Climb(2, 10, 0.05);
  private static final Climb FIRST_CASE = new Climb(1, 0.7, 0.05);
  private static final Climb FROM_PARENT = new Climb(0.15, 1.2, 0.06);

  /** A trip spends at most so much, or else more. */
  private record Split(int trip, double cost) {}

  @SuppressWarnings("ArrayRecordComponent") // Cases are compared by their bounds alone.
  private record Case(double bound, List<Spend> spends, double[] prices, @Nullable Split split) {}

  private final PricedWeek week;
  private final int rounds;
  private final PriorityQueue<Case> open =
      new PriorityQueue<>(Comparator.comparingDouble(Case::bound));

  /** Finds prices for the one case that confines nothing. More rounds find better ones. */
  TripCases(PricedWeek week, int rounds) {
    this.week = week;
    this.rounds = rounds;
    Arrays.stream(WARM_UP.steps(rounds)).forEach(week::warmUp);

    List<Spend> free = Collections.nCopies(week.trips().size(), Spend.ANY);
    open.add(climb(new Case(week.bound(), free, week.prices(), null), free, FIRST_CASE));
  }

  /** In minor units. */
  long bound() {
    // A total is rounded in the same way, and rounding keeps the order.
    return Math.round(open.element().bound() - ROUNDING_ERROR);
  }

  /** False if the lowest case cannot be split, because none of its trips wavers. */
  boolean splitLowest() {
    Split split = open.element().split();
    if (split == null) {
      return false;
    }
    Case lowest = open.remove();
    for (Spend half : lowest.spends().get(split.trip()).halves(split.cost())) {
      List<Spend> spends = new ArrayList<>(lowest.spends());
      spends.set(split.trip(), half);
      open.add(climb(lowest, spends, FROM_PARENT));
    }
    return true;
  }

  private Case climb(Case parent, List<Spend> spends, Climb climb) {
    List<PricedTrip> trips = week.trips();
    week.setPrices(parent.prices());
    List<SortedMap<Double, Integer>> seen = new ArrayList<>();
    for (int trip = 0; trip < trips.size(); trip++) {
      trips.get(trip).confine(spends.get(trip));
      seen.add(new TreeMap<>());
    }
    double[] steps = climb.steps(rounds);
    for (int round = 0; round < steps.length; round++) {
      week.improve(steps[round]);
      for (int trip = 0; trip < trips.size() && round > steps.length / 2; trip++) {
        seen.get(trip).merge(trips.get(trip).hireCost(), 1, Integer::sum);
      }
    }
    double bound = Math.max(parent.bound(), week.bound());
    return new Case(bound, spends, week.prices(), widestSplit(seen));
  }

  /**
   * Where a trip wavered most between spending little and much, or null if none did.
   *
   * @param seen for each trip, the number of rounds in which it spent each amount
   */
  private static @Nullable Split widestSplit(List<SortedMap<Double, Integer>> seen) {
    Split widest = null;
    double most = 0;
    for (int trip = 0; trip < seen.size(); trip++) {
      SortedMap<Double, Integer> rounds = seen.get(trip);
      if (rounds.size() < 2) {
        continue;
      }
      double all = rounds.values().stream().mapToInt(Integer::intValue).sum();
      double mean =
          rounds.entrySet().stream().mapToDouble(e -> e.getKey() * e.getValue()).sum() / all;
      double below = 0;
      for (Map.Entry<Double, Integer> entry : rounds.headMap(rounds.lastKey()).entrySet()) {
        below += (mean - entry.getKey()) * entry.getValue();
        if (below > most) {
          most = below;
          widest = new Split(trip, entry.getKey());
        }
      }
    }
    return widest;
  }
}
