package org.wardline.rostering.search;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.TotalLimit;

/**
 * What one person's rules charge for a long schedule, day by day. A rule soon forgets a changed
 * day, so a change is priced from the days around it, in a time that does not grow with the
 * horizon.
 */
final class RuleTally {
  private final int shifts;
  private final long[] schedule;

  /** The same as the schedule, except while a change is priced. */
  private final long[] changed;

  /** Those that must never be broken come first, since most changes break one. */
  private final OfRule[] rules;

  private int firstChanged;
  private int lastChanged;

  RuleTally(Model model, int person) {
    shifts = model.shifts();
    schedule = new long[model.days()];
    changed = new long[model.days()];
    rules =
        model.constraints(person).stream()
            .sorted(Comparator.comparing(Constraint::penalty, Penalty.BY_SEVERITY.reversed()))
            .map(OfRule::new)
            .toArray(OfRule[]::new);
  }

  /** Starts again from this schedule. */
  void load(long[] from) {
    System.arraycopy(from, 0, schedule, 0, schedule.length);
    System.arraycopy(from, 0, changed, 0, changed.length);
    for (OfRule rule : rules) {
      rule.load();
    }
  }

  /** The cost with these slots of a window flipped, or {@code most} if that is less. */
  long costWith(int base, long flips, long most) {
    toggle(changed, base, flips);
    long cost = 0;
    for (int i = 0; i < rules.length && cost < most; i++) {
      int units = rules[i].unitsOfChanged(false);
      cost = units == 0 ? cost : PackedCost.plus(cost, rules[i].penalty, units);
    }
    toggle(changed, base, flips);
    return Math.min(cost, most);
  }

  void flip(int base, long flips) {
    toggle(changed, base, flips);
    for (OfRule rule : rules) {
      rule.unitsOfChanged(true);
    }
    toggle(schedule, base, flips);
  }

  private void toggle(long[] days, int base, long flips) {
    firstChanged = days.length;
    lastChanged = -1;
    for (long rest = flips; rest != 0; rest &= rest - 1) {
      int slot = base + Long.numberOfTrailingZeros(rest);
      lastChanged = slot / shifts;
      firstChanged = Math.min(firstChanged, lastChanged);
      days[lastChanged] ^= 1L << (slot % shifts);
    }
  }

  private final class OfRule {
    private final Penalty penalty;
    private final PersonRule rule;

    /**
     * The rule itself, or the counter of a total. Null if the rule can only read whole schedules.
     */
    private final @Nullable DayByDayRule counter;

    private final int firstDay;
    private final int lastDay;

    // The counter's state before each day, its units on each day, and their sum.
    private final int[] states = new int[schedule.length + 1];
    private final int[] counts = new int[schedule.length];
    private int count;

    OfRule(Constraint constraint) {
      penalty = constraint.penalty();
      rule = constraint.rule();
      if (rule instanceof TotalLimit limit) {
        counter = limit.counter();
      } else {
        counter = rule instanceof DayByDayRule byDay ? byDay : null;
      }
      firstDay = counter == null ? 0 : Math.min(counter.firstDay(), schedule.length);
      lastDay = counter == null ? 0 : Math.min(counter.lastDay(), schedule.length - 1);
    }

    void load() {
      if (counter == null) {
        return;
      }
      states[0] = counter.start();
      for (int day = 0; day < schedule.length; day++) {
        counts[day] = counter.unitsOn(states[day], day, schedule[day]);
        states[day + 1] = counter.next(states[day], day, schedule[day]);
      }
      count = Arrays.stream(counts).sum();
    }

    int unitsOfChanged(boolean keep) {
      if (counter == null) {
        return rule.units(changed);
      }
      int sum = count;
      int day = Math.max(firstChanged, firstDay);
      for (int state = states[day]; day <= lastDay; day++) {
        if (state != states[day] || changed[day] != schedule[day]) {
          int units = counter.unitsOn(state, day, changed[day]);
          sum += units - counts[day];
          if (keep) {
            states[day] = state;
            counts[day] = units;
          }
          state = counter.next(state, day, changed[day]);
        } else if (day < lastChanged) {
          state = states[day + 1];
        } else {
          break;
        }
      }
      if (keep) {
        count = sum;
      }
      return rule instanceof TotalLimit limit ? limit.unitsAt(sum) : sum;
    }
  }
}
