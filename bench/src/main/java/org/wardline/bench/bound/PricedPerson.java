package org.wardline.bench.bound;

import java.util.Arrays;
import org.wardline.rostering.model.Model;

/** One person, who picks the schedule that is cheapest at the ward's prices and those of rides. */
final class PricedPerson {
  /** By slot: what the trips ask for the rides there and back. */
  final double[] rides;

  /** By slot: what the ward's limits charge. */
  final double[] charges;

  final boolean[] works;

  /** By slot: how much of a seat the person asks the trips for. */
  final double[] seats;

  private final Schedules schedules;
  private final boolean commutes;
  private final int[] points;
  private final boolean[] barred;
  private final double highestPrice;

  /** By slot: what working it costs, or earns, because of {@link #require}. */
  private final double[] required;

  private double requiredSum;
  private final double[] cost;
  private double chosenCost;

  PricedPerson(
      Model model, int person, boolean commutes, Schedules schedules, double highestPrice) {
    this.schedules = schedules;
    this.commutes = commutes;
    this.highestPrice = highestPrice;
    seats = new double[model.slots()];
    rides = new double[model.slots()];
    charges = new double[model.slots()];
    required = new double[model.slots()];
    cost = new double[model.slots()];
    works = new boolean[model.slots()];
    points = new int[model.slots()];
    barred = new boolean[model.slots()];
    Arrays.setAll(points, slot -> model.points(person, slot));
    for (int slot = 0; slot < barred.length; slot++) {
      barred[slot] = !model.mayWork(person, slot);
    }
  }

  boolean commutes() {
    return commutes;
  }

  boolean mayWork(int slot) {
    return !barred[slot];
  }

  /**
   * Until {@link #release}, makes every schedule that does otherwise cost the highest price more.
   */
  void require(int slot, boolean worked) {
    required[slot] += worked ? -highestPrice : highestPrice;
    requiredSum += worked ? highestPrice : 0;
  }

  void release() {
    Arrays.fill(required, 0);
    requiredSum = 0;
  }

  /** What the rides and the requirements make a schedule cost. */
  double costOf(int[] slots) {
    double sum = requiredSum;
    for (int slot : slots) {
      sum += rides[slot] + required[slot];
    }
    return sum;
  }

  /** Sets {@link #works}, and returns what that costs if a point is worth so much. */
  double choose(double worth) {
    for (int slot = 0; slot < cost.length; slot++) {
      cost[slot] =
          barred[slot]
              ? Double.POSITIVE_INFINITY
              : rides[slot] + required[slot] + charges[slot] - worth * points[slot];
    }
    chosenCost = requiredSum + schedules.cheapest(cost, worth, works);
    Arrays.setAll(seats, slot -> works[slot] ? 1 : 0);
    return chosenCost;
  }

  double chosenCost() {
    return chosenCost;
  }

  double score() {
    double score = -schedules.penalty(works);
    for (int slot = 0; slot < works.length; slot++) {
      score += works[slot] ? points[slot] : 0;
    }
    return score;
  }
}
