package org.wardline.bench.bound;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.wardline.bench.bound.PricedTrip.Spend;

/**
 * Branch and bound over the relaxation. A case confines what each trip spends on vehicles, and has
 * prices of its own. The open cases always cover every week, so the lowest of them is a bound.
 */
final class Cases {
  /** So many rounds of moving the prices, by steps that shrink geometrically. */
  private record Climb(int rounds, double firstStep, double lastStep) {
    double step(double progress) {
      return firstStep * Math.pow(lastStep / firstStep, progress);
    }
  }

  private static final Climb FROM_NOTHING = new Climb(5_000, 4, 0.01);
  private static final Climb FROM_PARENT = new Climb(500, 1.2, 0.04);

  /** A trip spends at most so much, or else more. */
  private record Split(int trip, double cost) {}

  @SuppressWarnings("ArrayRecordComponent") // Cases are compared by their bounds alone.
  private record Case(double bound, List<Spend> spends, double[] prices, @Nullable Split split) {}

  private final Relaxation relaxation;
  private final DoubleSupplier budgetUsed;

  private Cases(Relaxation relaxation, DoubleSupplier budgetUsed) {
    this.relaxation = relaxation;
    this.budgetUsed = budgetUsed;
  }

  /** Splits the lowest case until the budget is used up, or its vehicles no longer waver. */
  static double lowest(Relaxation relaxation, DoubleSupplier budgetUsed) {
    return new Cases(relaxation, budgetUsed).search();
  }

  private double search() {
    List<Spend> free = Collections.nCopies(relaxation.trips().size(), Spend.ANY);
    Case unpriced = new Case(relaxation.solve(), free, relaxation.prices(), null);
    PriorityQueue<Case> open = new PriorityQueue<>(Comparator.comparingDouble(Case::bound));
    open.add(climb(unpriced, free, FROM_NOTHING));
    while (true) {
      Case lowest = open.remove();
      Split split = lowest.split();
      if (split == null || budgetUsed.getAsDouble() >= 1) {
        return lowest.bound();
      }
      for (Spend half : lowest.spends().get(split.trip()).halves(split.cost())) {
        List<Spend> spends = new ArrayList<>(lowest.spends());
        spends.set(split.trip(), half);
        open.add(climb(lowest, spends, FROM_PARENT));
      }
    }
  }

  /** The steps shrink faster if the budget would run out first. */
  private Case climb(Case parent, List<Spend> spends, Climb climb) {
    List<PricedTrip> trips = relaxation.trips();
    relaxation.setPrices(parent.prices());
    List<SortedMap<Double, Integer>> seen = new ArrayList<>();
    for (int trip = 0; trip < trips.size(); trip++) {
      trips.get(trip).confine(spends.get(trip));
      seen.add(new TreeMap<>());
    }
    double bound = parent.bound();
    double usedBefore = budgetUsed.getAsDouble();
    double progress = usedBefore < 1 ? 0 : 1;
    for (double round = 1; progress < 1; round++) {
      bound = Math.max(bound, relaxation.solve());
      relaxation.adjust(climb.step(progress));
      for (int trip = 0; trip < trips.size() && progress > 0.5; trip++) {
        seen.get(trip).merge(trips.get(trip).hireCost(), 1, Integer::sum);
      }
      double used = (budgetUsed.getAsDouble() - usedBefore) / (1 - usedBefore);
      progress = Math.max(round / climb.rounds(), used);
    }
    return new Case(bound, spends, relaxation.prices(), widestSplit(seen));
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
