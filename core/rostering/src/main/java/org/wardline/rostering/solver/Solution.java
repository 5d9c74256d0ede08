package org.wardline.rostering.solver;

import org.wardline.rostering.model.Evaluation;

/** A roster, one line for each person, and how good it is. Nobody may change the lines. */
public final class Solution {
  private final long[][] lines;
  private final Evaluation verdict;

  Solution(long[][] lines, Evaluation verdict) {
    this.lines = lines;
    this.verdict = verdict;
  }

  public long[][] lines() {
    return lines;
  }

  public Evaluation verdict() {
    return verdict;
  }
}
