package org.wardline.rostering.planner;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;

/**
 * Finds one person's cheapest schedule, where a schedule costs its slots' prices plus its rules'
 * penalties.
 *
 * <p>A backward pass solves the problem exactly, but with side limits replaced by multipliers. If
 * the true cost of the best path meets the bound, it is the answer. Otherwise a beam search follows
 * the same table forwards and enforces the limits.
 */
public final class SchedulePlanner {
  private static final double EPSILON = 1e-7;

  /** Below 1, since the best schedule's cost only estimates how far the bound can rise. */
  private static final double MULTIPLIER_STEP = 0.7;

  // Units of work, as PlannerMemory counts them.
  private static final long WORK_PER_ARC_AND_RULE = 5;
  private static final long WORK_PER_CHOICE = 10;

  /**
   * The outcome of one search.
   *
   * @param schedule the cheapest that was found under the limit, if any. It may break rules that
   *     the planner cannot read, so the caller evaluates it.
   * @param bound no schedule costs less
   */
  @SuppressWarnings("ArrayRecordComponent") // A result is read once and never compared.
  public record Result(long @Nullable [] schedule, double bound) {}

  private final int shifts;
  private final PlannerMemory memory;
  private final DayOptions options;
  private final ScheduleGraph graph;
  private final List<SideLimit> side = new ArrayList<>();
  private final List<SideLimit> tracked = new ArrayList<>();
  private final double[] costOfChoice;
  private final int[] choices;

  /** No schedule is ever planned that breaks a rule whose weight is infinite. */
  public SchedulePlanner(Model model, int person, LevelWeights weights, PlannerMemory memory) {
    this.memory = memory;
    shifts = model.shifts();
    options = new DayOptions(model, person);
    ScheduleRules rules = ScheduleRules.of(model.constraints(person), options, weights);
    graph = new ScheduleGraph(options, rules.automaton(), rules.main());
    rules.side().forEach(limited -> side.add(new SideLimit(limited, options, graph)));
    costOfChoice = new double[graph.amountOfChoice.length];
    choices = new int[model.days()];
    memory.spend(
        WORK_PER_ARC_AND_RULE * graph.choiceOfArc.length * model.constraints(person).size());
  }

  /** Looks for a schedule that costs less than the limit, at these prices for the slots. */
  public Result plan(double[] prices, double limit) {
    double[] table = memory.table(graph.cells());
    priceChoices(prices);
    graph.fill(table, costOfChoice);
    memory.spend(graph.work() + WORK_PER_CHOICE * costOfChoice.length);
    double relaxedCost = graph.costToEnd(table, 0, 0);
    double bound = relaxedCost;
    for (SideLimit each : tracked) {
      bound += each.leastCorrection();
    }
    if (!(bound < limit - EPSILON)) {
      return outcome(null, bound);
    }
    followTable(table);
    double cost = relaxedCost;
    int[] used = new int[side.size()];
    for (int i = 0; i < used.length; i++) {
      used[i] = side.get(i).usedBy(choices);
      cost += side.get(i).correction(used[i]);
    }
    long[] schedule = cost < limit ? schedule() : null;
    if (cost <= bound + EPSILON) {
      return outcome(schedule, bound);
    }
    double toBeat = Math.min(cost, limit);
    trackCharged();
    double found;
    do {
      BeamSearch.Problem problem = new BeamSearch.Problem(graph, table, costOfChoice, tracked);
      found = memory.beam.search(problem, toBeat - EPSILON, choices);
      memory.spend(memory.beam.work());
    } while (found < toBeat && trackCharged());
    tuneMultipliers(used, Math.min(found, toBeat) - bound);
    return outcome(found < toBeat ? schedule() : schedule, memory.beam.bound());
  }

  /**
   * What the cheapest way through the later days costs at these prices, after each schedule of the
   * first days.
   */
  public EndPrice priceAfter(int firstDays, double[] prices) {
    double[] table = memory.table(graph.cells());
    priceChoices(prices);
    graph.fill(table, costOfChoice);
    memory.spend(2 * graph.work());
    return new EndPriceTable(firstDays, options, graph, table, tracked);
  }

  private Result outcome(long @Nullable [] schedule, double bound) {
    return new Result(schedule, options.isComplete() ? bound : Double.NEGATIVE_INFINITY);
  }

  private void priceChoices(double[] prices) {
    for (int day = 0, choice = 0; day < choices.length; day++) {
      for (int option = 0; option < options.count(day); option++, choice++) {
        double cost = 0;
        for (long rest = options.shifts(day, option); rest != 0; rest &= rest - 1) {
          cost += prices[day * shifts + Long.numberOfTrailingZeros(rest)];
        }
        costOfChoice[choice] = cost;
      }
    }
    for (SideLimit each : tracked) {
      for (int choice = 0; each.multiplier != 0 && choice < costOfChoice.length; choice++) {
        costOfChoice[choice] += each.multiplier * each.amountOfChoice[choice];
      }
    }
  }

  private void followTable(double[] table) {
    for (int day = 0, node = 0, used = 0; day < choices.length; day++) {
      int best = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        double cost =
            graph.costOfArc[arc]
                + costOfChoice[graph.choiceOfArc[arc]]
                + graph.costToEnd(table, graph.targetOfArc[arc], used + graph.amount(arc));
        if (cost < least) {
          least = cost;
          best = arc;
        }
      }
      choices[day] = graph.choiceOfArc[best];
      used += graph.amount(best);
      node = graph.targetOfArc[best];
    }
  }

  /** Starts to track the limits that charge the current choices, and says if there were any. */
  private boolean trackCharged() {
    int before = tracked.size();
    for (SideLimit each : side) {
      if (!each.tracked && each.limited.penalty(each.usedBy(choices)) != 0) {
        each.tracked = true;
        tracked.add(each);
      }
    }
    return tracked.size() > before;
  }

  /**
   * One subgradient step, of Polyak's length for this gap between the bound and the best schedule.
   */
  private void tuneMultipliers(int[] used, double gap) {
    double norm = 0;
    int[] excess = new int[used.length];
    for (int i = 0; i < used.length; i++) {
      excess[i] = side.get(i).excess(used[i]);
      norm += (double) excess[i] * excess[i];
    }
    for (int i = 0; i < used.length && gap < Double.POSITIVE_INFINITY; i++) {
      if (excess[i] != 0) {
        side.get(i).raiseMultiplier(MULTIPLIER_STEP * gap * excess[i] / norm);
      }
    }
  }

  private long[] schedule() {
    long[] schedule = new long[choices.length];
    for (int day = 0; day < schedule.length; day++) {
      schedule[day] = options.shifts(day, choices[day] - graph.firstChoice[day]);
    }
    return schedule;
  }
}
