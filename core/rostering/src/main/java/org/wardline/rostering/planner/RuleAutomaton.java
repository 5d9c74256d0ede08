package org.wardline.rostering.planner;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.DayByDayRule;

/**
 * Rules unrolled into tables: for each day, state and option, a cost and the next day's state. Each
 * day's states are numbered from 0, and the first day has one.
 */
final class RuleAutomaton {
  /** The next state of a step whose cost is infinite. */
  static final int FORBIDDEN = -1;

  /** Past this many states on a day, planning would cost more than it gains. */
  private static final int MOST_STATES = 2000;

  /** A machine whose states are any numbers that it likes. */
  interface StateMachine {
    double cost(long state, int day, int option);

    long next(long state, int day, int option);
  }

  private final DayOptions options;
  private final int[] states;
  private final int[][] next;
  private final double[][] costs;

  private RuleAutomaton(DayOptions options) {
    this.options = options;
    states = new int[options.days() + 1];
    next = new int[options.days()][];
    costs = new double[options.days()][];
  }

  /** Null, here and below, if there are too many states. */
  static @Nullable RuleAutomaton unroll(DayOptions options, long start, StateMachine machine) {
    RuleAutomaton tables = new RuleAutomaton(options);
    KeyNumbering today = new KeyNumbering();
    today.number(start);
    tables.states[0] = 1;
    for (int day = 0; day < options.days(); day++) {
      KeyNumbering tomorrow = new KeyNumbering();
      int[] next = new int[today.size() * options.count(day)];
      double[] costs = new double[next.length];
      for (int state = 0, at = 0; state < today.size(); state++) {
        long key = today.key(state);
        for (int option = 0; option < options.count(day); option++, at++) {
          costs[at] = machine.cost(key, day, option);
          boolean open = costs[at] < Double.POSITIVE_INFINITY;
          next[at] = open ? tomorrow.number(machine.next(key, day, option)) : FORBIDDEN;
        }
      }
      if (tomorrow.size() > MOST_STATES) {
        return null;
      }
      tables.next[day] = next;
      tables.costs[day] = costs;
      tables.states[day + 1] = tomorrow.size();
      today = tomorrow;
    }
    return tables;
  }

  static @Nullable RuleAutomaton of(
      DayOptions options, DayByDayRule rule, IntToDoubleFunction costOfUnits) {
    return unroll(
        options,
        rule.start(),
        new StateMachine() {
          @Override
          public double cost(long state, int day, int option) {
            int units = rule.unitsOn((int) state, day, options.shifts(day, option));
            return units == 0 ? 0 : costOfUnits.applyAsDouble(units);
          }

          @Override
          public long next(long state, int day, int option) {
            return rule.next((int) state, day, options.shifts(day, option));
          }
        });
  }

  /** Allows every schedule at no cost. */
  static RuleAutomaton free(DayOptions options) {
    RuleAutomaton free = new RuleAutomaton(options);
    Arrays.fill(free.states, 1);
    Arrays.setAll(free.next, day -> new int[options.count(day)]);
    Arrays.setAll(free.costs, day -> new double[options.count(day)]);
    return free;
  }

  /** Runs both side by side, and adds their costs. */
  @Nullable RuleAutomaton and(RuleAutomaton other) {
    return unroll(
        options,
        0,
        new StateMachine() {
          @Override
          public double cost(long pair, int day, int option) {
            return RuleAutomaton.this.cost(day, IntPair.first(pair), option)
                + other.cost(day, IntPair.second(pair), option);
          }

          @Override
          public long next(long pair, int day, int option) {
            int first = RuleAutomaton.this.next(day, IntPair.first(pair), option);
            return IntPair.of(first, other.next(day, IntPair.second(pair), option));
          }
        });
  }

  int states(int day) {
    return states[day];
  }

  int mostStates() {
    int most = 0;
    for (int count : states) {
      most = Math.max(most, count);
    }
    return most;
  }

  int next(int day, int state, int option) {
    return next[day][state * options.count(day) + option];
  }

  double cost(int day, int state, int option) {
    return costs[day][state * options.count(day) + option];
  }
}
