package org.wardline.bench.peers.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import org.wardline.bench.peers.Nurse;

/** The planning entity: one nurse, and the slots that they work. */
@PlanningEntity
public final class NurseWeek {
  static final String VARIABLE = "week";

  final Nurse nurse;
  final WeekScores scores;

  @PlanningVariable Long week;

  NurseWeek(Nurse nurse, WeekScores scores, Long week) {
    this.nurse = nurse;
    this.scores = scores;
    this.week = week;
  }

  boolean mayFlip(long slots) {
    return scores.isLegal(week ^ slots);
  }
}
