package org.wardline.rostering.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.search.SeededRandom;

/**
 * Every schedule of one person that breaks no hard rule more than a given schedule does, as the
 * paths of the smallest graph that holds them. Each day's nodes are numbered from 0, and an arc is
 * one option of one day. The arrays that it returns are not copies, so callers leave them as they
 * are.
 */
public final class LegalSchedules {
  /** An arc is one int: its two nodes, and the number of its penalty. */
  private static final int NODE_BITS = 11;

  private static final int NODE_MASK = (1 << NODE_BITS) - 1;
  private static final int MOST_PENALTIES = 1 << (Integer.SIZE - 2 * NODE_BITS);
  private static final int DEAD = -1;

  private final DayOptions options;
  private final int[] nodes;
  private final int[][][] arcs;
  private final double[] penalties;
  private final double[] endPrices;
  private final long leastPenalty;

  /** By state of the day that was merged last: its node, and the least penalty from there on. */
  private int[] nodeOf;

  private long[] leastFrom;

  /** Null if the rules have too many states, or one of them can only read whole schedules. */
  public static @Nullable LegalSchedules around(
      Model model, int person, long[] given, EndPrice endPrice) {
    DayOptions options = new DayOptions(model, person);
    RuleAutomaton rules =
        options.isComplete() ? allRules(model.constraints(person), options, given) : null;
    if (rules == null) {
      return null;
    }
    LegalSchedules all = new LegalSchedules(options, rules, given, endPrice);
    return all.nodes[0] == 0 || all.penalties.length > MOST_PENALTIES ? null : all;
  }

  private LegalSchedules(DayOptions options, RuleAutomaton rules, long[] given, EndPrice endPrice) {
    this.options = options;
    int days = options.days();
    nodes = new int[days + 1];
    arcs = new int[days][][];
    KeyNumbering distinctPenalties = new KeyNumbering();
    KeyNumbering distinctPrices = new KeyNumbering();
    long[][] ends = nearestSchedules(rules, given);
    nodeOf = new int[ends.length];
    leastFrom = new long[ends.length];
    for (int state = 0; state < ends.length; state++) {
      int price = endPrice.of(ends[state]);
      nodeOf[state] = price == EndPrice.NEVER ? DEAD : distinctPrices.number(price);
    }
    endPrices = keys(distinctPrices);
    nodes[days] = endPrices.length;
    for (int day = days - 1; day >= 0; day--) {
      merge(rules, day, distinctPenalties);
    }
    penalties = keys(distinctPenalties);
    leastPenalty = leastFrom[0];
  }

  public int days() {
    return arcs.length;
  }

  /** Before this day. There is one before the first, and one for each end price after the last. */
  public int nodes(int day) {
    return nodes[day];
  }

  public int options(int day) {
    return options.count(day);
  }

  public long shifts(int day, int option) {
    return options.shifts(day, option);
  }

  public int[] arcs(int day, int option) {
    return arcs[day][option];
  }

  public static int source(int arc) {
    return arc & NODE_MASK;
  }

  public static int target(int arc) {
    return arc >>> NODE_BITS & NODE_MASK;
  }

  /** A position in {@link #penalties}. */
  public static int penalty(int arc) {
    return arc >>> (2 * NODE_BITS);
  }

  /** A schedule loses its arcs' penalties and the {@link #leastPenalty}, in points. */
  public double[] penalties() {
    return penalties;
  }

  public long leastPenalty() {
    return leastPenalty;
  }

  /**
   * By last node. Schedules that leave every rule in the same state are given one price: that of
   * the one among them that is most like the given schedule.
   */
  public double[] endPrices() {
    return endPrices;
  }

  public int size() {
    return Arrays.stream(arcs).flatMap(Arrays::stream).mapToInt(ofOption -> ofOption.length).sum();
  }

  private static double[] keys(KeyNumbering numbering) {
    double[] keys = new double[numbering.size()];
    Arrays.setAll(keys, numbering::key);
    return keys;
  }

  /** The totals come last, since they multiply the states most. */
  private static @Nullable RuleAutomaton allRules(
      List<Constraint> constraints, DayOptions options, long[] given) {
    RuleAutomaton all = RuleAutomaton.free(options);
    Map<DayByDayRule, List<Charge>> totals = new LinkedHashMap<>();
    for (Constraint constraint : constraints) {
      boolean hard = constraint.penalty().isHard();
      int allowed = hard ? constraint.rule().units(given) : 0;
      double weight = hard ? Double.POSITIVE_INFINITY : constraint.penalty().weight();
      if (constraint.rule() instanceof TotalLimit limit) {
        totals
            .computeIfAbsent(limit.counter(), any -> new ArrayList<>())
            .add(new Charge(limit, allowed, weight));
      } else if (!(constraint.rule() instanceof DayByDayRule rule)) {
        return null;
      } else if (allowed > 0) {
        totals
            .computeIfAbsent(rule, any -> new ArrayList<>())
            .add(new Charge(TotalLimit.atMost(0, rule), allowed, weight));
      } else {
        all = both(all, RuleAutomaton.of(options, rule, units -> weight * units));
      }
    }
    for (var total : totals.entrySet()) {
      RuleAutomaton counter = RuleAutomaton.of(options, total.getKey(), count -> count);
      if (counter == null) {
        return null;
      }
      LimitedTotal limited =
          new LimitedTotal(options, counter, count -> Charge.sum(total.getValue(), count));
      all = limited.matters() ? both(all, limited.asAutomaton()) : all;
    }
    return all;
  }

  private record Charge(TotalLimit limit, int unitsAllowed, double weight) {
    static double sum(List<Charge> charges, int count) {
      double sum = 0;
      for (Charge charge : charges) {
        int units = charge.limit.unitsAt(count) - charge.unitsAllowed;
        sum += units > 0 ? units * charge.weight : 0;
      }
      return sum;
    }
  }

  private static @Nullable RuleAutomaton both(
      @Nullable RuleAutomaton one, @Nullable RuleAutomaton other) {
    return one == null || other == null ? null : one.and(other);
  }

  /**
   * For each last state, the schedule that leads to it and differs from the given one on the fewest
   * days.
   */
  private long[][] nearestSchedules(RuleAutomaton rules, long[] given) {
    int[][] cameBy = new int[given.length][];
    int[] distance = {0};
    for (int day = 0; day < given.length; day++) {
      int[] next = new int[rules.states(day + 1)];
      Arrays.fill(next, Integer.MAX_VALUE);
      cameBy[day] = new int[next.length];
      for (int state = 0, step = 0; state < distance.length; state++) {
        for (int option = 0; option < options(day); option++, step++) {
          int target = rules.next(day, state, option);
          int further = distance[state] + (shifts(day, option) == given[day] ? 0 : 1);
          if (target != RuleAutomaton.FORBIDDEN && further < next[target]) {
            next[target] = further;
            cameBy[day][target] = step;
          }
        }
      }
      distance = next;
    }
    long[][] schedules = new long[distance.length][given.length];
    for (int end = 0; end < schedules.length; end++) {
      for (int day = given.length - 1, state = end; day >= 0; day--) {
        schedules[end][day] = shifts(day, cameBy[day][state] % options(day));
        state = cameBy[day][state] / options(day);
      }
    }
    return schedules;
  }

  /**
   * States share a node if they have the same ways to the end, at penalties that differ by a
   * constant.
   */
  private void merge(RuleAutomaton rules, int day, KeyNumbering distinctPenalties) {
    int count = options(day);
    int[] merged = new int[rules.states(day)];
    long[] least = new long[merged.length];
    int[][] found = new int[count][merged.length];
    int[] sizes = new int[count];
    int[] targets = new int[count];
    long[] costs = new long[count];
    KeyNumbering distinct = new KeyNumbering();
    for (int state = 0; state < merged.length; state++) {
      least[state] = Long.MAX_VALUE;
      for (int option = 0; option < count; option++) {
        int next = rules.next(day, state, option);
        targets[option] = next == RuleAutomaton.FORBIDDEN ? DEAD : nodeOf[next];
        if (targets[option] != DEAD) {
          costs[option] = (long) rules.cost(day, state, option) + leastFrom[next];
          least[state] = Math.min(least[state], costs[option]);
        }
      }
      int known = distinct.size();
      merged[state] =
          least[state] == Long.MAX_VALUE
              ? DEAD
              : distinct.number(hash(targets, costs, least[state]));
      for (int option = 0; merged[state] == known && option < count; option++) {
        if (targets[option] != DEAD) {
          int penalty = distinctPenalties.number(costs[option] - least[state]);
          found[option][sizes[option]++] =
              (penalty << NODE_BITS | targets[option]) << NODE_BITS | known;
        }
      }
    }
    arcs[day] = new int[count][];
    Arrays.setAll(arcs[day], option -> Arrays.copyOf(found[option], sizes[option]));
    nodes[day] = distinct.size();
    nodeOf = merged;
    leastFrom = least;
  }

  /** Two different nodes share one about once in 2^64 pairs. */
  private static long hash(int[] targets, long[] costs, long least) {
    long hash = 0;
    for (int option = 0; option < targets.length; option++) {
      long arc =
          targets[option] == DEAD ? DEAD : (costs[option] - least) << NODE_BITS | targets[option];
      hash = SeededRandom.mix(hash + arc);
    }
    return hash;
  }
}
