package org.wardline.rostering.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wardline.rostering.model.EndPrice;

/**
 * The least cost of the later days, by the schedule of the first days. It keeps only the small part
 * of a planner's graph that this cost depends on, since a ward holds one for each person throughout
 * a run.
 */
final class EndPriceTable implements EndPrice {
  /** The next state after a day that breaches a rule. Nobody needs the price of such a schedule. */
  private static final int UNKNOWN = -1;

  private final long[][] shiftsOfOption;

  /** By day, state and option. */
  private final int[][][] next;

  // By day and option: what it uses of the main total, and what the side limits charge for it.
  private final int[][] amounts;
  private final double[][] charges;

  /** By the last state, and the amount used. */
  private final List<double[]> costs = new ArrayList<>();

  private final double least;

  /** The table must be filled for the graph. Totals that end within the first days are left out. */
  EndPriceTable(
      int days, DayOptions options, ScheduleGraph graph, double[] table, List<SideLimit> side) {
    shiftsOfOption = new long[days][];
    amounts = new int[days][];
    charges = new double[days][];
    boolean mainGoesOn = graph.main.mostFrom(days) > 0;
    for (int day = 0; day < days; day++) {
      shiftsOfOption[day] = new long[options.count(day)];
      amounts[day] = new int[options.count(day)];
      charges[day] = new double[options.count(day)];
      for (int option = 0; option < options.count(day); option++) {
        shiftsOfOption[day][option] = options.shifts(day, option);
        amounts[day][option] = mainGoesOn ? graph.main.amount(day, option) : 0;
        for (SideLimit each : side) {
          charges[day][option] +=
              each.limited.mostFrom(days) > 0
                  ? each.multiplier * each.limited.amount(day, option)
                  : 0;
        }
      }
    }
    int[] stateOfNode = new int[graph.firstNode[days + 1]];
    for (int node = graph.firstNode[days]; node < stateOfNode.length; node++) {
      stateOfNode[node] = lastState(costsAt(node, graph, table, mainGoesOn));
    }
    next = new int[days][][];
    for (int day = days - 1; day >= 0; day--) {
      next[day] = mergeNodes(day, graph, stateOfNode);
    }
    least =
        costs.stream().flatMapToDouble(Arrays::stream).min().orElse(0)
            + Arrays.stream(charges)
                .mapToDouble(ofDay -> Arrays.stream(ofDay).min().orElse(0))
                .sum();
  }

  private static double[] costsAt(
      int node, ScheduleGraph graph, double[] table, boolean mainGoesOn) {
    DoubleStream costs =
        IntStream.rangeClosed(0, graph.main.largestAllowed())
            .mapToDouble(
                used ->
                    graph.costToEnd(table, node, used)
                        - (mainGoesOn ? 0 : graph.main.penalty(used)));
    return (mainGoesOn ? costs : costs.filter(Double::isFinite).limit(1)).toArray();
  }

  private int lastState(double[] costsOfNode) {
    for (int state = 0; state < costs.size(); state++) {
      if (Arrays.equals(costs.get(state), costsOfNode)) {
        return state;
      }
    }
    costs.add(costsOfNode);
    return costs.size() - 1;
  }

  /** Nodes share a state if they agree on every option that both allow. */
  private int[][] mergeNodes(int day, ScheduleGraph graph, int[] stateOfNode) {
    List<int[]> states = new ArrayList<>();
    for (int node = graph.firstNode[day]; node < graph.firstNode[day + 1]; node++) {
      int state = 0;
      while (state < states.size() && !agrees(states.get(state), day, node, graph, stateOfNode)) {
        state++;
      }
      if (state == states.size()) {
        states.add(IntStream.generate(() -> UNKNOWN).limit(shiftsOfOption[day].length).toArray());
      }
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        states.get(state)[graph.choiceOfArc[arc] - graph.firstChoice[day]] =
            stateOfNode[graph.targetOfArc[arc]];
      }
      stateOfNode[node] = state;
    }
    return states.toArray(int[][]::new);
  }

  private static boolean agrees(
      int[] targets, int day, int node, ScheduleGraph graph, int[] stateOfNode) {
    for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
      int target = targets[graph.choiceOfArc[arc] - graph.firstChoice[day]];
      if (target != UNKNOWN && target != stateOfNode[graph.targetOfArc[arc]]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int of(long[] schedule) {
    int state = 0;
    int used = 0;
    double cost = -least;
    for (int day = 0; day < next.length; day++) {
      long[] options = shiftsOfOption[day];
      int option = 0;
      while (option < options.length && options[option] != schedule[day]) {
        option++;
      }
      state = option == options.length ? UNKNOWN : next[day][state][option];
      if (state == UNKNOWN) {
        return NEVER;
      }
      used += amounts[day][option];
      cost += charges[day][option];
    }
    double[] byUsed = costs.get(state);
    return used < byUsed.length ? (int) Math.round(Math.min(NEVER, cost + byUsed[used])) : NEVER;
  }
}
