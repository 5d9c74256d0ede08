package org.wardline.rostering.planner;

/**
 * A resource that the planner's table has no axis for. The table charges a toll for each unit
 * instead (a Lagrange multiplier), which is tuned a little with every plan.
 */
final class SideLimit {
  final LimitedTotal resource;
  final int[] amountOfChoice;
  private final double[] leastUpTo;
  private final double[] leastFrom;
  double toll;

  /** The beam tracks a limit only once some schedule has been charged for it. */
  boolean tracked;

  SideLimit(LimitedTotal resource, DayOptions options, ScheduleGraph graph) {
    this.resource = resource;
    leastUpTo = new double[resource.cap() + 1];
    leastFrom = new double[resource.cap() + 1];
    amountOfChoice = new int[graph.amountOfChoice.length];
    for (int day = 0; day < options.days(); day++) {
      for (int option = 0; option < options.count(day); option++) {
        amountOfChoice[graph.firstChoice[day] + option] = resource.amount(day, option);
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

  /** What turns the tolls paid for this total into its true penalty. */
  double settlement(int total) {
    return resource.penalty(total) - toll * total;
  }

  double leastSettlement() {
    return settlement(resource.bestTotal(toll, 0));
  }

  /** Readies {@link #leastSettlement(int, int)} for the current toll. */
  void tabulate() {
    double upTo = Double.POSITIVE_INFINITY;
    double from = Double.POSITIVE_INFINITY;
    for (int low = 0, high = resource.cap(); high >= 0; low++, high--) {
      upTo = Math.min(upTo, settlement(low));
      from = Math.min(from, settlement(high));
      leastUpTo[low] = upTo;
      leastFrom[high] = from;
    }
  }

  /** A bound on the settlement of any schedule that has used this much before this day. */
  double leastSettlement(int used, int day) {
    int cap = resource.cap();
    return used > cap
        ? Double.POSITIVE_INFINITY
        : Math.max(leastFrom[used], leastUpTo[Math.min(cap, used + resource.mostFrom(day))]);
  }

  /** How much more a schedule uses than the toll was set for. */
  int excess(int used) {
    return used - resource.bestTotal(toll, used);
  }

  void raiseToll(double change) {
    // Zero is a kink, and often the right toll, so a step does not jump over it.
    toll = toll * (toll + change) < 0 ? 0 : toll + change;
  }
}
