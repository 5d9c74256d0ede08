package org.wardline.ward.plan;

/** Scratch memory that one thread's planners share, and a count of the work that they do. */
public final class Workspace {
  final Beam beam = new Beam();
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
