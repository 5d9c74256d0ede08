package org.wardline.rostering.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;

/**
 * The linear relaxation in which each person works a mix of schedules, solved by the method of
 * multipliers with column generation, and dives from it to one schedule each.
 *
 * <p>In one round every person asks the planner for a schedule at the limits' prices. Then, several
 * times, every person shifts fractions towards their cheapest schedule and the multipliers follow
 * the prices. A dive goes on with such rounds while a growing pull rewards each person for the
 * slots that they mostly work already, so that the firmest choices settle first and the rest adapt.
 */
final class Relaxation {
  private static final int BALANCINGS_PER_ROUND = 10;
  private static final double MULTIPLIER_STEP = 0.2;

  // These three are in multiples of a typical wish.
  private static final double STIFFNESS = 3;
  private static final double FIRST_PULL = 0.05;
  private static final double FULL_PULL = 1;

  /** A dive ends after so many rounds in which everyone has decided and all hard rules hold. */
  private static final int STABLE_ROUNDS = 3;

  // After a dive in the first days: the rounds for the later days, and the pull that holds the
  // first.
  private static final int ADAPTING_ROUNDS = 3;
  private static final double ADAPTING_PULL = 10;

  private static final double DECIDED = 1e-3;

  private final Model model;
  private final Magnitudes magnitudes;
  private final SearchContext context;
  private final CrewLimits crewLimits;
  private final ScheduleMix[] mixes;

  /** A dive decides only so many days. The later ones stay mixed. */
  private final int firstDays;

  private double stiffness;

  Relaxation(Model model, long[][] start, Magnitudes magnitudes, SearchContext context) {
    this(model, model.days(), start, magnitudes, context);
  }

  Relaxation(
      Model model, int firstDays, long[][] start, Magnitudes magnitudes, SearchContext context) {
    this.firstDays = firstDays;
    this.model = model;
    this.magnitudes = magnitudes;
    this.context = context;
    crewLimits = new CrewLimits(model, magnitudes.weights());
    mixes = new ScheduleMix[model.people()];
    Arrays.setAll(
        mixes, p -> new ScheduleMix(model, p, start[p], crewLimits, magnitudes, context.memory));
  }

  /** Settles and dives once, each in so many rounds. */
  static long[][] solve(
      Model model, long[][] start, int rounds, Magnitudes magnitudes, SearchContext context) {
    Relaxation relaxation = new Relaxation(model, start, magnitudes, context);
    relaxation.settle(rounds, magnitudes.largestWeight());
    return relaxation.dive(rounds);
  }

  /**
   * Moves towards the relaxation's optimum.
   *
   * @param priceError how far the prices may still be from theirs. A high stiffness moves prices
   *     quickly, and a low one lets fractions settle, so the rounds go from the one to the other.
   */
  void settle(int rounds, double priceError) {
    // A random factor makes each dive, and each thread, end on a different roster.
    stiffness = STIFFNESS * magnitudes.typicalWish() * between(0.5, 2, context.random.fraction());
    double first = Math.max(stiffness, priceError / 3);
    for (int i = 0; i < rounds && !context.isDone(); i++) {
      round(0, between(first, stiffness, Math.min(1, 2.0 * i / rounds)));
    }
  }

  /** No roster costs less than this, at the weights of the levels. It is valid at any prices. */
  double bound() {
    double bound = crewLimits.bound() - model.baseScore();
    for (ScheduleMix mix : mixes) {
      if (context.isDone()) {
        return Double.NEGATIVE_INFINITY;
      }
      mix.pull(0, firstDays, context.random);
      bound += mix.generate();
    }
    return bound;
  }

  /**
   * Pulls everyone to one schedule in about so many rounds. Crews may be left breaking hard rules.
   */
  long[][] dive(int rounds) {
    List<Solution> reached = new ArrayList<>(List.of(leading(model)));
    dive(rounds, model, reached::add);
    reached.add(leading(model));
    return Collections.min(reached, Comparator.comparing(Solution::evaluation)).schedules();
  }

  /** Dives in the first days, which have this model of their own. The later days adapt to them. */
  Solution diveFirstDays(int rounds, Model ofFirstDays) {
    double pull = dive(rounds, ofFirstDays, passed -> {});
    for (int i = 0; i < ADAPTING_ROUNDS && !context.isDone(); i++) {
      round(ADAPTING_PULL * pull, stiffness);
    }
    return leading(ofFirstDays);
  }

  /**
   * What the people's rules and wishes and the later days' crews cost, if the mixes are near their
   * best.
   */
  double costWithoutFirstCrews() {
    double cost = crewLimits.settledCost(firstDays, magnitudes.typicalWish());
    for (ScheduleMix mix : mixes) {
      cost += mix.meanCost();
    }
    return cost;
  }

  /**
   * The person's price for each state after the first days, with these rewards for the later slots.
   */
  EndPrice endPrice(int person, IntToDoubleFunction rewardOfSlot) {
    return mixes[person].endPrice(firstDays, rewardOfSlot);
  }

  /** Reports each roster on the way in which everyone has decided, and returns the last pull. */
  private double dive(int rounds, Model ofFirstDays, Consumer<Solution> decided) {
    double growth = StrictMath.pow(FULL_PULL / FIRST_PULL, 1.0 / rounds);
    double pull = FIRST_PULL * magnitudes.typicalWish();
    int stableRounds = 0;
    while (stableRounds < STABLE_ROUNDS
        && pull < magnitudes.weights().uncovered()
        && !context.isDone()) {
      round(pull, Math.max(stiffness, pull));
      // Past the full pull, only stubborn ties and hard limits are left to force.
      pull *= pull < FULL_PULL * magnitudes.typicalWish() ? growth : growth * growth * growth;
      if (undecided() > DECIDED) {
        stableRounds = 0;
        continue;
      }
      Solution leading = leading(ofFirstDays);
      stableRounds += leading.evaluation().keepsAllHardRules() ? 1 : 0;
      decided.accept(leading);
    }
    return pull;
  }

  private void round(double pull, double limitStiffness) {
    crewLimits.setStiffness(limitStiffness);
    for (int person = 0; person < mixes.length && !context.isDone(); person++) {
      mixes[person].pull(pull, firstDays, context.random);
      mixes[person].generate();
      mixes[person].balance();
    }
    for (int sweep = 0; sweep < BALANCINGS_PER_ROUND; sweep++) {
      for (ScheduleMix mix : mixes) {
        mix.balance();
      }
      crewLimits.updateMultipliers(MULTIPLIER_STEP);
    }
  }

  private double undecided() {
    double undecided = 0;
    for (ScheduleMix mix : mixes) {
      undecided += mix.undecided(firstDays);
    }
    return undecided;
  }

  private Solution leading(Model ofFirstDays) {
    long[][] schedules =
        Arrays.stream(mixes)
            .map(mix -> Arrays.copyOf(mix.leadingSchedule(), firstDays))
            .toArray(long[][]::new);
    return new Solution(schedules, context.evaluate(ofFirstDays, schedules));
  }

  /** Interpolates by factors, not by differences. */
  private static double between(double from, double to, double fraction) {
    return from * StrictMath.pow(to / from, fraction);
  }
}
