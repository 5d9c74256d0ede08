package org.wardline.rostering.planner;

import java.util.Arrays;
import java.util.List;

/**
 * Searches a graph forwards for the cheapest path that keeps the side limits, guided by a filled
 * table. Each day it keeps only the most promising paths, and it is exact if it never drops one.
 */
final class BeamSearch {
  /** How many paths are kept each day. */
  private static final int WIDTH = 24;

  /** An odd number with well-mixed bits, which folds several totals into one key. */
  private static final long KEY_MULTIPLIER = 0x2545F4914F6CDD1DL;

  // Units of work, as PlannerMemory counts them.
  private static final long WORK_PER_ARC = 8;
  private static final long WORK_PER_EXTENSION = 40;
  private static final long WORK_PER_SORTED_PATH = 40;

  /** The graph, the table filled for it at these costs, and the limits to enforce. */
  static final class Problem {
    final ScheduleGraph graph;
    final double[] table;
    final double[] costOfChoice;
    final SideLimit[] side;

    Problem(ScheduleGraph graph, double[] table, double[] costOfChoice, List<SideLimit> side) {
      this.graph = graph;
      this.table = table;
      this.costOfChoice = costOfChoice;
      this.side = side.toArray(SideLimit[]::new);
    }
  }

  /**
   * A path from the start. Its cost includes the multipliers' charges, and no way to complete it
   * costs less than its estimate.
   */
  private static final class PartialPath {
    int parent;
    int choice;
    int node;
    int used;
    double cost;
    double estimate;
  }

  private final KeyNumbering seen = new KeyNumbering();
  private PartialPath[] paths = new PartialPath[0];
  private double[] estimates = new double[0];

  /** For each kept path, what it has used of each side limit. */
  private int[] sideUsed = new int[0];

  private int size;
  private double bound;
  private long work;

  /**
   * Looks for a path that costs less than the limit, and writes its choices.
   *
   * @return its cost, or infinity if none was found
   */
  double search(Problem problem, double limit, int[] choices) {
    SideLimit[] side = problem.side;
    if (sideUsed.length < (choices.length * WIDTH + 1) * side.length) {
      sideUsed = new int[(choices.length * WIDTH + 1) * side.length];
    }
    Arrays.fill(sideUsed, 0, side.length, 0);
    double leastCorrection = 0;
    for (SideLimit each : side) {
      each.tabulate();
      leastCorrection += each.leastCorrection(0, 0);
    }
    bound = limit;
    work = 0;
    path(0);
    size = 1;
    int today = 0;
    for (int day = 0; day < choices.length; day++) {
      int tomorrow = size;
      seen.clear();
      for (int parent = today; parent < tomorrow; parent++) {
        extend(problem, parent, day, tomorrow, leastCorrection, limit);
      }
      keepBest(tomorrow);
      for (int at = tomorrow; at < size; at++) {
        for (int i = 0; i < side.length; i++) {
          sideUsed[at * side.length + i] = usedAfter(paths[at].parent, paths[at].choice, side, i);
        }
      }
      today = tomorrow;
    }
    return finish(problem, today, limit, choices);
  }

  /** After a search: no path that keeps the limits costs less than this. */
  double bound() {
    return bound;
  }

  long work() {
    return work;
  }

  private void extend(
      Problem problem, int parent, int day, int tomorrow, double leastCorrection, double limit) {
    ScheduleGraph graph = problem.graph;
    SideLimit[] side = problem.side;
    PartialPath from = paths[parent];
    for (int arc = graph.firstArc[from.node]; arc < graph.firstArc[from.node + 1]; arc++) {
      int choice = graph.choiceOfArc[arc];
      int node = graph.targetOfArc[arc];
      int used = from.used + graph.amountOfChoice[choice];
      double cost = from.cost + graph.costOfArc[arc] + problem.costOfChoice[choice];
      double estimate = cost + graph.costToEnd(problem.table, node, used);
      work += WORK_PER_ARC;
      if (estimate + leastCorrection >= limit) {
        continue;
      }
      work += WORK_PER_EXTENSION;
      long key = 0;
      for (int i = 0; i < side.length; i++) {
        int total = usedAfter(parent, choice, side, i);
        estimate += side[i].leastCorrection(total, day + 1);
        key = (key + total) * KEY_MULTIPLIER;
      }
      if (estimate >= limit) {
        continue;
      }
      // Paths that reach the same node with the same totals share a key, and the cheapest stays.
      int at = tomorrow + seen.number(key + ((long) node << 32) + used);
      PartialPath path = path(at);
      if (at == size || cost < path.cost) {
        size = Math.max(size, at + 1);
        path.parent = parent;
        path.choice = choice;
        path.node = node;
        path.used = used;
        path.cost = cost;
        path.estimate = estimate;
      }
    }
  }

  private int usedAfter(int parent, int choice, SideLimit[] side, int i) {
    return sideUsed[parent * side.length + i] + side[i].amountOfChoice[choice];
  }

  private void keepBest(int first) {
    int count = size - first;
    if (count <= WIDTH) {
      return;
    }
    for (int i = 0; i < count; i++) {
      estimates[i] = paths[first + i].estimate;
    }
    Arrays.sort(estimates, 0, count);
    work += WORK_PER_SORTED_PATH * count;
    double cut = estimates[WIDTH];
    bound = Math.min(bound, cut);
    int ties = 0;
    while (ties < WIDTH && estimates[WIDTH - 1 - ties] == cut) {
      ties++;
    }
    int kept = first;
    for (int at = first; at < size; at++) {
      PartialPath path = paths[at];
      if (path.estimate < cut || (path.estimate == cut && ties-- > 0)) {
        paths[at] = paths[kept];
        paths[kept++] = path;
      }
    }
    size = kept;
  }

  private double finish(Problem problem, int first, double limit, int[] choices) {
    SideLimit[] side = problem.side;
    int best = -1;
    for (int at = first; at < size; at++) {
      PartialPath path = paths[at];
      double cost = path.cost + problem.graph.costToEnd(problem.table, path.node, path.used);
      for (int i = 0; i < side.length; i++) {
        cost += side[i].correction(sideUsed[at * side.length + i]);
      }
      if (cost < limit) {
        limit = cost;
        best = at;
      }
    }
    if (best < 0) {
      return Double.POSITIVE_INFINITY;
    }
    bound = Math.min(bound, limit);
    for (int day = choices.length - 1; day >= 0; day--) {
      choices[day] = paths[best].choice;
      best = paths[best].parent;
    }
    return limit;
  }

  private PartialPath path(int at) {
    if (at == paths.length) {
      paths = Arrays.copyOf(paths, 2 * at + WIDTH);
      estimates = new double[paths.length];
      for (int i = at; i < paths.length; i++) {
        paths[i] = new PartialPath();
      }
    }
    return paths[at];
  }
}
