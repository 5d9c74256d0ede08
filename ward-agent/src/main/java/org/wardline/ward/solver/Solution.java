package org.wardline.ward.solver;

import org.wardline.ward.model.Verdict;

/** A roster, one line for each person, and how good it is. Nobody may change the lines. */
public final class Solution {
  private final long[][] lines;
  private final Verdict verdict;

  Solution(long[][] lines, Verdict verdict) {
    this.lines = lines;
    this.verdict = verdict;
  }

  public long[][] lines() {
    return lines;
  }

  public Verdict verdict() {
    return verdict;
  }
}
