package org.wardline.rostering.solver;

/** One schedule that a person might work, with a post chosen for each of its slots. */
final class ScheduleColumn {
  final long[] schedule;
  final int[] slots;

  /** The rows that it adds to, and how much. */
  final int[] rows;

  final double[] amounts;

  /** The person's wishes and penalties. */
  final double cost;

  /** What the dive adds to the cost, to pull the person towards one schedule. */
  double pull;

  /** The fraction of the person that works it. */
  double share;

  /** For how many rounds it has had no share. */
  int idle;

  ScheduleColumn(long[] schedule, int[] slots, int[] rows, double[] amounts, double cost) {
    this.schedule = schedule;
    this.slots = slots;
    this.rows = rows;
    this.amounts = amounts;
    this.cost = cost;
  }

  /** The sum of its amounts, each times its row's entry. */
  double dot(double[] byRow) {
    double sum = 0;
    for (int i = 0; i < rows.length; i++) {
      sum += amounts[i] * byRow[rows[i]];
    }
    return sum;
  }
}
