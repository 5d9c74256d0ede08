package org.wardline.rostering.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.planner.LevelWeights;
import org.wardline.rostering.planner.PlannerMemory;
import org.wardline.rostering.planner.SchedulePlanner;
import org.wardline.rostering.search.SeededRandom;

/** One person in the relaxation: a few columns, whose fractions add up to 1. */
final class ScheduleMix {
  private static final double EPSILON = 1e-6;

  /** A column that has gone unused for more rounds than this is dropped. */
  private static final int LONGEST_IDLE = 3;

  /** Makes the pull a little uneven, so that ties are broken. */
  private static final double NOISE = 0.1;

  // Units of work, as PlannerMemory counts them.
  private static final long WORK_PER_SLOT = 20;
  private static final long WORK_PER_DAY_AND_RULE = 10;
  private static final long WORK_PER_TERM = 8;
  private static final int OVERHEAD_TERMS = 4;

  private final Model model;
  private final int person;
  private final CrewLimits crewLimits;
  private final LevelWeights weights;
  private final PlannerMemory memory;
  private final List<ScheduleColumn> columns = new ArrayList<>();
  private final double[] pulls;
  private final double[] slotPrices;
  private final Magnitudes magnitudes;
  private @Nullable SchedulePlanner planner;
  private boolean shortfallForbidden;

  ScheduleMix(
      Model model,
      int person,
      long[] schedule,
      CrewLimits crewLimits,
      Magnitudes magnitudes,
      PlannerMemory memory) {
    this.model = model;
    this.person = person;
    this.crewLimits = crewLimits;
    this.magnitudes = magnitudes;
    this.memory = memory;
    weights = magnitudes.weights();
    Evaluation start = model.evaluate(person, schedule);
    avoidShortfallOnceMet(start);
    pulls = new double[model.slots()];
    slotPrices = new double[model.slots()];
    ScheduleColumn first = crewLimits.column(person, schedule, weights.of(start));
    first.fraction = 1;
    columns.add(first);
    crewLimits.add(first, 1);
  }

  /**
   * Adds a column that is cheaper than all the others if it finds one, and returns a price that no
   * column is below.
   */
  double generate() {
    columns.forEach(column -> column.idle = column.fraction > 0 ? 0 : column.idle + 1);
    columns.removeIf(column -> column.idle > LONGEST_IDLE);
    crewLimits.priceSlots(person, slotPrices);
    for (int slot = 0; slot < pulls.length; slot++) {
      slotPrices[slot] += pulls[slot];
    }
    double toBeat = price(cheapest());
    SchedulePlanner.Result result = planner().plan(slotPrices, toBeat - EPSILON);
    long[] schedule = result.schedule();
    memory.spend(WORK_PER_SLOT * pulls.length);
    if (schedule != null) {
      Evaluation evaluation = model.evaluate(person, schedule);
      memory.spend(WORK_PER_DAY_AND_RULE * schedule.length * model.constraints(person).size());
      ScheduleColumn column = crewLimits.column(person, schedule, weights.of(evaluation));
      column.pull = pullOn(column);
      if (evaluation.breaches() == 0 && price(column) < toBeat) {
        columns.add(column);
        avoidShortfallOnceMet(evaluation);
      }
    }
    return Math.min(toBeat, result.bound());
  }

  /**
   * Passes some of the person from each column to the cheapest, until the two would cost the same.
   */
  void balance() {
    if (columns.size() == 1) {
      return;
    }
    ScheduleColumn best = cheapest();
    double[] ofBest = crewLimits.scratch;
    for (int i = 0; i < best.limits.length; i++) {
      ofBest[best.limits[i]] = best.amounts[i];
    }
    double bestNorm = best.dot(ofBest);
    double bestPrice = price(best);
    for (ScheduleColumn column : columns) {
      double saving = column.fraction > 0 ? price(column) - bestPrice : 0;
      if (saving > EPSILON) {
        // The squared distance between two columns says how fast their prices close in.
        double distance = bestNorm;
        for (int i = 0; i < column.limits.length; i++) {
          distance += column.amounts[i] * (column.amounts[i] - 2 * ofBest[column.limits[i]]);
        }
        double fraction = Math.min(column.fraction, saving / (crewLimits.stiffness() * distance));
        column.fraction -= fraction;
        best.fraction += fraction;
        crewLimits.add(column, -fraction);
        crewLimits.add(best, fraction);
        bestPrice = price(best);
      }
    }
    for (int limit : best.limits) {
      ofBest[limit] = 0;
    }
    memory.spend(WORK_PER_TERM * columns.size() * (OVERHEAD_TERMS + best.limits.length));
  }

  /**
   * Makes each slot of the first days cheaper the more of it the person works already, and more
   * costly the less.
   */
  void pull(double strength, int firstDays, SeededRandom random) {
    int firstSlots = firstDays * model.shifts();
    for (int slot = 0; slot < firstSlots; slot++) {
      pulls[slot] = strength == 0 ? 0 : strength * (0.5 + NOISE * (random.fraction() - 0.5));
    }
    for (ScheduleColumn column : columns) {
      for (int slot : column.slots) {
        pulls[slot] -= slot < firstSlots ? strength * column.fraction : 0;
      }
    }
    columns.forEach(column -> column.pull = pullOn(column));
  }

  /** The schedule with the largest fraction, whichever posts it is worked on. */
  long[] leadingSchedule() {
    ScheduleColumn best = columns.get(0);
    for (ScheduleColumn column : columns) {
      best = column.fraction > best.fraction ? column : best;
    }
    return best.schedule;
  }

  /** The fraction of the schedules that differ from the leading one in the first days. */
  double undecided(int firstDays) {
    long[] leadingSchedule = leadingSchedule();
    double undecided = 0;
    for (ScheduleColumn column : columns) {
      undecided +=
          column.fraction == 0
                  || Arrays.equals(column.schedule, 0, firstDays, leadingSchedule, 0, firstDays)
              ? 0
              : column.fraction;
    }
    return undecided;
  }

  /** What the person's wishes and rules cost in the mix. */
  double meanCost() {
    return columns.stream().mapToDouble(column -> column.fraction * column.cost).sum();
  }

  /**
   * The person earns each slot's reward by the fraction that they work of it now, and in full from
   * a half. So if two people share a place, at least one of them earns it all.
   */
  EndPrice endPrice(int firstDays, IntToDoubleFunction rewardOfSlot) {
    double[] worked = new double[slotPrices.length];
    for (ScheduleColumn column : columns) {
      for (int slot : column.slots) {
        worked[slot] += column.fraction;
      }
    }
    crewLimits.priceSlots(person, slotPrices);
    for (int slot = 0; slot < worked.length; slot++) {
      if (worked[slot] > 0) {
        slotPrices[slot] -= Math.min(1, 2 * worked[slot]) * rewardOfSlot.applyAsDouble(slot);
      }
    }
    return planner().priceAfter(firstDays, slotPrices);
  }

  private SchedulePlanner planner() {
    if (planner == null) {
      planner =
          new SchedulePlanner(model, person, magnitudes.forPlanning(shortfallForbidden), memory);
    }
    return planner;
  }

  /** Where crews have no hard rules nothing outweighs a shortfall, so the planner may skip them. */
  private void avoidShortfallOnceMet(Evaluation evaluation) {
    if (!shortfallForbidden && !magnitudes.hardCrews() && evaluation.keepsAllHardRules()) {
      shortfallForbidden = true;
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
    return column.cost + column.pull + column.dot(crewLimits.prices);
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
