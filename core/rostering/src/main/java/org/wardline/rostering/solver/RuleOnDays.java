package org.wardline.rostering.solver;

import java.util.HashMap;
import java.util.Map;
import org.wardline.rostering.model.DayByDayRule;

/** A rule seen on some days only, while the rest of the schedule stays as it is. */
final class RuleOnDays implements DayByDayRule {
  /** What a stretch of fixed days leads to. */
  private record FixedDaysEffect(int state, int units) {}

  private final DayByDayRule rule;
  private final long[] schedule;
  private final int[] days;
  private final FixedDaysEffect beforeFirstDay;
  private final Map<Long, FixedDaysEffect> effects = new HashMap<>();

  RuleOnDays(DayByDayRule rule, long[] schedule, int[] days) {
    this.rule = rule;
    this.schedule = schedule;
    this.days = days;
    beforeFirstDay = effectOf(rule.start(), 0, days[0]);
  }

  @Override
  public int start() {
    return beforeFirstDay.state;
  }

  @Override
  public int next(int state, int day, long shifts) {
    int next = rule.next(state, days[day], shifts);
    return isBeforeFixed(day) ? effectAfter(day, next).state : next;
  }

  @Override
  public int unitsOn(int state, int day, long shifts) {
    int units = rule.unitsOn(state, days[day], shifts) + (day == 0 ? beforeFirstDay.units : 0);
    return isBeforeFixed(day)
        ? units + effectAfter(day, rule.next(state, days[day], shifts)).units
        : units;
  }

  @Override
  public boolean clash(int day, long shifts) {
    return rule.clash(days[day], shifts);
  }

  private boolean isBeforeFixed(int day) {
    return days[day] + 1 < nextFree(day);
  }

  private int nextFree(int day) {
    return day + 1 < days.length ? days[day + 1] : schedule.length;
  }

  private FixedDaysEffect effectAfter(int day, int state) {
    return effects.computeIfAbsent(
        (long) state * days.length + day, key -> effectOf(state, days[day] + 1, nextFree(day)));
  }

  private FixedDaysEffect effectOf(int state, int from, int to) {
    int units = 0;
    for (int day = from; day < to; day++) {
      units += rule.unitsOn(state, day, schedule[day]);
      state = rule.next(state, day, schedule[day]);
    }
    return new FixedDaysEffect(state, units);
  }
}
