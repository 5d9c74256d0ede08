package org.wardline.rostering.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalLong;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;

/**
 * The best roster found so far for one model, and the best bound on its score.
 *
 * <p>Several threads may {@link #search} at once, and then share what they find. One search alone,
 * with a limit on work, always gives the same roster for the same seed.
 */
public final class Solver {
  private static final double ROUNDING_ERROR = 1e-4;

  /** Most wards prove their best roster with a small part of this budget. */
  private static final double WORK_PER_CHOICE = 300_000;

  private static final double MOST_WORK = 5e9;

  private final Model model;
  private final Magnitudes magnitudes;
  private final BitSet reserved = new BitSet();
  private volatile Solution best;

  /** No roster costs less, at the weights of the levels. */
  private volatile double bound = Double.NEGATIVE_INFINITY;

  public Solver(Model model) {
    this.model = model;
    magnitudes = Magnitudes.of(model);
    long[][] empty = new long[model.people()][model.days()];
    best = new Solution(empty, model.evaluate(empty));
  }

  /**
   * Searches until nothing better can exist, or until told to stop.
   *
   * @param enough is asked often, with the work that this search has done. A unit of work takes
   *     about a nanosecond.
   */
  public void search(long seed, LongPredicate enough) {
    if (model.people() == 0 || model.slots() == 0) {
      return;
    }
    SearchContext context = new SearchContext(seed, work -> isProvenBest() || enough.test(work));
    if (WholeSearch.fits(model)) {
      new WholeSearch(this, model, magnitudes, context).run();
    } else {
      new PiecewiseSearch(this, model, magnitudes, context).run();
    }
  }

  /** The work that a model of this size gets. An effort above 1 scales it. */
  public static double budget(Model model, double effort) {
    return Math.max(1, effort)
        * Math.min(MOST_WORK, WORK_PER_CHOICE * model.people() * model.slots());
  }

  public Solution best() {
    return best;
  }

  /** A score that no roster which keeps all hard rules can beat, once one is known. */
  public OptionalLong bestPossibleScore() {
    if (bound == Double.NEGATIVE_INFINITY) {
      return OptionalLong.empty();
    }
    long steps =
        (long) Math.floor((ROUNDING_ERROR - bound - model.baseScore()) / magnitudes.scoreStep());
    return OptionalLong.of(model.baseScore() + steps * magnitudes.scoreStep());
  }

  /** Changes the best roster unless that makes it worse, and says whether it got better. */
  synchronized boolean offer(UnaryOperator<long[][]> change) {
    long[][] schedules = change.apply(best.schedules());
    Evaluation evaluation = model.evaluate(schedules);
    int order = evaluation.compareTo(best.evaluation());
    if (order <= 0) {
      best = new Solution(schedules, evaluation);
    }
    return order < 0;
  }

  /** Solves a part, and offers it as a change to whatever roster is the best by then. */
  void replan(Subproblem part, int rounds, SearchContext context) {
    long[][] schedules =
        Relaxation.solve(part.model(1), part.schedules(), rounds, magnitudes, context);
    offer(roster -> part.merge(schedules, roster));
  }

  /**
   * Chooses among the people whom no other thread is planning, or among all if there are none. Two
   * changes to one person's schedule would seldom keep its limits on totals.
   */
  synchronized int[] reserve(UnaryOperator<int[]> choose) {
    boolean anyFree = reserved.cardinality() < model.people();
    int[] people =
        choose.apply(
            IntStream.range(0, model.people()).filter(p -> !anyFree || !reserved.get(p)).toArray());
    Arrays.stream(people).forEach(reserved::set);
    return people;
  }

  synchronized void release(int[] people) {
    Arrays.stream(people).forEach(reserved::clear);
  }

  synchronized void raiseBound(double cost) {
    bound = Math.max(bound, cost);
  }

  /** Whether the bound leaves no room for a better roster. */
  boolean isProvenBest() {
    return magnitudes.weights().of(best.evaluation()) - bound
        < magnitudes.scoreStep() - ROUNDING_ERROR;
  }
}
