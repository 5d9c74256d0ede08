package org.wardline.rostering.planner;

/** Scratch memory that one thread's planners share, and a count of the work that they do. */
public final class PlannerMemory {
  final BeamSearch beam = new BeamSearch();
  private double[] table = new double[0];
  private long work;

  double[] table(int cells) {
    if (table.length < cells) {
      table = new double[cells];
    }
    return table;
  }

  /** Counts work, in units of about a nanosecond. */
  public void spend(long units) {
    work += units;
  }

  public long spent() {
    return work;
  }
}
