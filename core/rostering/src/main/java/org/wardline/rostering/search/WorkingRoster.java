package org.wardline.rostering.search;

import java.util.Arrays;
import java.util.List;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;

/** A roster under search. It prices a move without making it, and without allocating. */
final class WorkingRoster {
  /** The price of a move that would worsen a hard level or pass a loss limit. */
  static final long REFUSED = Long.MAX_VALUE;

  // All the crews share one cache, so a model with more slots needs a larger one.
  private static final int LOG2_SMALL_CACHE = 12;
  private static final int LOG2_LARGE_CACHE = 16;

  final ScheduleBits schedules;
  final SlotCrew[] crews;
  private final Model model;

  /** How many more points each person may lose, and all together. */
  private final long[] slack;

  private long totalSlack;

  // For each person of the move that was priced last.
  private final long[] newCosts = new long[2 * Long.SIZE];
  private final long[] losses = new long[2 * Long.SIZE];

  /** The part of that move's price that is no loss. */
  private long endPriceChange;

  WorkingRoster(Model model, List<EndPrice> endPrices) {
    this.model = model;
    schedules = new ScheduleBits(model, endPrices);
    CostCache cache =
        new CostCache(model.slots() <= Long.SIZE ? LOG2_SMALL_CACHE : LOG2_LARGE_CACHE);
    crews = new SlotCrew[model.slots()];
    Arrays.setAll(crews, slot -> new SlotCrew(model, slot, cache));
    slack = new long[model.people()];
  }

  void load(long[][] roster, LossLimits lossLimits) {
    schedules.load(roster);
    for (int slot = 0; slot < crews.length; slot++) {
      crews[slot].load(schedules, slot);
    }
    Arrays.setAll(slack, lossLimits.ofPerson());
    totalSlack = lossLimits.total();
  }

  /** Whether only moves that keep the size of every crew can be legal. */
  boolean crewsAreFixed() {
    for (SlotCrew crew : crews) {
      if (!crew.hasFixedSize()) {
        return false;
      }
    }
    return true;
  }

  /** The change in cost, or {@link #REFUSED}. */
  long price(Move move) {
    long change = 0;
    endPriceChange = 0;
    for (int i = 0; i < move.size; i++) {
      int person = move.people[i];
      newCosts[i] = schedules.costWith(person, move.base, move.flips[i]);
      long own = newCosts[i] - schedules.cost(person);
      for (long rest = move.flips[i]; rest != 0; rest &= rest - 1) {
        own += wishesLost(person, move.base + Long.numberOfTrailingZeros(rest));
      }
      if (own > PackedCost.BREACH / 2) {
        return REFUSED;
      }
      long ofEndPrice = schedules.endPriceChange(person, move.base, move.flips[i]);
      losses[i] = PackedCost.points(own) - ofEndPrice;
      if (losses[i] > slack[person]) {
        return REFUSED;
      }
      endPriceChange += ofEndPrice;
      change += own;
    }
    for (int i = 0; i < move.handovers; i++) {
      change += crews[move.base + move.slots[i]].change(move.givers[i], move.takers[i]);
      if (change > PackedCost.LARGEST) {
        return REFUSED;
      }
    }
    return change > PackedCost.HARD || PackedCost.points(change) - endPriceChange > totalSlack
        ? REFUSED
        : change;
  }

  /** Makes the move that was priced last, at that price. */
  void commit(Move move, long change) {
    for (int i = 0; i < move.handovers; i++) {
      crews[move.base + move.slots[i]].replace(move.givers[i], move.takers[i]);
    }
    for (int i = 0; i < move.size; i++) {
      schedules.flip(move.people[i], move.base, move.flips[i], newCosts[i]);
      slack[move.people[i]] -= losses[i];
    }
    totalSlack -= PackedCost.points(change) - endPriceChange;
  }

  long totalSlack() {
    return totalSlack;
  }

  boolean works(int person, int slot) {
    return schedules.works(person, slot);
  }

  /** The points lost if the person drops a slot that they work, or takes one that they do not. */
  int wishesLost(int person, int slot) {
    return works(person, slot) ? model.points(person, slot) : -model.points(person, slot);
  }
}
