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
  private static final long LARGEST = 30_000_000;

  private static final int FIRST_ROUNDS = 12;
  private static final int MOST_ROUNDS = 50;
  private static final int PART_ROUNDS = 25;
  private static final double LEAST_ANNEALING = 0.1;
  private static final double MOST_ANNEALING = 4;
  private static final long LEAST_WORK_PER_PERSON = 100_000;

  private final Solver solver;
  private final Model model;
  private final Magnitudes scale;
  private final SearchContext worker;
  private @Nullable Annealer annealer;

  /** Annealing's work for each unit of a dive's. It grows while annealing does better. */
  private double annealing = 2 * LEAST_ANNEALING;

  WholeSearch(Solver solver, Model model, Magnitudes scale, SearchContext worker) {
    this.solver = solver;
    this.model = model;
    this.scale = scale;
    this.worker = worker;
  }

  static boolean fits(Model model) {
    long schedule = (long) model.slots() * model.days();
    return schedule <= LARGEST_SCHEDULE && schedule * model.people() <= LARGEST;
  }

  void run() {
    Relaxation relaxation = new Relaxation(model, solver.best().schedules(), scale, worker);
    SubproblemPicker picker = new SubproblemPicker(model, worker.dice);
    double reach = scale.large();
    for (int rounds = FIRST_ROUNDS; !worker.isDone(); rounds = Math.min(2 * rounds, MOST_ROUNDS)) {
      long before = worker.spent();
      relaxation.settle(rounds, reach);
      solver.raiseBound(relaxation.bound());
      long[][] schedules = relaxation.dive(rounds);
      solver.offer(best -> schedules);
      long work = worker.spent() - before;
      // With gaps the bound proves nothing: it weighs the levels, and does not rank them.
      if (!solver.isSettled() || !solver.best().evaluation().keepsAllHardRules()) {
        anneal(schedules, work);
      }
      long end = worker.spent() + (rounds == MOST_ROUNDS ? work : 0);
      while (worker.spent() < end && !worker.isDone()) {
        solver.replan(picker.fraction(solver.best().schedules()), PART_ROUNDS, worker);
      }
      if (solver.best().evaluation().keepsAllHardRules()) {
        reach = rounds == MOST_ROUNDS ? 0 : reach / 3;
      } else {
        reach = scale.weights().uncovered();
      }
    }
  }

  /** Mends what a dive left broken, and honours rules that the planner cannot read. */
  private void anneal(long[][] schedules, long workOfDive) {
    if (annealer == null) {
      annealer = new Annealer(model);
    }
    double share = worker.isDone() ? LEAST_ANNEALING : annealing;
    long work = Math.max((long) (share * workOfDive), LEAST_WORK_PER_PERSON * model.people());
    long moves = work / Math.max(100, 2L * model.days() * model.days());
    double hot = scale.small() * (0.3 + 2 * annealing * worker.dice.fraction());
    long[][] cooled = annealer.cool(schedules, hot, scale.small() / 10, moves, worker.dice.next());
    worker.workspace.spend(work);
    boolean better = solver.offer(best -> cooled);
    annealing = Math.max(LEAST_ANNEALING, Math.min(MOST_ANNEALING, annealing * (better ? 3 : 0.7)));
  }
}
