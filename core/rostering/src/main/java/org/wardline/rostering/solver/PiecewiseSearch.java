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
  private static final int SHORTFALL_TRIES = 8;

  /** Under a half, so that two threads find people to work on and the groups keep changing. */
  private static final double SHARE_OF_PEOPLE = 0.45;

  private final Solver solver;
  private final Model model;
  private final Magnitudes magnitudes;
  private final SearchContext context;
  private final SubproblemPicker picker;

  PiecewiseSearch(Solver solver, Model model, Magnitudes magnitudes, SearchContext context) {
    this.solver = solver;
    this.model = model;
    this.magnitudes = magnitudes;
    this.context = context;
    picker = new SubproblemPicker(model, context.random);
  }

  void run() {
    fill();
    int count = (int) Math.ceil(SHARE_OF_PEOPLE * model.people());
    while (!context.isDone()) {
      // Threads start at different people, so that they do not work on the same schedule.
      int first = context.random.below(model.people());
      for (int i = 0; i < model.people(); i++) {
        reduceShortfall((first + i) % model.people());
      }
      int[] people = solver.reserve(free -> picker.anyOf(free, count));
      replan(people, picker.daysFor(count), PART_ROUNDS);
      solver.release(people);
    }
  }

  /** The windows overlap by a quarter, and each limit on a total is scaled to the days so far. */
  private void fill() {
    int length = picker.daysFor(model.people());
    int[] everyone = IntStream.range(0, model.people()).toArray();
    long[][] schedules = new long[model.people()][model.days()];
    for (int from = 0, to = 0; to < model.days() && !context.isDone(); from = to - length / 4) {
      to = Math.min(model.days(), from + length);
      Subproblem part =
          new Subproblem(model, schedules, everyone, IntStream.range(from, to).toArray());
      Model scaled = part.model((double) to / model.days());
      schedules =
          part.merge(
              Relaxation.solve(scaled, part.schedules(), FILL_ROUNDS, magnitudes, context),
              schedules);
    }
    long[][] filled = schedules;
    solver.offer(best -> filled);
  }

  /** Plans long stretches of one schedule alone, which is cheap, until it meets its minimums. */
  private void reduceShortfall(int person) {
    for (int tries = 0; tries < SHORTFALL_TRIES && isShort(person) && !context.isDone(); tries++) {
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
        context);
  }
}
