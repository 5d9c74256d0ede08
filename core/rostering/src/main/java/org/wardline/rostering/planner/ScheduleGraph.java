package org.wardline.rostering.planner;

import java.util.Arrays;

/**
 * An automaton's schedules as paths, laid out flat for the planner's inner loop.
 *
 * <p>A node is a day and a state, and node 0 is the start. A <em>cell</em> is a node and the amount
 * of the main total used on the way to it. A node has cells only for the amounts from {@code low}
 * to {@code high}, which both the days before and the days after leave possible. An arc is a
 * <em>choice</em>, which is one option of one day.
 */
final class ScheduleGraph {
  /** The least amount at a node that no path reaches. It leaves room to add to it. */
  private static final int UNREACHED = Integer.MAX_VALUE / 2;

  /** Units of work for one arc, beside one for each cell that it leads on from. */
  private static final int WORK_PER_ARC = 4;

  final int[] firstChoice;
  final int[] amountOfChoice;
  final int[] firstArc;
  final int[] choiceOfArc;
  final int[] targetOfArc;
  final double[] costOfArc;

  final LimitedTotal main;
  final int[] firstNode;

  private final int[] low;
  private final int[] high;

  /** The position of a node's cell for the amount 0, whether or not it has that cell. */
  private final int[] origin;

  private int cells;
  private long work;

  ScheduleGraph(DayOptions options, RuleAutomaton automaton, LimitedTotal main) {
    this.main = main;
    int days = options.days();
    firstChoice = new int[days + 1];
    firstNode = new int[days + 2];
    int mostArcs = 0;
    for (int day = 0; day < days; day++) {
      firstChoice[day + 1] = firstChoice[day] + options.count(day);
      firstNode[day + 1] = firstNode[day] + automaton.states(day);
      mostArcs += automaton.states(day) * options.count(day);
    }
    int nodes = firstNode[days] + automaton.states(days);
    firstNode[days + 1] = nodes;
    amountOfChoice = new int[firstChoice[days]];
    firstArc = new int[nodes + 1];
    choiceOfArc = new int[mostArcs];
    targetOfArc = new int[mostArcs];
    costOfArc = new double[mostArcs];
    low = new int[nodes];
    high = new int[nodes];
    origin = new int[nodes];
    addArcs(options, automaton);
    narrowForwards();
    narrowBackwards();
    dropDeadArcs();
  }

  private void addArcs(DayOptions options, RuleAutomaton automaton) {
    int arcs = 0;
    for (int day = 0; day < options.days(); day++) {
      for (int option = 0; option < options.count(day); option++) {
        amountOfChoice[firstChoice[day] + option] = main.amount(day, option);
      }
      for (int state = 0; state < automaton.states(day); state++) {
        firstArc[firstNode[day] + state] = arcs;
        for (int option = 0; option < options.count(day); option++) {
          int next = automaton.next(day, state, option);
          if (next != RuleAutomaton.FORBIDDEN) {
            choiceOfArc[arcs] = firstChoice[day] + option;
            targetOfArc[arcs] = firstNode[day + 1] + next;
            costOfArc[arcs++] = automaton.cost(day, state, option);
          }
        }
      }
    }
    Arrays.fill(firstArc, firstEnd(), firstArc.length, arcs);
  }

  private void narrowForwards() {
    Arrays.fill(low, 1, low.length, UNREACHED);
    for (int node = 0; node < firstEnd(); node++) {
      for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        int target = targetOfArc[arc];
        low[target] = Math.min(low[target], low[node] + amount(arc));
        high[target] = Math.max(high[target], high[node] + amount(arc));
      }
    }
  }

  private void narrowBackwards() {
    for (int node = low.length - 1; node >= 0; node--) {
      int least = node < firstEnd() ? UNREACHED : main.smallestAllowed();
      int most = node < firstEnd() ? -1 : main.largestAllowed();
      for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (overlap(node, arc) > 0) {
          least = Math.min(least, low[targetOfArc[arc]] - amount(arc));
          most = Math.max(most, high[targetOfArc[arc]] - amount(arc));
        }
      }
      low[node] = Math.max(low[node], least);
      high[node] = Math.min(high[node], most);
      origin[node] = cells - low[node];
      cells += Math.max(0, high[node] - low[node] + 1);
    }
  }

  private void dropDeadArcs() {
    int kept = 0;
    for (int node = 0, arc = 0; node < low.length; node++) {
      for (int end = firstArc[node + 1]; arc < end; arc++) {
        if (overlap(node, arc) > 0) {
          work += WORK_PER_ARC + overlap(node, arc);
          choiceOfArc[kept] = choiceOfArc[arc];
          targetOfArc[kept] = targetOfArc[arc];
          costOfArc[kept++] = costOfArc[arc];
        }
      }
      firstArc[node + 1] = kept;
    }
  }

  int cells() {
    return cells;
  }

  /** Roughly the nanoseconds that {@link #fill} takes. */
  long work() {
    return work;
  }

  /** Fills a table with the least cost from each cell to the end. */
  void fill(double[] table, double[] costOfChoice) {
    Arrays.fill(table, 0, cells, Double.POSITIVE_INFINITY);
    for (int node = firstEnd(); node < low.length; node++) {
      for (int used = low[node]; used <= high[node]; used++) {
        table[origin[node] + used] = main.penalty(used);
      }
    }
    for (int node = firstEnd() - 1; node >= 0; node--) {
      int here = origin[node];
      for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        int target = targetOfArc[arc];
        int amount = amount(arc);
        double cost = costOfArc[arc] + costOfChoice[choiceOfArc[arc]];
        int offset = origin[target] + amount - here;
        int last = here + Math.min(high[node], high[target] - amount);
        for (int cell = here + Math.max(low[node], low[target] - amount); cell <= last; cell++) {
          table[cell] = Math.min(table[cell], table[cell + offset] + cost);
        }
      }
    }
  }

  /** What a filled table says of a node and an amount used. */
  double costToEnd(double[] table, int node, int used) {
    return used < low[node] || used > high[node]
        ? Double.POSITIVE_INFINITY
        : table[origin[node] + used];
  }

  int amount(int arc) {
    return amountOfChoice[choiceOfArc[arc]];
  }

  /** How many of the node's cells the arc leads on from. */
  private int overlap(int node, int arc) {
    int target = targetOfArc[arc];
    return Math.min(high[node], high[target] - amount(arc))
        - Math.max(low[node], low[target] - amount(arc))
        + 1;
  }

  /** The first of the nodes after the last day. */
  private int firstEnd() {
    return firstNode[firstNode.length - 2];
  }
}
