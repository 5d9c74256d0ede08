package org.wardline.rostering.search;

import static org.wardline.rostering.search.OutsidePrices.NO_POOL;

import java.util.Arrays;
import org.wardline.rostering.model.Model;

/**
 * A draft, a market and a temperature: all that a kind of move needs to pick a move and try it.
 *
 * <p>Moves are picked by <em>quotes</em>, which price each person's flip of each slot as if nothing
 * else changed, plus some noise. The pick is then priced exactly, and made if the noise covers it.
 */
final class AnnealingState {
  /** Evenly spread draws from the logistic distribution: heat-bath noise for a yes or no. */
  private static final double[] NOISE = new double[1024];

  private static final double ROUNDING_ERROR = 1e-6;

  static {
    Arrays.setAll(NOISE, i -> StrictMath.log((i + 0.5) / (NOISE.length - i - 0.5)));
  }

  final WorkingRoster draft;
  final Move move = new Move();
  SeededRandom dice = new SeededRandom(0);
  double temperature;

  /** The cost now, less the cost when this was last set to zero. */
  long drift;

  private final int slots;
  private final int shifts;
  private final int[] pools;

  /** By person and slot. NaN where it is not known. */
  private final double[] quotes;

  private OutsidePrices market = OutsidePrices.NONE;
  private double pointPrice;

  AnnealingState(Model model) {
    draft = new WorkingRoster(model);
    slots = model.slots();
    shifts = model.shifts();
    pools = new int[model.people()];
    quotes = new double[model.people() * slots];
  }

  void start(
      long[][] from, LossLimits allowance, OutsidePrices prices, double pricePerPoint, long seed) {
    draft.load(from, allowance);
    Arrays.setAll(pools, prices::pool);
    Arrays.fill(quotes, Double.NaN);
    dice = new SeededRandom(seed);
    market = prices;
    pointPrice = pricePerPoint;
    drift = 0;
  }

  int pool(int person) {
    return pools[person];
  }

  double noise() {
    return temperature * NOISE[(int) (dice.next() >>> 54)];
  }

  /** A cost in the market's money. A hard level outweighs any price. */
  double worth(long cost) {
    return Math.abs(cost) < PackedCost.HARD ? cost * pointPrice : cost * (1 + pointPrice);
  }

  /** The wishes and market prices, but not the rules, of handing a slot over. */
  double quote(int slot, int giver, int taker) {
    double sum = quote(giver, slot) + quote(taker, slot);
    return pools[giver] == NO_POOL || pools[giver] != pools[taker]
        ? sum
        : exactly(slot, giver, taker);
  }

  /** The same for one person who takes the slot up or drops it. */
  double quote(int person, int slot) {
    double quote = quotes[person * slots + slot];
    return Double.isNaN(quote) ? requote(person, slot) : quote;
  }

  /** Makes the move if it improves a hard level or costs no more than the tolerance. */
  void attempt(double tolerance) {
    long change = draft.price(move);
    if (change == WorkingRoster.REFUSED) {
      return;
    }
    double price = worth(change) + tellMarket(true);
    if (price > tolerance + ROUNDING_ERROR) {
      tellMarket(false);
      return;
    }
    draft.commit(move, change);
    drift = Math.max(drift + change, -PackedCost.MOST);
    for (int i = 0; i < move.size; i++) {
      for (long rest = move.flips[i]; rest != 0; rest &= rest - 1) {
        forgetQuotes(move.people[i], move.base + Long.numberOfTrailingZeros(rest));
      }
    }
  }

  private double requote(int person, int slot) {
    double quote = pointPrice * draft.wishesLost(person, slot);
    if (pools[person] != NO_POOL) {
      boolean works = draft.works(person, slot);
      quote += market.change(person, slot, !works);
      market.change(person, slot, works);
    }
    quotes[person * slots + slot] = quote;
    return quote;
  }

  private double exactly(int slot, int giver, int taker) {
    double price = market.change(giver, slot, false) + market.change(taker, slot, true);
    market.change(taker, slot, false);
    market.change(giver, slot, true);
    return price + pointPrice * (draft.wishesLost(giver, slot) + draft.wishesLost(taker, slot));
  }

  /** Shifts of one day may share a price. Any wider sharing only makes some quotes stale. */
  private void forgetQuotes(int person, int slot) {
    quotes[person * slots + slot] = Double.NaN;
    int first = slot - slot % shifts;
    for (int other = 0; pools[person] != NO_POOL && other < pools.length; other++) {
      if (pools[other] == pools[person]) {
        Arrays.fill(quotes, other * slots + first, other * slots + first + shifts, Double.NaN);
      }
    }
  }

  /** Tells the market of the move, or takes it back. */
  private double tellMarket(boolean forwards) {
    double price = 0;
    for (int i = 0; i < move.size; i++) {
      int person = move.people[i];
      for (long rest = pools[person] == NO_POOL ? 0 : move.flips[i]; rest != 0; rest &= rest - 1) {
        int slot = move.base + Long.numberOfTrailingZeros(rest);
        price += market.change(person, slot, draft.works(person, slot) != forwards);
      }
    }
    return price;
  }
}
