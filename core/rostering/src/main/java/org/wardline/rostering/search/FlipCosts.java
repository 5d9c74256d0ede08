package org.wardline.rostering.search;

import static org.wardline.rostering.search.OutsidePrices.NO_POOL;
import static org.wardline.rostering.search.SlotCrew.NOBODY;

import java.util.Arrays;
import org.wardline.rostering.model.Model;

/**
 * For each person in a pool and each slot, the cheapest legal way to flip it: alone, or in a swap
 * of any set of days with one person from another pool or none. The flip's own market price is left
 * out, so the result says what that flip is worth to the ward.
 */
final class FlipCosts {
  /** In a large ward, a person's partners are so many places to either side in the list. */
  private static final int FARTHEST_PARTNER = 32;

  private final AnnealingState walk;
  private final WorkingRoster draft;
  private final ScheduleBits schedules;
  private final Model model;
  private final int windowDays;
  private final double overdraftPrice;
  private final double[][] least;

  /** Some days' swap: its slots, and its price and points lost apart from the people's rules. */
  private static final class Swap {
    long slots;
    double price;
    long points;
  }

  private final Swap[] days;
  private final Swap[] sets;
  private final double[] leastWithDay;

  /** A move may pass the total allowance, at this price for each point that it does. */
  FlipCosts(AnnealingState walk, Model model, int windowDays, double overdraftPrice) {
    this.walk = walk;
    this.draft = walk.draft;
    this.schedules = draft.schedules;
    this.model = model;
    this.windowDays = windowDays;
    this.overdraftPrice = overdraftPrice;
    least = new double[model.people()][model.slots()];
    days = new Swap[windowDays];
    sets = new Swap[1 << windowDays];
    leastWithDay = new double[windowDays];
    Arrays.setAll(days, day -> new Swap());
    Arrays.setAll(sets, set -> new Swap());
    Arrays.stream(least).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
  }

  /** By person and slot. It is infinite where no way was found. */
  double[][] find() {
    int people = model.people();
    for (int one = 0; one < people; one++) {
      for (int slot = 0; walk.pool(one) != NO_POOL && slot < model.slots(); slot++) {
        flipAlone(one, slot);
      }
      for (int other = one + 1; other < people; other++) {
        boolean near = Math.min(other - one, people - (other - one)) <= FARTHEST_PARTNER;
        if (near && walk.pool(one) != walk.pool(other)) {
          for (int first = 0; first < model.days(); first += windowDays) {
            trade(one, other, Math.min(first, model.days() - windowDays) * model.shifts());
          }
        }
      }
    }
    return least;
  }

  private void flipAlone(int person, int slot) {
    boolean works = draft.works(person, slot);
    long crew = draft.crews[slot].change(works ? person : NOBODY, works ? NOBODY : person);
    if (crew < PackedCost.HARD && (works || model.mayWork(person, slot))) {
      long rules = schedules.costWith(person, slot, 1) - schedules.cost(person);
      if (rules < PackedCost.HARD) {
        long points = PackedCost.points(crew + rules) + draft.wishesLost(person, slot);
        note(person, slot, walk.worth(crew + rules) + walk.quote(person, slot) + overdraft(points));
      }
    }
  }

  private void trade(int one, int other, int base) {
    int count = swappableDays(one, other, base);
    Arrays.fill(leastWithDay, Double.POSITIVE_INFINITY);
    for (int set = 1; set < 1 << count; set++) {
      Swap first = days[Integer.numberOfTrailingZeros(set)];
      Swap others = sets[set & (set - 1)];
      Swap swap = sets[set];
      swap.slots = first.slots | others.slots;
      swap.price = first.price + others.price;
      swap.points = first.points + others.points;
      long rules = schedules.costWith(one, base, swap.slots) - schedules.cost(one);
      if (rules < PackedCost.HARD) {
        rules += schedules.costWith(other, base, swap.slots) - schedules.cost(other);
      }
      if (rules < PackedCost.HARD) {
        double price =
            swap.price + walk.worth(rules) + overdraft(swap.points + PackedCost.points(rules));
        for (int rest = set; rest != 0; rest &= rest - 1) {
          int day = Integer.numberOfTrailingZeros(rest);
          leastWithDay[day] = Math.min(leastWithDay[day], price);
        }
      }
    }
    for (int day = 0; day < count; day++) {
      for (long rest = days[day].slots; rest != 0; rest &= rest - 1) {
        note(one, base + Long.numberOfTrailingZeros(rest), leastWithDay[day]);
        note(other, base + Long.numberOfTrailingZeros(rest), leastWithDay[day]);
      }
    }
  }

  private int swappableDays(int one, int other, int base) {
    long held = schedules.worked(one, base);
    long differing = held ^ schedules.worked(other, base);
    long barred = (held & schedules.barred(other, base)) | (~held & schedules.barred(one, base));
    int count = 0;
    for (int day = 0; day < windowDays; day++) {
      long slots = differing & ((-1L >>> -model.shifts()) << (day * model.shifts()));
      if (slots != 0 && (slots & barred) == 0 && quote(days[count], slots, one, other, base)) {
        count++;
      }
    }
    return count;
  }

  /** Fills the swap in, unless it would leave a crew worse on a hard level. */
  private boolean quote(Swap swap, long slots, int one, int other, int base) {
    swap.slots = slots;
    swap.price = 0;
    swap.points = 0;
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      int slot = base + Long.numberOfTrailingZeros(rest);
      int giver = draft.works(one, slot) ? one : other;
      long crew = draft.crews[slot].change(giver, one + other - giver);
      if (crew > PackedCost.HARD) {
        return false;
      }
      swap.price += walk.worth(crew) + walk.quote(one, slot) + walk.quote(other, slot);
      swap.points +=
          PackedCost.points(crew) + draft.wishesLost(one, slot) + draft.wishesLost(other, slot);
    }
    return true;
  }

  private double overdraft(long points) {
    return overdraftPrice * Math.max(0, points - draft.totalSlack());
  }

  private void note(int person, int slot, double price) {
    if (walk.pool(person) != NO_POOL) {
      double inMarket = walk.quote(person, slot) - walk.worth(draft.wishesLost(person, slot));
      least[person][slot] = Math.min(least[person][slot], price - inMarket);
    }
  }
}
