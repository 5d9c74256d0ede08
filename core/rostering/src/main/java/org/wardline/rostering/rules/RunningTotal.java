package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.TotalLimit;

/**
 * A limit on the total of a few days, which remembers how much is left only during those days. The
 * planner solves a horizon's weeks exactly in this form, one after another in the same states. As
 * totals, it would have to track them all at once.
 *
 * @param limit a ceiling or a floor, but not both. Its counter counts nothing outside the days, and
 *     has no states but 0 and 1.
 */
public record RunningTotal(TotalLimit limit, int firstDay, int lastDay) implements DayByDayRule {
  public RunningTotal {
    if (limit.min() > 0 && limit.isCeiling()) {
      throw new IllegalArgumentException("A running total has one bound, but got " + limit);
    }
  }

  @Override
  public int start() {
    return state(isFloor() ? limit.min() : limit.max(), limit.counter().start());
  }

  @Override
  public int next(int state, int day, long shifts) {
    if (day < firstDay || day >= lastDay) {
      return day < firstDay ? state : 0;
    }
    int left = leftAfter(state, day, shifts);
    // Each unit that a ceiling charges pays for one more step.
    return state(
        isFloor() ? Math.max(0, left) : left + steps(-left) * limit.step(),
        limit.counter().next(state & 1, day, shifts));
  }

  @Override
  public int unitsOn(int state, int day, long shifts) {
    if (isFloor()) {
      return day == lastDay ? steps(leftAfter(state, day, shifts)) : 0;
    }
    return day < firstDay || day > lastDay ? 0 : steps(-leftAfter(state, day, shifts));
  }

  /** Reads only its own days, since the annealer asks this of every week at every move. */
  @Override
  public int units(long[] schedule) {
    DayByDayRule counter = limit.counter();
    int count = 0;
    for (int day = firstDay, state = counter.start(); day <= lastDay; day++) {
      count += counter.unitsOn(state, day, schedule[day]);
      state = counter.next(state, day, schedule[day]);
    }
    return limit.unitsAt(count);
  }

  private boolean isFloor() {
    return !limit.isCeiling();
  }

  private int leftAfter(int state, int day, long shifts) {
    return (state >> 1) - limit.counter().unitsOn(state & 1, day, shifts);
  }

  private int steps(int amount) {
    return amount <= 0 ? 0 : (amount - 1) / limit.step() + 1;
  }

  private static int state(int left, int ofCounter) {
    return left << 1 | ofCounter;
  }
}
