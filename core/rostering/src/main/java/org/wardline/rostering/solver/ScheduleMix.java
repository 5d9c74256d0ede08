package org.wardline.rostering.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.planner.LevelWeights;
import org.wardline.rostering.planner.PlannerMemory;
import org.wardline.rostering.planner.SchedulePlanner;
import org.wardline.rostering.search.SeededRandom;

/** One person in the relaxation: a few columns, whose shares add up to 1. */
final class ScheduleMix {
  private static final double EPSILON = 1e-6;
  private static final int LONGEST_IDLE = 3;
  private static final double NOISE = 0.1;

  private final Model model;
  private final int person;
  private final CouplingRows rows;
  private final LevelWeights weights;
  private final PlannerMemory workspace;
  private final List<ScheduleColumn> columns = new ArrayList<>();
  private final double[] pulls;
  private final double[] slotPrices;
  private final Magnitudes scale;
  private @Nullable SchedulePlanner planner;
  private boolean firm;

  ScheduleMix(
      Model model,
      int person,
      long[] schedule,
      CouplingRows rows,
      Magnitudes scale,
      PlannerMemory workspace) {
    this.model = model;
    this.person = person;
    this.rows = rows;
    this.scale = scale;
    this.workspace = workspace;
    weights = scale.weights();
    Evaluation start = model.evaluate(person, schedule);
    avoidShortfallOnceMet(start);
    pulls = new double[model.slots()];
    slotPrices = new double[model.slots()];
    ScheduleColumn first = rows.column(person, schedule, weights.of(start));
    first.share = 1;
    columns.add(first);
    rows.add(first, 1);
  }

  /** Adds a column that is cheaper than all the others if it finds one, and bounds any's price. */
  double generate() {
    columns.removeIf(
        column -> (column.idle = column.share > 0 ? 0 : column.idle + 1) > LONGEST_IDLE);
    rows.priceSlots(person, slotPrices);
    for (int slot = 0; slot < pulls.length; slot++) {
      slotPrices[slot] += pulls[slot];
    }
    double toBeat = price(cheapest());
    if (planner == null) {
      planner = new SchedulePlanner(model, person, scale.forPlanning(firm), workspace);
    }
    SchedulePlanner.Plan plan = planner.plan(slotPrices, toBeat - EPSILON);
    long[] schedule = plan.schedule();
    workspace.spend(20L * pulls.length);
    if (schedule != null) {
      Evaluation evaluation = model.evaluate(person, schedule);
      workspace.spend(10L * schedule.length * model.constraints(person).size());
      ScheduleColumn column = rows.column(person, schedule, weights.of(evaluation));
      column.pull = pullOn(column);
      if (evaluation.breaches() == 0 && price(column) < toBeat) {
        columns.add(column);
        avoidShortfallOnceMet(evaluation);
      }
    }
    return Math.min(toBeat, plan.bound());
  }

  /** Passes share from each column to the cheapest, until the two would cost the same. */
  void balance() {
    if (columns.size() == 1) {
      return;
    }
    ScheduleColumn best = cheapest();
    double[] ofBest = rows.scratch;
    for (int i = 0; i < best.rows.length; i++) {
      ofBest[best.rows[i]] = best.amounts[i];
    }
    double bestNorm = best.dot(ofBest);
    double bestPrice = price(best);
    for (ScheduleColumn column : columns) {
      double saving = column.share > 0 ? price(column) - bestPrice : 0;
      if (saving > EPSILON) {
        double distance = bestNorm;
        for (int i = 0; i < column.rows.length; i++) {
          distance += column.amounts[i] * (column.amounts[i] - 2 * ofBest[column.rows[i]]);
        }
        double share = Math.min(column.share, saving / (rows.stiffness() * distance));
        column.share -= share;
        best.share += share;
        rows.add(column, -share);
        rows.add(best, share);
        bestPrice = price(best);
      }
    }
    for (int row : best.rows) {
      ofBest[row] = 0;
    }
    workspace.spend(8L * columns.size() * (4 + best.rows.length));
  }

  /** Makes each slot cheaper the more of it the person works already, and dearer the less. */
  void pull(double strength, SeededRandom dice) {
    for (int slot = 0; slot < pulls.length; slot++) {
      pulls[slot] = strength == 0 ? 0 : strength * (0.5 + NOISE * (dice.fraction() - 0.5));
    }
    for (ScheduleColumn column : columns) {
      for (int slot : column.slots) {
        pulls[slot] -= strength * column.share;
      }
    }
    columns.forEach(column -> column.pull = pullOn(column));
  }

  /** The schedule with the largest share, whichever posts it is worked on. */
  long[] favourite() {
    ScheduleColumn best = columns.get(0);
    for (ScheduleColumn column : columns) {
      best = column.share > best.share ? column : best;
    }
    return best.schedule;
  }

  /** The share of all schedules but the favourite. */
  double doubt() {
    long[] favourite = favourite();
    double doubt = 0;
    for (ScheduleColumn column : columns) {
      doubt += column.share == 0 || Arrays.equals(column.schedule, favourite) ? 0 : column.share;
    }
    return doubt;
  }

  /** Where crews have no hard rules nothing outweighs a shortfall, so the planner may skip them. */
  private void avoidShortfallOnceMet(Evaluation schedule) {
    if (!firm && !scale.hardCrews() && schedule.keepsAllHardRules()) {
      firm = true;
      planner = null;
    }
  }

  private double pullOn(ScheduleColumn column) {
    double sum = 0;
    for (int slot : column.slots) {
      sum += pulls[slot];
    }
    return sum;
  }

  private double price(ScheduleColumn column) {
    return column.cost + column.pull + column.dot(rows.prices);
  }

  private ScheduleColumn cheapest() {
    ScheduleColumn best = columns.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (ScheduleColumn column : columns) {
      double price = price(column);
      if (price < least) {
        least = price;
        best = column;
      }
    }
    return best;
  }
}
