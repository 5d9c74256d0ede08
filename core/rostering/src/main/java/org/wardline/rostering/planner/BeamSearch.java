package org.wardline.rostering.planner;

import java.util.Arrays;
import java.util.List;

/**
 * Searches a graph forwards for the cheapest path that keeps the side limits, guided by a filled
 * table. Each day it keeps only the most promising paths, and it is exact if it never drops one.
 */
final class BeamSearch {
  private static final int WIDTH = 24;

  /** The graph, the table filled for it at these costs, and the limits to enforce. */
  static final class Terrain {
    final ScheduleGraph graph;
    final double[] table;
    final double[] costOfChoice;
    final SideLimit[] side;

    Terrain(ScheduleGraph graph, double[] table, double[] costOfChoice, List<SideLimit> side) {
      this.graph = graph;
      this.table = table;
      this.costOfChoice = costOfChoice;
      this.side = side.toArray(SideLimit[]::new);
    }
  }

  /** A path from the start. Its cost includes tolls; its promise bounds any completion's. */
  private static final class Label {
    int parent;
    int choice;
    int node;
    int used;
    double cost;
    double promise;
  }

  private final Numbering seen = new Numbering();
  private Label[] labels = new Label[0];
  private double[] promises = new double[0];

  /** For each kept label, what it has used of each side limit. */
  private int[] sideUsed = new int[0];

  private int size;
  private double bound;
  private long work;

  /**
   * Looks for a path that costs less than the limit, and writes its choices.
   *
   * @return its cost, or infinity if none was found
   */
  double search(Terrain terrain, double limit, int[] choices) {
    SideLimit[] side = terrain.side;
    if (sideUsed.length < (choices.length * WIDTH + 1) * side.length) {
      sideUsed = new int[(choices.length * WIDTH + 1) * side.length];
    }
    Arrays.fill(sideUsed, 0, side.length, 0);
    double leastSettlement = 0;
    for (SideLimit each : side) {
      each.tabulate();
      leastSettlement += each.leastSettlement(0, 0);
    }
    bound = limit;
    work = 0;
    label(0);
    size = 1;
    int today = 0;
    for (int day = 0; day < choices.length; day++) {
      int tomorrow = size;
      seen.clear();
      for (int parent = today; parent < tomorrow; parent++) {
        extend(terrain, parent, day, tomorrow, leastSettlement, limit);
      }
      keepBest(tomorrow);
      for (int at = tomorrow; at < size; at++) {
        for (int i = 0; i < side.length; i++) {
          sideUsed[at * side.length + i] = usedAfter(labels[at].parent, labels[at].choice, side, i);
        }
      }
      today = tomorrow;
    }
    return finish(terrain, today, limit, choices);
  }

  /** After a search: no path that keeps the limits costs less than this. */
  double bound() {
    return bound;
  }

  long work() {
    return work;
  }

  private void extend(
      Terrain terrain, int parent, int day, int tomorrow, double leastSettlement, double limit) {
    ScheduleGraph graph = terrain.graph;
    SideLimit[] side = terrain.side;
    Label from = labels[parent];
    for (int arc = graph.firstArc[from.node]; arc < graph.firstArc[from.node + 1]; arc++) {
      int choice = graph.choiceOfArc[arc];
      int node = graph.targetOfArc[arc];
      int used = from.used + graph.amountOfChoice[choice];
      double cost = from.cost + graph.costOfArc[arc] + terrain.costOfChoice[choice];
      double promise = cost + graph.costToEnd(terrain.table, node, used);
      work += 8;
      if (promise + leastSettlement >= limit) {
        continue;
      }
      work += 40;
      long key = 0;
      for (int i = 0; i < side.length; i++) {
        int total = usedAfter(parent, choice, side, i);
        promise += side[i].leastSettlement(total, day + 1);
        key = (key + total) * 0x2545F4914F6CDD1DL;
      }
      if (promise >= limit) {
        continue;
      }
      int at = tomorrow + seen.number(key + ((long) node << 32) + used);
      Label label = label(at);
      if (at == size || cost < label.cost) {
        size = Math.max(size, at + 1);
        label.parent = parent;
        label.choice = choice;
        label.node = node;
        label.used = used;
        label.cost = cost;
        label.promise = promise;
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
      promises[i] = labels[first + i].promise;
    }
    Arrays.sort(promises, 0, count);
    work += 40L * count;
    double cut = promises[WIDTH];
    bound = Math.min(bound, cut);
    int ties = 0;
    while (ties < WIDTH && promises[WIDTH - 1 - ties] == cut) {
      ties++;
    }
    int kept = first;
    for (int at = first; at < size; at++) {
      Label label = labels[at];
      if (label.promise < cut || (label.promise == cut && ties-- > 0)) {
        labels[at] = labels[kept];
        labels[kept++] = label;
      }
    }
    size = kept;
  }

  private double finish(Terrain terrain, int first, double limit, int[] choices) {
    SideLimit[] side = terrain.side;
    int best = -1;
    for (int at = first; at < size; at++) {
      Label label = labels[at];
      double cost = label.cost + terrain.graph.costToEnd(terrain.table, label.node, label.used);
      for (int i = 0; i < side.length; i++) {
        cost += side[i].settlement(sideUsed[at * side.length + i]);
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
      choices[day] = labels[best].choice;
      best = labels[best].parent;
    }
    return limit;
  }

  private Label label(int at) {
    if (at == labels.length) {
      labels = Arrays.copyOf(labels, 2 * at + WIDTH);
      promises = new double[labels.length];
      for (int i = at; i < labels.length; i++) {
        labels[i] = new Label();
      }
    }
    return labels[at];
  }
}
