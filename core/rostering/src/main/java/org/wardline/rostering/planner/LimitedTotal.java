package org.wardline.rostering.planner;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A total of one schedule that has limits, such as its minutes or its nights. Amounts are measured
 * from the least that each day can use, in the largest unit that divides them all.
 */
final class LimitedTotal {
  private final DayOptions options;
  private final RuleAutomaton counter;
  private final int[] least;
  private final int unit;

  private final int[] mostFrom;

  /** By total used. Larger totals than it lists are forbidden. */
  private final double[] penalties;

  /** The counter's costs are its counts, and the penalty is a convex function of their sum. */
  LimitedTotal(DayOptions options, RuleAutomaton counter, IntToDoubleFunction penalty) {
    this.options = options;
    this.counter = counter;
    least = new int[options.days()];
    mostFrom = new int[options.days() + 1];
    int divisor = 0;
    int unavoidable = 0;
    for (int day = options.days() - 1; day >= 0; day--) {
      int first = (int) counter.cost(day, 0, 0);
      int most = first;
      least[day] = first;
      for (int state = 0; state < counter.states(day); state++) {
        for (int option = 0; option < options.count(day); option++) {
          int count = (int) counter.cost(day, state, option);
          least[day] = Math.min(least[day], count);
          most = Math.max(most, count);
          divisor = gcd(divisor, Math.abs(count - first));
        }
      }
      mostFrom[day] = mostFrom[day + 1] + most - least[day];
      unavoidable += least[day];
    }
    unit = Math.max(1, divisor);
    for (int day = 0; day < mostFrom.length; day++) {
      mostFrom[day] /= unit;
    }
    double[] all = new double[mostFrom[0] + 1];
    int allowed = 0;
    for (int total = 0; total < all.length; total++) {
      all[total] = penalty.applyAsDouble(unavoidable + total * unit);
      allowed = all[total] < Double.POSITIVE_INFINITY ? total + 1 : allowed;
    }
    penalties = Arrays.copyOf(all, allowed);
  }

  /** A total that is always zero. */
  static LimitedTotal none(DayOptions options) {
    return new LimitedTotal(options, RuleAutomaton.free(options), total -> 0);
  }

  /** Whether any schedule can be charged for it. */
  boolean matters() {
    return penalty(0) != 0 || penalty(mostFrom[0]) != 0;
  }

  /** Whether what a day uses depends on earlier days. If so, only {@link #asAutomaton} applies. */
  boolean hasMemory() {
    return counter.mostStates() > 1;
  }

  int amount(int day, int option) {
    return amount(day, 0, option);
  }

  private int amount(int day, int state, int option) {
    return ((int) counter.cost(day, state, option) - least[day]) / unit;
  }

  /** The most that can be used from this day on. */
  int mostFrom(int day) {
    return mostFrom[day];
  }

  /** The smallest total that is allowed. */
  int smallestAllowed() {
    int total = 0;
    while (total < penalties.length && penalties[total] == Double.POSITIVE_INFINITY) {
      total++;
    }
    return total;
  }

  /** The largest total that is allowed, or -1 if none is. */
  int largestAllowed() {
    return penalties.length - 1;
  }

  double penalty(int total) {
    return total < penalties.length ? penalties[total] : Double.POSITIVE_INFINITY;
  }

  /** The total that is cheapest if each unit earns this price; of equals, the nearest to one. */
  int bestTotal(double price, int near) {
    int best = Math.min(near, Math.max(0, largestAllowed()));
    for (int total = 0; total < penalties.length; total++) {
      double gain = penalty(best) - penalties[total] - price * (best - total);
      if (gain > 0 || (gain == 0 && Math.abs(total - near) < Math.abs(best - near))) {
        best = total;
      }
    }
    return best;
  }

  /** Carries the total in its states, and charges the penalty on the last day. */
  @Nullable RuleAutomaton asAutomaton() {
    int free = penalty(0) == 0 ? bestTotal(0, largestAllowed()) : 0;
    return RuleAutomaton.unroll(
        options,
        0,
        new RuleAutomaton.StateMachine() {
          @Override
          public double cost(long state, int day, int option) {
            int total = total(state, day, option);
            return day == options.days() - 1 || total > largestAllowed() ? penalty(total) : 0;
          }

          @Override
          public long next(long state, int day, int option) {
            // Totals too low ever to be charged are all alike.
            int total = Math.max(total(state, day, option), free - mostFrom[day + 1]);
            return IntPair.of(total, counter.next(day, IntPair.second(state), option));
          }

          private int total(long state, int day, int option) {
            return IntPair.first(state) + amount(day, IntPair.second(state), option);
          }
        });
  }

  private static int gcd(int a, int b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
