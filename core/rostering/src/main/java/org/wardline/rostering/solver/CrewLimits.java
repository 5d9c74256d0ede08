package org.wardline.rostering.solver;

import java.util.Arrays;
import java.util.List;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.planner.LevelWeights;

/**
 * The limits that tie people together: one for each post and each crew rule of each slot.
 *
 * <p>A limit has a load, a range for it, and a price for one more unit of load. The price is the
 * limit's multiplier plus the stiffness times the load's distance from the range, kept within the
 * true penalties. That is the gradient of the augmented Lagrangian.
 */
final class CrewLimits {
  final double[] prices;

  /** All zeros between uses. */
  final double[] scratch;

  private final Model model;
  private final int[] firstOfSlot;
  private final double[] min;
  private final double[] max;
  private final double[] under;
  private final double[] over;
  private final double[] loads;

  /** By limit, the tiers that are needed more than the last one, for which min and under stand. */
  private final Step[][] steps;

  /** The multipliers, divided by the stiffness. */
  private final double[] offsets;

  private double stiffness = 1;

  /**
   * A load below which each missing unit costs more.
   *
   * @param penalty what the limit charges at exactly this load
   */
  private record Step(double load, double under, double penalty) {}

  CrewLimits(Model model, LevelWeights weights) {
    this.model = model;
    firstOfSlot = new int[model.slots() + 1];
    for (int slot = 0; slot < model.slots(); slot++) {
      firstOfSlot[slot + 1] =
          firstOfSlot[slot] + model.posts(slot).size() + model.crewRules(slot).size();
    }
    int count = firstOfSlot[model.slots()];
    prices = new double[count];
    scratch = new double[count];
    min = new double[count];
    max = new double[count];
    under = new double[count];
    over = new double[count];
    loads = new double[count];
    offsets = new double[count];
    steps = new Step[count][0];
    for (int slot = 0, limit = 0; slot < model.slots(); slot++) {
      for (Post post : model.posts(slot)) {
        min[limit] = post.min();
        max[limit] = post.max();
        under[limit] = weights.of(post.tiers().get(post.tiers().size() - 1).ifEmpty());
        steps[limit] = stepsOf(post, weights);
        over[limit++] = weights.of(post.over());
      }
      for (CrewRule rule : model.crewRules(slot)) {
        min[limit] = rule.limit();
        max[limit] = rule.limit();
        over[limit++] = weights.of(rule.penalty());
      }
    }
  }

  private static Step[] stepsOf(Post post, LevelWeights weights) {
    Step[] steps = new Step[post.tiers().size() - 1];
    for (int i = 0, load = 0; i < steps.length; i++) {
      Post.Tier tier = post.tiers().get(i);
      load += tier.places();
      steps[i] = new Step(load, weights.of(tier.ifEmpty()), weights.of(post.evaluate(load)));
    }
    return steps;
  }

  double stiffness() {
    return stiffness;
  }

  void setStiffness(double value) {
    for (int limit = 0; limit < prices.length; limit++) {
      offsets[limit] *= stiffness / value;
    }
    stiffness = value;
    repriceAll();
  }

  void add(ScheduleColumn column, double fraction) {
    for (int i = 0; i < column.limits.length; i++) {
      int limit = column.limits[i];
      loads[limit] += fraction * column.amounts[i];
      reprice(limit);
    }
  }

  /** Moves the multipliers this fraction of the way to the prices. */
  void updateMultipliers(double fraction) {
    for (int limit = 0; limit < prices.length; limit++) {
      offsets[limit] += fraction * (prices[limit] / stiffness - offsets[limit]);
    }
    repriceAll();
  }

  /** What it costs, at the limits' prices and less the person's points, to work each slot. */
  void priceSlots(int person, double[] slotPrices) {
    for (int slot = 0; slot < slotPrices.length; slot++) {
      if (model.mayWork(person, slot)) {
        double price = prices[cheapestPost(person, slot)] - model.points(person, slot);
        List<CrewRule> rules = model.crewRules(slot);
        for (int i = 0; i < rules.size(); i++) {
          price += rules.get(i).weights().get(person) * prices[limitOfRule(slot, i)];
        }
        slotPrices[slot] = price;
      }
    }
  }

  /** The column in which the person works the schedule, on the posts that are cheapest now. */
  ScheduleColumn column(int person, long[] schedule, double cost) {
    int worked = 0;
    for (long shifts : schedule) {
      worked += Long.bitCount(shifts);
    }
    int[] slots = new int[worked];
    int most = 0;
    for (int day = 0, at = 0; day < schedule.length; day++) {
      for (long rest = schedule[day]; rest != 0; rest &= rest - 1) {
        slots[at] = day * model.shifts() + Long.numberOfTrailingZeros(rest);
        most += 1 + model.crewRules(slots[at++]).size();
      }
    }
    int[] limits = new int[most];
    double[] amounts = new double[most];
    int size = 0;
    for (int slot : slots) {
      limits[size] = cheapestPost(person, slot);
      amounts[size++] = 1;
      List<CrewRule> rules = model.crewRules(slot);
      for (int i = 0; i < rules.size(); i++) {
        limits[size] = limitOfRule(slot, i);
        amounts[size] = rules.get(i).weights().get(person);
        size += amounts[size] == 0 ? 0 : 1;
      }
    }
    return new ScheduleColumn(
        schedule, slots, Arrays.copyOf(limits, size), Arrays.copyOf(amounts, size), cost);
  }

  /** The limits' part of the Lagrangian bound at the current prices. */
  double bound() {
    double sum = 0;
    for (int limit = 0; limit < prices.length; limit++) {
      sum += bound(limit);
    }
    return sum;
  }

  /**
   * What the limits from this day on would charge once their loads had settled. A load that is a
   * little off counts at its price, so that such errors cancel out. One that is far off counts at
   * its penalty.
   *
   * @param little in points
   */
  double settledCost(int firstDay, double little) {
    double sum = 0;
    for (int limit = firstOfSlot[firstDay * model.shifts()]; limit < prices.length; limit++) {
      double atPrice = bound(limit) + prices[limit] * loads[limit];
      double error = penalty(limit) - atPrice;
      sum += atPrice + error * Math.min(1, error / little);
    }
    return sum;
  }

  private double bound(int limit) {
    double least = -prices[limit] * (prices[limit] < 0 ? min[limit] : max[limit]);
    for (Step step : steps[limit]) {
      least = Math.min(least, step.penalty - prices[limit] * step.load);
    }
    return least;
  }

  private double penalty(int limit) {
    double load = loads[limit];
    double penalty =
        under[limit] * Math.max(0, min[limit] - load)
            + over[limit] * Math.max(0, load - max[limit]);
    for (Step step : steps[limit]) {
      penalty = Math.max(penalty, step.penalty + step.under * (step.load - load));
    }
    return penalty;
  }

  private int cheapestPost(int person, int slot) {
    List<Post> posts = model.posts(slot);
    long tasks = model.tasks(person, slot);
    int best = -1;
    for (int i = 0, limit = firstOfSlot[slot]; i < posts.size(); i++, limit++) {
      if ((tasks >>> posts.get(i).task() & 1) != 0 && (best < 0 || prices[limit] < prices[best])) {
        best = limit;
      }
    }
    return best;
  }

  private int limitOfRule(int slot, int rule) {
    return firstOfSlot[slot] + model.posts(slot).size() + rule;
  }

  private void repriceAll() {
    for (int limit = 0; limit < prices.length; limit++) {
      reprice(limit);
    }
  }

  private void reprice(int limit) {
    double load = loads[limit] + offsets[limit];
    double outside = load - Math.max(min[limit], Math.min(max[limit], load));
    double price = Math.max(-under[limit], Math.min(over[limit], stiffness * outside));
    for (Step step : steps[limit]) {
      if (load < step.load) {
        price = Math.min(price, Math.max(-step.under, stiffness * (load - step.load)));
      }
    }
    prices[limit] = price;
  }
}
