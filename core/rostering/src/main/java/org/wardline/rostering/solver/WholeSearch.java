package org.wardline.rostering.solver;

import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.search.Annealer;

/**
 * The search for a model that fits one relaxation. It dives, slower each time, and after each dive
 * it anneals the result and plans fractions of the best roster again.
 */
final class WholeSearch {
  /** Slots times days, which one planner's time and memory grow with. */
  private static final long LARGEST_SCHEDULE = 300_000;

  /** The same for all people together. */
  private static final long LARGEST_MODEL = 30_000_000;

  private static final int FIRST_ROUNDS = 12;
  private static final int MOST_ROUNDS = 50;
  private static final int PART_ROUNDS = 25;
  private static final double LEAST_ANNEALING = 0.1;
  private static final double MOST_ANNEALING = 4;
  private static final double GROWTH_ON_SUCCESS = 3;
  private static final double DECAY_ON_FAILURE = 0.7;
  private static final long LEAST_WORK_PER_PERSON = 100_000;
  private static final long LEAST_WORK_PER_MOVE = 100;

  // Temperatures, measured by a typical wish.
  private static final double LOWEST_START_IN_WISHES = 0.3;
  private static final int END_TEMPERATURES_PER_WISH = 10;

  private final Solver solver;
  private final Model model;
  private final Magnitudes magnitudes;
  private final SearchContext context;
  private @Nullable Annealer annealer;

  /** Annealing's work for each unit of a dive's. It grows while annealing does better. */
  private double annealing = 2 * LEAST_ANNEALING;

  WholeSearch(Solver solver, Model model, Magnitudes magnitudes, SearchContext context) {
    this.solver = solver;
    this.model = model;
    this.magnitudes = magnitudes;
    this.context = context;
  }

  static boolean fits(Model model) {
    long size = (long) model.slots() * model.days();
    return size <= LARGEST_SCHEDULE && size * model.people() <= LARGEST_MODEL;
  }

  void run() {
    Relaxation relaxation = new Relaxation(model, solver.best().schedules(), magnitudes, context);
    SubproblemPicker picker = new SubproblemPicker(model, context.random);
    double priceError = magnitudes.largestWeight();
    for (int rounds = FIRST_ROUNDS; !context.isDone(); rounds = Math.min(2 * rounds, MOST_ROUNDS)) {
      long before = context.spent();
      relaxation.settle(rounds, priceError);
      solver.raiseBound(relaxation.bound());
      long[][] schedules = relaxation.dive(rounds);
      solver.offer(best -> schedules);
      long work = context.spent() - before;
      // With gaps the bound proves nothing: it weighs the levels, and does not rank them.
      if (!solver.isProvenBest() || !solver.best().evaluation().keepsAllHardRules()) {
        anneal(schedules, work);
      }
      long end = context.spent() + (rounds == MOST_ROUNDS ? work : 0);
      while (context.spent() < end && !context.isDone()) {
        solver.replan(picker.fraction(solver.best().schedules()), PART_ROUNDS, context);
      }
      if (solver.best().evaluation().keepsAllHardRules()) {
        priceError = rounds == MOST_ROUNDS ? 0 : priceError / 3;
      } else {
        priceError = magnitudes.weights().uncovered();
      }
    }
  }

  /** Corrects what a dive left broken, and honours rules that the planner cannot read. */
  private void anneal(long[][] schedules, long workOfDive) {
    if (annealer == null) {
      annealer = new Annealer(model);
    }
    double share = context.isDone() ? LEAST_ANNEALING : annealing;
    long work = Math.max((long) (share * workOfDive), LEAST_WORK_PER_PERSON * model.people());
    // On a longer horizon a move misses the cache more often, and each miss reads more days.
    long moves = work / Math.max(LEAST_WORK_PER_MOVE, 2L * model.days() * model.days());
    // A longer annealing has time to cool from a higher temperature.
    double hot =
        magnitudes.typicalWish()
            * (LOWEST_START_IN_WISHES + 2 * annealing * context.random.fraction());
    long[][] cooled =
        annealer.cool(
            schedules,
            hot,
            magnitudes.typicalWish() / END_TEMPERATURES_PER_WISH,
            moves,
            context.random.next());
    context.memory.spend(work);
    boolean better = solver.offer(best -> cooled);
    annealing =
        Math.max(
            LEAST_ANNEALING,
            Math.min(MOST_ANNEALING, annealing * (better ? GROWTH_ON_SUCCESS : DECAY_ON_FAILURE)));
  }
}
