package org.wardline.rostering.search;

import static org.wardline.rostering.search.SlotCrew.NOBODY;

import java.util.List;
import java.util.OptionalInt;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;

/**
 * Simulated annealing that never worsens a hard level. It keeps its caches from one search to the
 * next, so it serves one thread at a time; what they hold never changes a result.
 *
 * <p>Effort is counted in moves of about equal time. A step that weighs many alternatives at once
 * counts as several.
 */
public final class Annealer {
  /** The days of a week. No move spans more. */
  static final int WEEK = 7;

  /** How often a search at prices comes back to each week of a longer horizon. */
  private static final int PASSES = 4;

  private static final int LONGEST_BLOCK = 4;
  private static final int COOLING_STEPS = 32;

  // How many moves of one person alone take about as long as a swap, and as one link of a chain.
  private static final int MOVES_PER_SWAP = 4;
  private static final int MOVES_PER_LINK = 10;

  private final Model model;
  private final AnnealingState state;
  private final ScheduleBits schedules;
  private final PairSwap pairSwap;
  private final ChainMove chain;
  private final int windowDays;

  // The stretch of days on which moves are made now.
  private int firstDay;
  private int stretchDays;

  public Annealer(Model model) {
    this(model, EndPrice.none(model.people()));
  }

  /** Every search also weighs these prices, one for each person. */
  public Annealer(Model model, List<EndPrice> endPrices) {
    this.model = model;
    state = new AnnealingState(model, endPrices);
    schedules = state.roster.schedules;
    pairSwap = new PairSwap(state);
    chain = new ChainMove(state, model.people());
    int fitting = Long.SIZE / Math.max(1, model.shifts());
    windowDays = Math.min(model.days(), Math.min(WEEK, fitting));
  }

  /**
   * Searches at one temperature, weighing outside prices against points, and returns the roster
   * that it ends on. At zero it is a descent.
   */
  public long[][] searchAtPrices(
      long[][] from,
      LossLimits lossLimits,
      OutsidePrices prices,
      double pointPrice,
      double temperature,
      long moves,
      long seed) {
    state.start(from, lossLimits, prices, pointPrice, seed);
    OptionalInt day = prices.dayInQuestion();
    if (day.isPresent() || model.days() <= WEEK) {
      runInWeekFrom(day.orElse(0) / WEEK * WEEK, moves, temperature);
    } else {
      runWeekByWeek(moves, temperature);
    }
    state.end();
    return snapshot();
  }

  /**
   * Staying in one week for a while keeps its costs in the caches, and most limits count by the
   * week. Each pass ends with seven days from anywhere, so that shifts can also move between weeks.
   */
  private void runWeekByWeek(long moves, double temperature) {
    long movesPerDay = Math.max(1, moves / PASSES / (model.days() + WEEK));
    for (int pass = 0; pass < PASSES; pass++) {
      for (int day = 0; day < model.days(); day += WEEK) {
        runInWeekFrom(day, movesPerDay * Math.min(WEEK, model.days() - day), temperature);
      }
      runInWeekFrom(state.random.below(model.days() - WEEK + 1), movesPerDay * WEEK, temperature);
    }
  }

  private void runInWeekFrom(int day, long moves, double temperature) {
    stretchDays = Math.min(WEEK, model.days());
    firstDay = Math.min(day, model.days() - stretchDays);
    run(moves, temperature);
  }

  /** The {@link FlipCosts} of a roster, whose slots the outside prices must hold. */
  public double[][] flipCosts(
      long[][] roster,
      LossLimits lossLimits,
      OutsidePrices prices,
      double pointPrice,
      double excessPrice) {
    state.start(roster, lossLimits, prices, pointPrice, 0);
    double[][] costs = new FlipCosts(state, model, windowDays, excessPrice).find();
    state.end();
    return costs;
  }

  /** Cools from one temperature to another, in points, and returns the best roster on the way. */
  public long[][] cool(long[][] from, double hot, double cold, long moves, long seed) {
    state.start(from, LossLimits.UNLIMITED, OutsidePrices.NONE, 1, seed);
    long[][] best = snapshot();
    firstDay = 0;
    stretchDays = model.days();
    // The temperature falls by the same factor at each step, and one last step is a descent.
    for (int step = 0; step <= COOLING_STEPS; step++) {
      double temperature = hot * StrictMath.pow(cold / hot, step / (COOLING_STEPS - 1.0));
      run(moves / (COOLING_STEPS + 1), step == COOLING_STEPS ? 0 : temperature);
      if (state.costChange < 0) {
        state.costChange = 0;
        schedules.copyTo(best);
      }
    }
    return best;
  }

  private long[][] snapshot() {
    long[][] copy = new long[model.people()][model.days()];
    schedules.copyTo(copy);
    return copy;
  }

  private void run(long moves, double temperature) {
    int people = model.people();
    if (people == 0 || model.slots() == 0) {
      return;
    }
    state.temperature = temperature;
    SeededRandom random = state.random;
    long window = slotsOfDays(windowDays);
    int drawsAlone = MoveKind.drawsAlone(people, state.roster.crewsAreFixed());
    for (long left = moves; left > 0; ) {
      int one = random.below(people);
      MoveKind kind = MoveKind.of(random.below(MoveKind.DRAWS), drawsAlone);
      int base = windowDays == stretchDays ? firstDay * model.shifts() : firstSlotOf(windowDays);
      if (kind == MoveKind.ALONE) {
        changeAlone(one);
        left--;
      } else if (kind == MoveKind.CHAIN) {
        long worked = schedules.worked(one, base) & window;
        int slot = Long.numberOfTrailingZeros(anyOf(worked));
        left -= 1 + (worked == 0 ? 0 : MOVES_PER_LINK * chain.attempt(one, slot, base, window));
      } else {
        int other = random.below(people - 1);
        other += other >= one ? 1 : 0;
        if (kind == MoveKind.SWAP_SLOTS) {
          // A swap looks only at the first few slots that differ, so it starts at a random one.
          long fromAnySlot = window & Bits.from(random.below(Long.bitCount(window)));
          pairSwap.attempt(one, other, base, fromAnySlot, 1);
        } else {
          pairSwap.attempt(one, other, base, window, model.shifts());
        }
        left -= MOVES_PER_SWAP;
      }
    }
  }

  /** Takes up to two slots of a few days and drops up to two, most often one of each. */
  private void changeAlone(int person) {
    int days = 1 + state.random.below(Math.min(LONGEST_BLOCK, windowDays));
    int base = firstSlotOf(days);
    long block = slotsOfDays(days);
    long worked = schedules.worked(person, base) & block;
    long flips = someOf(block & ~worked & ~schedules.barred(person, base)) | someOf(worked);
    if (flips != 0) {
      state.move.clear(base);
      state.move.swap(flips, person, worked, NOBODY);
      state.attempt(state.noise());
    }
  }

  /**
   * Where a block of so many days starts within the stretch. The ends are favoured, to reach them
   * as often.
   */
  private int firstSlotOf(int days) {
    int day = state.random.below(stretchDays + days - 1) - (days - 1);
    return (firstDay + Math.max(0, Math.min(stretchDays - days, day))) * model.shifts();
  }

  private long slotsOfDays(int days) {
    return Bits.lowest(days * model.shifts());
  }

  /** None of the slots two times in six, one of them three times, and two of them once. */
  private long someOf(long slots) {
    int draw = state.random.below(6);
    long first = draw < 2 ? 0 : anyOf(slots);
    return draw < 5 ? first : first | anyOf(slots ^ first);
  }

  /** One of the slots at random, or zero if there are none. */
  private long anyOf(long slots) {
    for (int skip = state.random.below(Long.bitCount(slots)); skip > 0; skip--) {
      slots &= slots - 1;
    }
    return Long.lowestOneBit(slots);
  }
}
