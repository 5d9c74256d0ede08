package org.wardline.transport.protocol.pool;

import java.util.List;
import org.wardline.negotiation.seats.PricedTable;
import org.wardline.negotiation.seats.SeatsTable;

/**
 * One alternative for each ward, as a search changes them, and the best such choice on the way. It
 * starts from the alternatives that stand, whose seats the table holds.
 */
final class Combination {
  private final List<WardAlternatives> pool;
  private final PricedTable prices;
  private final double pointPrice;
  private final int[] picks;
  private final long[] trialsByWard;
  private int[] bestPicks;
  private long fares;
  private long points;
  private double bestTotal;
  private long trials;

  Combination(List<WardAlternatives> pool, SeatsTable table, double pointPrice) {
    this.pool = pool;
    this.prices = new PricedTable(table, 0);
    this.pointPrice = pointPrice;
    picks = pool.stream().mapToInt(WardAlternatives::standing).toArray();
    bestPicks = picks.clone();
    trialsByWard = new long[picks.length];
  }

  int wards() {
    return picks.length;
  }

  int choices(int ward) {
    return pool.get(ward).size();
  }

  int pick(int ward) {
    return picks[ward];
  }

  int bestPick(int ward) {
    return bestPicks[ward];
  }

  long trials() {
    return trials;
  }

  long trials(int ward) {
    return trialsByWard[ward];
  }

  /** Against the alternatives that stand. */
  double total() {
    return fares + pointPrice * points;
  }

  /** Gives the ward another alternative, which is one unit of work, and returns the new total. */
  double attempt(int ward, int alternative) {
    trials++;
    trialsByWard[ward]++;
    set(ward, alternative);
    if (total() < bestTotal) {
      bestTotal = total();
      bestPicks = picks.clone();
    }
    return total();
  }

  /** For a choice that has been priced before. */
  void set(int ward, int alternative) {
    WardAlternatives ofWard = pool.get(ward);
    fares += ofWard.exchange(picks[ward], alternative, prices);
    points += ofWard.points(alternative) - ofWard.points(picks[ward]);
    picks[ward] = alternative;
  }
}
