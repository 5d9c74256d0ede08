package org.wardline.rostering.search;

import static org.wardline.rostering.search.OutsidePrices.NO_GROUP;

import java.util.Arrays;
import java.util.List;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;

/**
 * A roster, outside prices and a temperature: all that a kind of move needs to pick a move and try
 * it.
 *
 * <p>Moves are picked by <em>estimates</em>, which price each person's flip of each slot as if
 * nothing else changed, plus some noise. The pick is then priced exactly, and made if the noise
 * covers it.
 */
final class AnnealingState {
  private static final int NOISE_BITS = 10;

  /** Evenly spread draws from the logistic distribution: heat-bath noise for a yes or no. */
  private static final double[] NOISE = new double[1 << NOISE_BITS];

  private static final double ROUNDING_ERROR = 1e-6;

  static {
    Arrays.setAll(NOISE, i -> StrictMath.log((i + 0.5) / (NOISE.length - i - 0.5)));
  }

  final WorkingRoster roster;
  final Move move = new Move();
  SeededRandom random = new SeededRandom(0);
  double temperature;

  /** The cost now, less the cost when this was last set to zero. */
  long costChange;

  private final int slots;
  private final int shifts;
  private final int[] priceGroups;

  /** By person and slot. NaN where it is not known. */
  private final double[] estimates;

  private OutsidePrices outsidePrices = OutsidePrices.NONE;
  private double pointPrice;

  AnnealingState(Model model, List<EndPrice> endPrices) {
    roster = new WorkingRoster(model, endPrices);
    slots = model.slots();
    shifts = model.shifts();
    priceGroups = new int[model.people()];
    estimates = new double[model.people() * slots];
  }

  void start(
      long[][] from, LossLimits lossLimits, OutsidePrices prices, double pricePerPoint, long seed) {
    roster.load(from, lossLimits);
    Arrays.setAll(priceGroups, prices::priceGroup);
    Arrays.fill(estimates, Double.NaN);
    random = new SeededRandom(seed);
    outsidePrices = prices;
    pointPrice = pricePerPoint;
    costChange = 0;
  }

  /** Lets go of the outside prices, which may be large and are of no use to the next search. */
  void end() {
    outsidePrices = OutsidePrices.NONE;
  }

  int priceGroup(int person) {
    return priceGroups[person];
  }

  double noise() {
    return temperature * NOISE[(int) (random.next() >>> (Long.SIZE - NOISE_BITS))];
  }

  /** A cost in the money of the outside prices. A hard level outweighs any price. */
  double inMoney(long cost) {
    return Math.abs(cost) < PackedCost.HARD ? cost * pointPrice : cost * (1 + pointPrice);
  }

  /** The wishes and outside prices, but not the rules, of handing a slot over. */
  double estimate(int slot, int giver, int taker) {
    double sum = estimate(giver, slot) + estimate(taker, slot);
    return priceGroups[giver] == NO_GROUP || priceGroups[giver] != priceGroups[taker]
        ? sum
        : priceWithinGroup(slot, giver, taker);
  }

  /** The same for one person who takes the slot up or drops it. */
  double estimate(int person, int slot) {
    double estimate = estimates[person * slots + slot];
    return Double.isNaN(estimate) ? estimateAfresh(person, slot) : estimate;
  }

  /** Makes the move if it improves a hard level or costs no more than the tolerance. */
  void attempt(double tolerance) {
    long change = roster.price(move);
    if (change == WorkingRoster.REFUSED) {
      return;
    }
    double price = inMoney(change) + applyToOutsidePrices(true);
    if (price > tolerance + ROUNDING_ERROR) {
      applyToOutsidePrices(false);
      return;
    }
    roster.commit(move, change);
    costChange = Math.max(costChange + change, -PackedCost.LARGEST);
    for (int i = 0; i < move.size; i++) {
      for (long rest = move.flips[i]; rest != 0; rest &= rest - 1) {
        forgetEstimates(move.people[i], move.base + Long.numberOfTrailingZeros(rest));
      }
    }
  }

  private double estimateAfresh(int person, int slot) {
    double estimate = pointPrice * roster.wishesLost(person, slot);
    if (priceGroups[person] != NO_GROUP) {
      boolean works = roster.works(person, slot);
      estimate += outsidePrices.change(person, slot, !works);
      outsidePrices.change(person, slot, works);
    }
    estimates[person * slots + slot] = estimate;
    return estimate;
  }

  private double priceWithinGroup(int slot, int giver, int taker) {
    double price =
        outsidePrices.change(giver, slot, false) + outsidePrices.change(taker, slot, true);
    outsidePrices.change(taker, slot, false);
    outsidePrices.change(giver, slot, true);
    return price + pointPrice * (roster.wishesLost(giver, slot) + roster.wishesLost(taker, slot));
  }

  /** Shifts of one day may share a price. Any wider sharing only makes some estimates stale. */
  private void forgetEstimates(int person, int slot) {
    estimates[person * slots + slot] = Double.NaN;
    int first = slot - slot % shifts;
    for (int other = 0; priceGroups[person] != NO_GROUP && other < priceGroups.length; other++) {
      if (priceGroups[other] == priceGroups[person]) {
        Arrays.fill(estimates, other * slots + first, other * slots + first + shifts, Double.NaN);
      }
    }
  }

  /** Applies the move to the outside prices, or takes it back, and returns what that costs. */
  private double applyToOutsidePrices(boolean forwards) {
    double price = 0;
    for (int i = 0; i < move.size; i++) {
      int person = move.people[i];
      for (long rest = priceGroups[person] == NO_GROUP ? 0 : move.flips[i];
          rest != 0;
          rest &= rest - 1) {
        int slot = move.base + Long.numberOfTrailingZeros(rest);
        price += outsidePrices.change(person, slot, roster.works(person, slot) != forwards);
      }
    }
    return price;
  }
}
