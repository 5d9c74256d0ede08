package org.wardline.rostering.gira;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.DailyCounter;

/**
 * What may yet become of one person's unfinished schedule.
 *
 * <p>A further shift can satisfy a rule as well as break one, so a schedule is given up only if no
 * schedule that contains it keeps the rule. A rule that cannot be read day by day gives no bound,
 * and is checked when the roster is whole. Either way no solution is lost, whatever the rule.
 */
final class ScheduleBounds {
  private static final int MOST_CHOICES = 4_096;

  private final List<Constraint> hard;

  /** By day, the sets of shifts that the person might work. */
  private final long[][] choices;

  private final boolean choicesAreAll;

  /** By hard rule, the most units of a floor that one shift makes up, or 0 if that is unknown. */
  private final int[] madeUpByShift;

  ScheduleBounds(Model model, int person) {
    hard = model.constraints(person).stream().filter(it -> it.penalty().isHard()).toList();
    choices = new long[model.days()][];
    Arrays.setAll(choices, day -> choicesOn(model, person, day));
    choicesAreAll = Arrays.stream(choices).allMatch(day -> day.length < MOST_CHOICES);
    madeUpByShift = hard.stream().mapToInt(this::madeUpByShift).toArray();
  }

  /**
   * No schedule that contains this one has fewer gaps. Floors on totals are left to the next
   * method.
   */
  long leastGaps(long[] schedule) {
    for (int day = 0; day < schedule.length; day++) {
      if (Long.bitCount(schedule[day]) > 1 && clashes(day, schedule[day])) {
        return HardCost.BREACH;
      }
    }
    long gaps = 0;
    for (int i = 0; choicesAreAll && i < hard.size() && gaps < HardCost.BREACH; i++) {
      gaps += HardCost.of(hard.get(i).penalty(), leastUnits(hard.get(i), schedule));
    }
    return gaps;
  }

  /** For each of so many shifts that the person does not get, some floor misses another unit. */
  int shiftsWanted(long[] schedule) {
    int wanted = 0;
    for (int i = 0; i < hard.size(); i++) {
      if (madeUpByShift[i] > 0 && hard.get(i).rule() instanceof TotalLimit limit) {
        int units = limit.unitsAt(Math.min(limit.min(), limit.counter().units(schedule)));
        wanted = Math.max(wanted, (units + madeUpByShift[i] - 1) / madeUpByShift[i]);
      }
    }
    return wanted;
  }

  private int leastUnits(Constraint constraint, long[] schedule) {
    if (constraint.rule() instanceof TotalLimit limit) {
      boolean over = limit.min() <= limit.max() && limit.counter().units(schedule) > limit.max();
      return over ? limit.unitsAt(Math.max(limit.max(), least(limit.counter(), schedule))) : 0;
    }
    return constraint.rule() instanceof DayByDayRule rule && rule.units(schedule) > 0
        ? least(rule, schedule)
        : 0;
  }

  /**
   * The fewest units of any schedule that contains this one: a shortest path through the states.
   */
  private int least(DayByDayRule rule, long[] schedule) {
    int known = rule.units(schedule);
    // A path is two numbers: the state that it has reached, and its units so far.
    List<int[]> reached = List.of(new int[] {rule.start(), 0});
    for (int day = 0; day < schedule.length && !reached.isEmpty(); day++) {
      List<int[]> next = new ArrayList<>();
      for (int[] path : reached) {
        for (long shifts : choices[day]) {
          if ((shifts & schedule[day]) == schedule[day]) {
            int units = path[1] + rule.unitsOn(path[0], day, shifts);
            if (units < known) {
              reach(next, rule.next(path[0], day, shifts), units);
            }
          }
        }
      }
      reached = next;
    }
    for (int[] path : reached) {
      known = Math.min(known, path[1]);
    }
    return known;
  }

  private static void reach(List<int[]> paths, int state, int units) {
    for (int[] path : paths) {
      if (path[0] == state) {
        path[1] = Math.min(path[1], units);
        return;
      }
    }
    paths.add(new int[] {state, units});
  }

  private int madeUpByShift(Constraint constraint) {
    if (!choicesAreAll
        || !(constraint.rule() instanceof TotalLimit limit)
        || !(limit.counter() instanceof DailyCounter counter)
        || limit.min() > limit.max()) {
      return 0;
    }
    int most = 1;
    for (int day = 0; day < choices.length; day++) {
      for (long shifts : choices[day]) {
        for (long rest = shifts; rest != 0; rest &= rest - 1) {
          long without = shifts ^ Long.lowestOneBit(rest);
          most = Math.max(most, counter.countOn(day, shifts) - counter.countOn(day, without));
        }
      }
    }
    return (most + limit.step() - 1) / limit.step();
  }

  private long[] choicesOn(Model model, int person, int day) {
    List<Long> sets = new ArrayList<>(List.of(0L));
    for (int shift = 0; shift < model.shifts() && sets.size() < MOST_CHOICES; shift++) {
      if (model.mayWork(person, day * model.shifts() + shift)) {
        long bit = 1L << shift;
        sets.addAll(sets.stream().map(set -> set | bit).filter(set -> !clashes(day, set)).toList());
      }
    }
    return sets.stream().mapToLong(Long::longValue).toArray();
  }

  private boolean clashes(int day, long shifts) {
    for (Constraint constraint : hard) {
      if (constraint.penalty().equals(Penalty.BREACH)
          && constraint.rule() instanceof DayByDayRule rule
          && rule.clash(day, shifts)) {
        return true;
      }
    }
    return false;
  }
}
