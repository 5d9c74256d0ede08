package org.wardline.rostering.solver;

import org.wardline.rostering.model.Evaluation;

/** A roster, one schedule for each person, and how good it is. Nobody may change the schedules. */
public final class Solution {
  private final long[][] schedules;
  private final Evaluation evaluation;

  Solution(long[][] schedules, Evaluation evaluation) {
    this.schedules = schedules;
    this.evaluation = evaluation;
  }

  public long[][] schedules() {
    return schedules;
  }

  public Evaluation evaluation() {
    return evaluation;
  }
}
