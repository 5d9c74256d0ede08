package org.wardline.bench.peers.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import java.util.List;

/** Nurses pass shifts among themselves. Each crew keeps its size, and each week stays legal. */
final class Trade extends AbstractMove<WeekSolution> {
  /** The slots that one nurse gains or loses. */
  record Flip(NurseWeek nurse, long slots) {}

  private final List<Flip> flips;

  Trade(List<Flip> flips) {
    this.flips = flips;
  }

  @Override
  public boolean isMoveDoable(ScoreDirector<WeekSolution> director) {
    return true;
  }

  @Override
  protected void doMoveOnGenuineVariables(ScoreDirector<WeekSolution> director) {
    for (Flip flip : flips) {
      director.beforeVariableChanged(flip.nurse, NurseWeek.VARIABLE);
      flip.nurse.week ^= flip.slots;
      director.afterVariableChanged(flip.nurse, NurseWeek.VARIABLE);
    }
  }
}
