package org.wardline.reports.solve;

import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.wardline.planning.solve.TimedSearch;
import org.wardline.rostering.solver.Solver;

/**
 * How a search ended, and what may truly be said of its roster.
 *
 * @param cutShort whether the time limit ended the search
 */
public record SolveOutcome(SolveInput problem, Solver solver, boolean cutShort, List<String> gaps) {
  public static SolveOutcome search(SolveInput problem, BooleanSupplier timeIsUp, int threads) {
    AtomicBoolean cutShort = new AtomicBoolean();
    Solver solver =
        TimedSearch.run(
            problem.model(),
            () -> {
              if (timeIsUp.getAsBoolean()) {
                cutShort.set(true);
              }
              return cutShort.get();
            },
            threads);
    return new SolveOutcome(problem, solver, cutShort.get(), problem.gaps(solver.best()));
  }

  /** What the roster lacks. A search that was cut short does not know why, so it gives no cause. */
  public List<String> warnings() {
    return cutShort && !gaps.isEmpty()
        ? List.of(
            "The time ran out before a complete roster was found. One may still exist, so try a higher --time-limit.")
        : gaps;
  }

  /** Sentences to follow the score, each after a space. */
  public String verdict() {
    if (!gaps.isEmpty()) {
      return cutShort ? " It is unfinished." : " It has gaps.";
    }
    OptionalLong bound = solver.bestPossibleScore();
    if (bound.isPresent() && bound.getAsLong() <= solver.best().evaluation().score()) {
      return " That is proven the best.";
    }
    return (cutShort ? " The time ran out, so a better roster may exist." : "")
        + (bound.isEmpty()
            ? ""
            : " No roster can beat " + problem.describe(bound.getAsLong()) + ".");
  }
}
