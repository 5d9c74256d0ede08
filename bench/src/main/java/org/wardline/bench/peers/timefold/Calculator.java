package org.wardline.bench.peers.timefold;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link RunningScore} up to date. Nurses are never added or removed. */
public final class Calculator
    implements IncrementalScoreCalculator<WeekSolution, HardSoftLongScore> {
  private @Nullable RunningScore running;

  @Override
  public void resetWorkingSolution(WeekSolution solution) {
    running = solution.scoreAfresh();
  }

  @Override
  public void afterVariableChanged(Object entity, String variable) {
    requireNonNull(running).update((NurseWeek) entity);
  }

  @Override
  public HardSoftLongScore calculateScore() {
    return requireNonNull(running).score();
  }

  @Override
  public void beforeVariableChanged(Object entity, String variable) {}

  @Override
  public void beforeEntityAdded(Object entity) {}

  @Override
  public void afterEntityAdded(Object entity) {}

  @Override
  public void beforeEntityRemoved(Object entity) {}

  @Override
  public void afterEntityRemoved(Object entity) {}
}
