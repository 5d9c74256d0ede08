package org.wardline.rostering.solver;

import java.util.Arrays;
import java.util.List;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.model.ShiftRule;
import org.wardline.rostering.planner.LevelWeights;

/**
 * What ties people together: one row for each post and each shift rule of each slot.
 *
 * <p>A row has a load, a range for it, and a price for one more unit of load. The price is the
 * row's multiplier plus the stiffness times the load's distance from the range, kept within the
 * true penalties. That is the gradient of the augmented Lagrangian.
 */
final class CouplingRows {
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

  /** The multipliers, divided by the stiffness. */
  private final double[] offsets;

  private double stiffness = 1;

  CouplingRows(Model model, LevelWeights weights) {
    this.model = model;
    firstOfSlot = new int[model.slots() + 1];
    for (int slot = 0; slot < model.slots(); slot++) {
      firstOfSlot[slot + 1] =
          firstOfSlot[slot] + model.posts(slot).size() + model.shiftRules(slot).size();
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
    for (int slot = 0, row = 0; slot < model.slots(); slot++) {
      for (Post post : model.posts(slot)) {
        min[row] = post.min();
        max[row] = post.max();
        under[row] = weights.of(post.under());
        over[row++] = weights.of(post.over());
      }
      for (ShiftRule rule : model.shiftRules(slot)) {
        min[row] = rule.limit();
        max[row] = rule.limit();
        over[row++] = weights.of(rule.penalty());
      }
    }
  }

  double stiffness() {
    return stiffness;
  }

  void setStiffness(double value) {
    for (int row = 0; row < prices.length; row++) {
      offsets[row] *= stiffness / value;
    }
    stiffness = value;
    repriceAll();
  }

  void add(ScheduleColumn column, double share) {
    for (int i = 0; i < column.rows.length; i++) {
      int row = column.rows[i];
      loads[row] += share * column.amounts[i];
      reprice(row);
    }
  }

  /** Moves the multipliers this fraction of the way to the prices. */
  void updateMultipliers(double fraction) {
    for (int row = 0; row < prices.length; row++) {
      offsets[row] += fraction * (prices[row] / stiffness - offsets[row]);
    }
    repriceAll();
  }

  /** What it costs, at the rows' prices and less the person's points, to work each slot. */
  void priceSlots(int person, double[] slotPrices) {
    for (int slot = 0; slot < slotPrices.length; slot++) {
      if (model.mayWork(person, slot)) {
        double price = prices[cheapestPost(person, slot)] - model.points(person, slot);
        List<ShiftRule> rules = model.shiftRules(slot);
        for (int i = 0; i < rules.size(); i++) {
          price += rules.get(i).weights().get(person) * prices[ruleRow(slot, i)];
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
        most += 1 + model.shiftRules(slots[at++]).size();
      }
    }
    int[] rows = new int[most];
    double[] amounts = new double[most];
    int size = 0;
    for (int slot : slots) {
      rows[size] = cheapestPost(person, slot);
      amounts[size++] = 1;
      List<ShiftRule> rules = model.shiftRules(slot);
      for (int i = 0; i < rules.size(); i++) {
        rows[size] = ruleRow(slot, i);
        amounts[size] = rules.get(i).weights().get(person);
        size += amounts[size] == 0 ? 0 : 1;
      }
    }
    return new ScheduleColumn(
        schedule, slots, Arrays.copyOf(rows, size), Arrays.copyOf(amounts, size), cost);
  }

  /** The rows' part of the Lagrangian bound at the current prices. */
  double bound() {
    double sum = 0;
    for (int row = 0; row < prices.length; row++) {
      sum -= prices[row] * (prices[row] < 0 ? min[row] : max[row]);
    }
    return sum;
  }

  private int cheapestPost(int person, int slot) {
    List<Post> posts = model.posts(slot);
    long tasks = model.tasks(person, slot);
    int best = -1;
    for (int i = 0, row = firstOfSlot[slot]; i < posts.size(); i++, row++) {
      if ((tasks >>> posts.get(i).task() & 1) != 0 && (best < 0 || prices[row] < prices[best])) {
        best = row;
      }
    }
    return best;
  }

  private int ruleRow(int slot, int rule) {
    return firstOfSlot[slot] + model.posts(slot).size() + rule;
  }

  private void repriceAll() {
    for (int row = 0; row < prices.length; row++) {
      reprice(row);
    }
  }

  private void reprice(int row) {
    double load = loads[row] + offsets[row];
    double outside = load - Math.max(min[row], Math.min(max[row], load));
    prices[row] = Math.max(-under[row], Math.min(over[row], stiffness * outside));
  }
}
