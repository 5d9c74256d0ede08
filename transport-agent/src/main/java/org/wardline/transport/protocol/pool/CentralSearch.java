package org.wardline.transport.protocol.pool;

import java.util.SplittableRandom;
import org.wardline.events.PoolSearch;

/** The three ways to look for the best combination, within a budget of trials. */
final class CentralSearch {
  private static final int NEIGHBOURS_PER_STEP = 100;

  private final Combination combination;
  private final long budget;
  private final SplittableRandom random;

  CentralSearch(Combination combination, long budget, SplittableRandom random) {
    this.combination = combination;
    this.budget = budget;
    this.random = random;
  }

  /** Whether the budget is sure to cover every combination. */
  boolean canBeComplete() {
    // A combination is passed again on the way to those that change more wards.
    double trials = combination.wards();
    for (int ward = 0; ward < combination.wards(); ward++) {
      trials *= combination.choices(ward);
    }
    return trials <= budget;
  }

  void run(PoolSearch method) {
    switch (method) {
      case COMPLETE -> enumerate();
      case HILL_CLIMBING -> climb();
      case TABU -> searchWithTabu();
    }
  }

  private boolean hasBudget() {
    return combination.trials() < budget;
  }

  /** Changes one ward, then two, and so on, so that it does its best even if it is cut short. */
  private void enumerate() {
    for (int changes = 1; changes <= combination.wards(); changes++) {
      enumerate(0, changes);
    }
  }

  private void enumerate(int firstWard, int changes) {
    for (int ward = firstWard; changes > 0 && ward + changes <= combination.wards(); ward++) {
      int standing = combination.pick(ward);
      for (int other = 0; other < combination.choices(ward) && hasBudget(); other++) {
        if (other != standing) {
          combination.attempt(ward, other);
          enumerate(ward + 1, changes - 1);
          combination.set(ward, standing);
        }
      }
    }
  }

  private void climb() {
    while (hasBudget()) {
      int ward = random.nextInt(combination.wards());
      int before = combination.pick(ward);
      double total = combination.total();
      if (combination.attempt(ward, random.nextInt(combination.choices(ward))) > total) {
        combination.set(ward, before);
      }
    }
  }

  /** Takes the best of some neighbours, even uphill. The ward that moved then stays for a while. */
  private void searchWithTabu() {
    int tenure = combination.wards() / 4;
    long[] freeAt = new long[combination.wards()];
    for (long step = 0; hasBudget(); step++) {
      int bestWard = -1;
      int bestAlternative = -1;
      double bestTotal = Double.POSITIVE_INFINITY;
      for (int tried = 0; tried < NEIGHBOURS_PER_STEP && hasBudget(); tried++) {
        int ward = random.nextInt(combination.wards());
        int before = combination.pick(ward);
        int other = random.nextInt(combination.choices(ward));
        // Tabu neighbours are priced too: one that beats the best so far is remembered.
        double total = combination.attempt(ward, other);
        combination.set(ward, before);
        if (other != before && freeAt[ward] <= step && total < bestTotal) {
          bestWard = ward;
          bestAlternative = other;
          bestTotal = total;
        }
      }
      if (bestWard >= 0) {
        combination.set(bestWard, bestAlternative);
        freeAt[bestWard] = step + 2 + tenure;
      }
    }
  }
}
