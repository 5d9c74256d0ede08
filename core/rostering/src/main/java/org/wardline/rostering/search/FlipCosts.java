package org.wardline.rostering.search;

import static org.wardline.rostering.search.OutsidePrices.NO_GROUP;
import static org.wardline.rostering.search.SlotCrew.NOBODY;

import java.util.Arrays;
import org.wardline.rostering.model.Model;

/**
 * For each person in a price group and each slot, the cheapest legal way to flip it: alone, or in a
 * swap of any set of days with one person from another group or none. The flip's own outside price
 * is left out, so the result says what that flip is worth to the ward.
 */
final class FlipCosts {
  /** In a large ward, a person's partners are so many positions to either side in the list. */
  private static final int FARTHEST_PARTNER = 32;

  private final AnnealingState state;
  private final WorkingRoster roster;
  private final ScheduleBits schedules;
  private final Model model;
  private final int windowDays;
  private final double excessPrice;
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

  /** A move may pass the limit on the total loss, at this price for each point that it does. */
  FlipCosts(AnnealingState state, Model model, int windowDays, double excessPrice) {
    this.state = state;
    this.roster = state.roster;
    this.schedules = roster.schedules;
    this.model = model;
    this.windowDays = windowDays;
    this.excessPrice = excessPrice;
    least = new double[model.people()][model.slots()];
    days = new Swap[windowDays];
    sets = new Swap[1 << windowDays];
    leastWithDay = new double[windowDays];
    Arrays.setAll(days, day -> new Swap());
    Arrays.setAll(sets, set -> new Swap());
    Arrays.stream(least).forEach(ofPerson -> Arrays.fill(ofPerson, Double.POSITIVE_INFINITY));
  }

  /** By person and slot. It is infinite where no way was found. */
  double[][] find() {
    int people = model.people();
    for (int one = 0; one < people; one++) {
      for (int slot = 0; state.priceGroup(one) != NO_GROUP && slot < model.slots(); slot++) {
        flipAlone(one, slot);
      }
      for (int other = one + 1; other < people; other++) {
        boolean near = Math.min(other - one, people - (other - one)) <= FARTHEST_PARTNER;
        if (near && state.priceGroup(one) != state.priceGroup(other)) {
          for (int first = 0; first < model.days(); first += windowDays) {
            swapDays(one, other, Math.min(first, model.days() - windowDays) * model.shifts());
          }
        }
      }
    }
    return least;
  }

  private void flipAlone(int person, int slot) {
    boolean works = roster.works(person, slot);
    long crew = roster.crews[slot].change(works ? person : NOBODY, works ? NOBODY : person);
    if (crew < PackedCost.HARD && (works || model.mayWork(person, slot))) {
      long rules = schedules.costWith(person, slot, 1) - schedules.cost(person);
      if (rules < PackedCost.HARD) {
        long points = PackedCost.points(crew + rules) + roster.wishesLost(person, slot);
        note(
            person,
            slot,
            state.inMoney(crew + rules) + state.estimate(person, slot) + priceOfExcess(points));
      }
    }
  }

  private void swapDays(int one, int other, int base) {
    int count = swappableDays(one, other, base);
    Arrays.fill(leastWithDay, Double.POSITIVE_INFINITY);
    for (int set = 1; set < 1 << count; set++) {
      // A set is its lowest day plus a smaller set, which has been summed already.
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
            swap.price
                + state.inMoney(rules)
                + priceOfExcess(swap.points + PackedCost.points(rules));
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
    long barred = schedules.barredFromSwap(one, other, base);
    int count = 0;
    for (int day = 0; day < windowDays; day++) {
      long slots = differing & (Bits.lowest(model.shifts()) << (day * model.shifts()));
      if (slots != 0 && (slots & barred) == 0 && estimate(days[count], slots, one, other, base)) {
        count++;
      }
    }
    return count;
  }

  /** Fills the swap in, unless it would leave a crew worse on a hard level. */
  private boolean estimate(Swap swap, long slots, int one, int other, int base) {
    swap.slots = slots;
    swap.price = 0;
    swap.points = 0;
    for (long rest = slots; rest != 0; rest &= rest - 1) {
      int slot = base + Long.numberOfTrailingZeros(rest);
      int giver = roster.works(one, slot) ? one : other;
      long crew = roster.crews[slot].change(giver, one + other - giver);
      if (crew > PackedCost.HARD) {
        return false;
      }
      swap.price += state.inMoney(crew) + state.estimate(one, slot) + state.estimate(other, slot);
      swap.points +=
          PackedCost.points(crew) + roster.wishesLost(one, slot) + roster.wishesLost(other, slot);
    }
    return true;
  }

  private double priceOfExcess(long points) {
    return excessPrice * Math.max(0, points - roster.totalSlack());
  }

  private void note(int person, int slot, double price) {
    if (state.priceGroup(person) != NO_GROUP) {
      double outsidePrice =
          state.estimate(person, slot) - state.inMoney(roster.wishesLost(person, slot));
      least[person][slot] = Math.min(least[person][slot], price - outsidePrice);
    }
  }
}
