package org.wardline.rostering.odds;

import static org.wardline.rostering.odds.QuickMath.clamp;
import static org.wardline.rostering.odds.QuickMath.exp;
import static org.wardline.rostering.odds.QuickMath.log;
import static org.wardline.rostering.planner.LegalSchedules.penalty;
import static org.wardline.rostering.planner.LegalSchedules.source;
import static org.wardline.rostering.planner.LegalSchedules.target;

import java.util.Arrays;
import java.util.List;
import org.wardline.rostering.planner.LegalSchedules;

/**
 * Sums the odds of all of one person's schedules, in one pass backwards and one forwards. Its
 * tables serve a ward's people in turn.
 */
final class ScheduleOdds {
  // In temperatures. These keep every product within the range of a double.
  private static final double LARGEST_GAIN = 110;
  private static final double LARGEST_PENALTY = 60;
  private static final double LEAST_WEIGHT = 1e-88;

  private final int shifts;

  // By day and node: the weight of all the ways to the end, and of those from the start.
  private final double[][] toEnd;
  private double[] fromStart;
  private double[] fromStartTomorrow;

  // By day and option.
  private final double[][] weights;
  private final double[] through;

  private double[] penalties = {};
  private double[] penaltyWeights = {};
  private double expectedPenalty;

  ScheduleOdds(List<LegalSchedules> people, int days, int shifts) {
    this.shifts = shifts;
    int nodes = 1;
    int options = 1;
    for (LegalSchedules schedules : people) {
      for (int day = 0; day < days; day++) {
        nodes = Math.max(nodes, schedules.nodes(day + 1));
        options = Math.max(options, schedules.options(day));
      }
    }
    toEnd = new double[days + 1][nodes];
    fromStart = new double[nodes];
    fromStartTomorrow = new double[nodes];
    weights = new double[days][options];
    through = new double[options];
  }

  /**
   * Replaces each slot's gain by what the person's rules and other slots add to it.
   *
   * @param gains in temperatures, like the price of a point
   */
  void weigh(LegalSchedules schedules, double pointPrice, double[] gains) {
    sumBackwards(schedules, pointPrice, gains);
    expectedPenalty = schedules.leastPenalty();
    fromStart[0] = 1;
    for (int day = 0; day < schedules.days(); day++) {
      sumForwards(schedules, day);
      for (int shift = 0; shift < shifts; shift++) {
        double with = 0;
        double without = 0;
        for (int option = 0; option < schedules.options(day); option++) {
          if ((schedules.shifts(day, option) >>> shift & 1) != 0) {
            with += through[option];
          } else {
            without += through[option];
          }
        }
        int slot = day * shifts + shift;
        gains[slot] = log(with) - log(without) - clamp(gains[slot], LARGEST_GAIN);
      }
    }
  }

  /** The points that weighted rules take on average, in the last weighing. */
  double expectedPenalty() {
    return expectedPenalty;
  }

  /** The schedule that takes the likeliest step on each day. */
  long[] likeliest(LegalSchedules schedules, double pointPrice, double[] gains) {
    sumBackwards(schedules, pointPrice, gains);
    long[] schedule = new long[schedules.days()];
    for (int day = 0, node = 0; day < schedule.length; day++) {
      double most = -1;
      int from = node;
      for (int option = 0; option < schedules.options(day); option++) {
        for (int arc : schedules.arcs(day, option)) {
          double weight =
              source(arc) != from
                  ? -1
                  : weights[day][option]
                      * penaltyWeights[penalty(arc)]
                      * toEnd[day + 1][target(arc)];
          if (weight > most) {
            most = weight;
            node = target(arc);
            schedule[day] = schedules.shifts(day, option);
          }
        }
      }
    }
    return schedule;
  }

  private void sumBackwards(LegalSchedules schedules, double pointPrice, double[] gains) {
    penalties = schedules.penalties();
    double[] ofPenalty = new double[penalties.length];
    for (int i = 0; i < ofPenalty.length; i++) {
      ofPenalty[i] = exp(-clamp(pointPrice * penalties[i], LARGEST_PENALTY));
    }
    penaltyWeights = ofPenalty;
    double[] endPrices = schedules.endPrices();
    double least = Double.POSITIVE_INFINITY;
    for (double price : endPrices) {
      least = Math.min(least, price);
    }
    for (int node = 0; node < endPrices.length; node++) {
      toEnd[schedules.days()][node] =
          exp(-clamp(pointPrice * (endPrices[node] - least), LARGEST_GAIN));
    }
    for (int day = schedules.days() - 1; day >= 0; day--) {
      weighOptions(schedules, day, gains);
      double[] today = toEnd[day];
      double[] tomorrow = toEnd[day + 1];
      Arrays.fill(today, 0, schedules.nodes(day), 0);
      for (int option = 0; option < schedules.options(day); option++) {
        double weight = weights[day][option];
        for (int arc : schedules.arcs(day, option)) {
          today[source(arc)] += weight * ofPenalty[penalty(arc)] * tomorrow[target(arc)];
        }
      }
      rescale(today, schedules.nodes(day));
    }
  }

  private void weighOptions(LegalSchedules schedules, int day, double[] gains) {
    double[] ofOption = weights[day];
    double most = 0;
    for (int option = 0; option < schedules.options(day); option++) {
      double sum = 0;
      for (long rest = schedules.shifts(day, option); rest != 0; rest &= rest - 1) {
        sum += clamp(gains[day * shifts + Long.numberOfTrailingZeros(rest)], LARGEST_GAIN);
      }
      ofOption[option] = sum;
      most = sum > most ? sum : most;
    }
    for (int option = 0; option < schedules.options(day); option++) {
      ofOption[option] = exp(clamp(ofOption[option] - most, 2 * LARGEST_GAIN));
    }
  }

  private void sumForwards(LegalSchedules schedules, int day) {
    double[] today = fromStart;
    double[] tomorrow = fromStartTomorrow;
    double[] rest = toEnd[day + 1];
    double[] points = penalties;
    double[] ofPenalty = penaltyWeights;
    Arrays.fill(tomorrow, 0, schedules.nodes(day + 1), 0);
    double all = 0;
    double lost = 0;
    for (int option = 0; option < schedules.options(day); option++) {
      double weight = weights[day][option];
      double sum = 0;
      for (int arc : schedules.arcs(day, option)) {
        int penalty = penalty(arc);
        int target = target(arc);
        double reached = today[source(arc)] * ofPenalty[penalty] * weight;
        double whole = reached * rest[target];
        tomorrow[target] += reached;
        sum += whole;
        lost += whole * points[penalty];
      }
      through[option] = sum;
      all += sum;
    }
    expectedPenalty += lost / all;
    rescale(tomorrow, schedules.nodes(day + 1));
    fromStart = tomorrow;
    fromStartTomorrow = today;
  }

  private static void rescale(double[] weights, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += weights[i];
    }
    double scale = 1 / sum;
    for (int i = 0; i < count; i++) {
      weights[i] = weights[i] * scale + LEAST_WEIGHT;
    }
  }
}
