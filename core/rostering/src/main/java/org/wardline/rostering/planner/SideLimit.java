package org.wardline.rostering.planner;

/**
 * A total that the planner's table has no axis for. The table charges a Lagrange multiplier for
 * each unit instead, which is tuned a little with every search.
 */
final class SideLimit {
  final LimitedTotal limited;
  final int[] amountOfChoice;
  private final double[] leastUpTo;
  private final double[] leastFrom;
  double multiplier;

  /** The beam tracks a limit only once some schedule has been charged for it. */
  boolean tracked;

  SideLimit(LimitedTotal limited, DayOptions options, ScheduleGraph graph) {
    this.limited = limited;
    leastUpTo = new double[limited.largestAllowed() + 1];
    leastFrom = new double[limited.largestAllowed() + 1];
    amountOfChoice = new int[graph.amountOfChoice.length];
    for (int day = 0; day < options.days(); day++) {
      for (int option = 0; option < options.count(day); option++) {
        amountOfChoice[graph.firstChoice[day] + option] = limited.amount(day, option);
      }
    }
  }

  int usedBy(int[] choices) {
    int used = 0;
    for (int choice : choices) {
      used += amountOfChoice[choice];
    }
    return used;
  }

  /** What turns the multiplier's charge for this total into its true penalty. */
  double correction(int total) {
    return limited.penalty(total) - multiplier * total;
  }

  double leastCorrection() {
    return correction(limited.bestTotal(multiplier, 0));
  }

  /** Readies {@link #leastCorrection(int, int)} for the current multiplier. */
  void tabulate() {
    double upTo = Double.POSITIVE_INFINITY;
    double from = Double.POSITIVE_INFINITY;
    for (int low = 0, high = limited.largestAllowed(); high >= 0; low++, high--) {
      upTo = Math.min(upTo, correction(low));
      from = Math.min(from, correction(high));
      leastUpTo[low] = upTo;
      leastFrom[high] = from;
    }
  }

  /** A bound on the correction of any schedule that has used this much before this day. */
  double leastCorrection(int used, int day) {
    int largestAllowed = limited.largestAllowed();
    return used > largestAllowed
        ? Double.POSITIVE_INFINITY
        : Math.max(
            leastFrom[used], leastUpTo[Math.min(largestAllowed, used + limited.mostFrom(day))]);
  }

  /** How much more a schedule uses than the multiplier was set for. */
  int excess(int used) {
    return used - limited.bestTotal(multiplier, used);
  }

  void raiseMultiplier(double change) {
    // Zero is a kink, and often the right multiplier, so a step does not jump over it.
    multiplier = multiplier * (multiplier + change) < 0 ? 0 : multiplier + change;
  }
}
