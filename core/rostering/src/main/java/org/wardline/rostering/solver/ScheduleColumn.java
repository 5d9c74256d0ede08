package org.wardline.rostering.solver;

/**
 * A column of the linear program: one schedule that a person might work, with a post chosen for
 * each of its slots.
 */
final class ScheduleColumn {
  final long[] schedule;
  final int[] slots;

  /** The {@link CrewLimits} that it adds to, and how much. */
  final int[] limits;

  final double[] amounts;

  /** The person's wishes and penalties. */
  final double cost;

  /** What the dive adds to the cost, to pull the person towards one schedule. */
  double pull;

  /** The fraction of the person that works it. */
  double fraction;

  /** For how many rounds it has had no fraction. */
  int idle;

  ScheduleColumn(long[] schedule, int[] slots, int[] limits, double[] amounts, double cost) {
    this.schedule = schedule;
    this.slots = slots;
    this.limits = limits;
    this.amounts = amounts;
    this.cost = cost;
  }

  /** The sum of its amounts, each times its limit's number in the array. */
  double dot(double[] byLimit) {
    double sum = 0;
    for (int i = 0; i < limits.length; i++) {
      sum += amounts[i] * byLimit[limits[i]];
    }
    return sum;
  }
}
