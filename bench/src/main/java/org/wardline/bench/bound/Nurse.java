package org.wardline.bench.bound;

import java.util.Arrays;
import org.wardline.rostering.model.Model;

/** One person, who picks the schedule that is cheapest at the ward's prices and those of rides. */
final class Nurse {
  /** The prices of working each slot, less what the person's wishes earn. */
  final double[] cost;

  final boolean[] works;

  private final Schedules schedules;
  private final int[] points;
  private final boolean[] barred;
  private double pointPrice;

  Nurse(Model model, int person, Schedules schedules) {
    this.schedules = schedules;
    cost = new double[model.slots()];
    works = new boolean[model.slots()];
    points = new int[model.slots()];
    barred = new boolean[model.slots()];
    Arrays.setAll(points, slot -> model.points(person, slot));
    for (int slot = 0; slot < barred.length; slot++) {
      barred[slot] = !model.mayWork(person, slot);
    }
  }

  boolean mayWork(int slot) {
    return !barred[slot];
  }

  /** Starts the costs again, from the wishes alone. */
  void pricePoints(double price) {
    pointPrice = price;
    for (int slot = 0; slot < cost.length; slot++) {
      cost[slot] = barred[slot] ? Double.POSITIVE_INFINITY : -price * points[slot];
    }
  }

  /** Sets {@link #works}, and returns what that costs. */
  double choose() {
    return schedules.cheapest(cost, pointPrice, works);
  }

  double score() {
    double score = -schedules.penalty(works);
    for (int slot = 0; slot < works.length; slot++) {
      score += works[slot] ? points[slot] : 0;
    }
    return score;
  }
}
