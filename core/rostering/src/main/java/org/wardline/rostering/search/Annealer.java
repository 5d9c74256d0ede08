package org.wardline.rostering.search;

import static org.wardline.rostering.search.SlotCrew.NOBODY;

import org.wardline.rostering.model.Model;

/**
 * Simulated annealing that never worsens a hard level. It keeps its memo tables from one search to
 * the next, so it serves one thread at a time; what they hold never sways a result.
 *
 * <p>Effort is counted in moves of about equal time. A step that weighs many alternatives at once
 * counts as several.
 */
public final class Annealer {
  private static final int WINDOW_DAYS = 7;
  private static final int LONGEST_BLOCK = 4;
  private static final int COOLING_STEPS = 32;
  private static final int MOVES_PER_TRADE = 4;
  private static final int MOVES_PER_LINK = 10;

  private final Model model;
  private final AnnealingState walk;
  private final ScheduleBits schedules;
  private final PairSwap trade;
  private final ChainMove chain;
  private final int windowDays;

  public Annealer(Model model) {
    this.model = model;
    walk = new AnnealingState(model);
    schedules = walk.draft.schedules;
    trade = new PairSwap(walk);
    chain = new ChainMove(walk, model.people());
    int fitting = Long.SIZE / Math.max(1, model.shifts());
    windowDays = Math.min(model.days(), Math.min(WINDOW_DAYS, fitting));
  }

  /**
   * Walks at one temperature, weighing the market's prices against points, and returns where it
   * ends. At zero it is a descent.
   */
  public long[][] searchAtPrices(
      long[][] from,
      LossLimits allowance,
      OutsidePrices prices,
      double pointPrice,
      double temperature,
      long moves,
      long seed) {
    walk.start(from, allowance, prices, pointPrice, seed);
    run(moves, temperature);
    return snapshot();
  }

  /** The {@link FlipCosts} of a roster, whose slots the market must hold. */
  public double[][] flipCosts(
      long[][] roster,
      LossLimits allowance,
      OutsidePrices prices,
      double pointPrice,
      double overdraftPrice) {
    walk.start(roster, allowance, prices, pointPrice, 0);
    return new FlipCosts(walk, model, windowDays, overdraftPrice).find();
  }

  /** Cools from one temperature to another, in points, and returns the best roster on the way. */
  public long[][] cool(long[][] from, double hot, double cold, long moves, long seed) {
    walk.start(from, LossLimits.UNLIMITED, OutsidePrices.NONE, 1, seed);
    long[][] best = snapshot();
    for (int step = 0; step <= COOLING_STEPS; step++) {
      double temperature = hot * StrictMath.pow(cold / hot, step / (COOLING_STEPS - 1.0));
      run(moves / (COOLING_STEPS + 1), step == COOLING_STEPS ? 0 : temperature);
      if (walk.drift < 0) {
        walk.drift = 0;
        schedules.copyTo(best);
      }
    }
    return best;
  }

  private long[][] snapshot() {
    long[][] roster = new long[model.people()][model.days()];
    schedules.copyTo(roster);
    return roster;
  }

  private void run(long moves, double temperature) {
    int people = model.people();
    if (people == 0 || model.slots() == 0) {
      return;
    }
    walk.temperature = temperature;
    SeededRandom dice = walk.dice;
    long window = slotsOfDays(windowDays);
    // Of 32 steps, so many change one person alone. A quarter of the others are chains.
    int alone = people == 1 ? 32 : walk.draft.isTight() ? 0 : 16;
    for (long left = moves; left > 0; ) {
      int one = dice.below(people);
      int kind = dice.below(32);
      int base = windowDays == model.days() ? 0 : firstSlotOf(windowDays);
      if (kind < alone) {
        changeAlone(one);
        left--;
      } else if (kind % 4 == 0) {
        long worked = schedules.worked(one, base) & window;
        int slot = Long.numberOfTrailingZeros(anyOf(worked));
        left -= 1 + (worked == 0 ? 0 : MOVES_PER_LINK * chain.attempt(one, slot, base, window));
      } else {
        int other = dice.below(people - 1);
        other += other >= one ? 1 : 0;
        if (kind == 31) {
          trade.attempt(one, other, base, window & (-1L << dice.below(Long.bitCount(window))), 1);
        } else {
          trade.attempt(one, other, base, window, model.shifts());
        }
        left -= MOVES_PER_TRADE;
      }
    }
  }

  /** Takes up to two slots of a few days and drops up to two, most often one of each. */
  private void changeAlone(int person) {
    int days = 1 + walk.dice.below(Math.min(LONGEST_BLOCK, windowDays));
    int base = firstSlotOf(days);
    long block = slotsOfDays(days);
    long worked = schedules.worked(person, base) & block;
    long flips = someOf(block & ~worked & ~schedules.barred(person, base)) | someOf(worked);
    if (flips != 0) {
      walk.move.clear(base);
      walk.move.swap(flips, person, worked, NOBODY);
      walk.attempt(walk.noise());
    }
  }

  /** Where a stretch of so many days starts. The ends are favoured, to reach them as often. */
  private int firstSlotOf(int days) {
    int day = walk.dice.below(model.days() + days - 1) - (days - 1);
    return Math.max(0, Math.min(model.days() - days, day)) * model.shifts();
  }

  private long slotsOfDays(int days) {
    return -1L >>> -(days * model.shifts());
  }

  private long someOf(long slots) {
    int draw = walk.dice.below(6);
    long first = draw < 2 ? 0 : anyOf(slots);
    return draw < 5 ? first : first | anyOf(slots ^ first);
  }

  private long anyOf(long slots) {
    for (int skip = walk.dice.below(Long.bitCount(slots)); skip > 0; skip--) {
      slots &= slots - 1;
    }
    return slots & -slots;
  }
}
