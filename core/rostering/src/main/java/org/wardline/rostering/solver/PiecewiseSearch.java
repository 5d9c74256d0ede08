package org.wardline.rostering.solver;

import java.util.stream.IntStream;
import org.wardline.rostering.model.Model;

/**
 * The search for a model too large for one relaxation. It fills the horizon window by window, and
 * then plans one part after another again.
 */
final class PiecewiseSearch {
  private static final int FILL_ROUNDS = 3;
  private static final int PART_ROUNDS = 12;
  private static final int MENDING_TRIES = 8;

  /** Under a half, so that two threads find people to work on and the groups keep changing. */
  private static final double SHARE_OF_PEOPLE = 0.45;

  private final Solver solver;
  private final Model model;
  private final Magnitudes scale;
  private final SearchContext worker;
  private final SubproblemPicker picker;

  PiecewiseSearch(Solver solver, Model model, Magnitudes scale, SearchContext worker) {
    this.solver = solver;
    this.model = model;
    this.scale = scale;
    this.worker = worker;
    picker = new SubproblemPicker(model, worker.dice);
  }

  void run() {
    fill();
    int count = (int) Math.ceil(SHARE_OF_PEOPLE * model.people());
    while (!worker.isDone()) {
      // Threads start at different people, so that they do not mend the same schedule.
      int first = worker.dice.below(model.people());
      for (int i = 0; i < model.people(); i++) {
        mendShortfall((first + i) % model.people());
      }
      int[] people = solver.borrow(free -> picker.anyOf(free, count));
      replan(people, picker.daysFor(count), PART_ROUNDS);
      solver.giveBack(people);
    }
  }

  /** The windows overlap, and each tally is kept to its share of the horizon so far. */
  private void fill() {
    int length = picker.daysFor(model.people());
    int[] everyone = IntStream.range(0, model.people()).toArray();
    long[][] schedules = new long[model.people()][model.days()];
    for (int from = 0, to = 0; to < model.days() && !worker.isDone(); from = to - length / 4) {
      to = Math.min(model.days(), from + length);
      Subproblem part =
          new Subproblem(model, schedules, everyone, IntStream.range(from, to).toArray());
      Model paced = part.model((double) to / model.days());
      schedules =
          part.merge(
              Relaxation.solve(paced, part.schedules(), FILL_ROUNDS, scale, worker), schedules);
    }
    long[][] filled = schedules;
    solver.offer(best -> filled);
  }

  /** Plans long stretches of one schedule alone, which is cheap, until it meets its minimums. */
  private void mendShortfall(int person) {
    for (int tries = 0; tries < MENDING_TRIES && isShort(person) && !worker.isDone(); tries++) {
      replan(new int[] {person}, 2 * picker.daysFor(model.people()), 1);
    }
  }

  private boolean isShort(int person) {
    return model.evaluate(person, solver.best().schedules()[person]).shortfall() > 0;
  }

  private void replan(int[] people, int days, int rounds) {
    solver.replan(
        new Subproblem(model, solver.best().schedules(), people, picker.anyDays(days)),
        rounds,
        worker);
  }
}
