package org.wardline.rostering.rules;

import java.util.Arrays;
import org.wardline.rostering.model.DayByDayRule;

/**
 * A rule that sees, beside the schedule, shifts that are no choice. They may go on after the
 * schedule's last day, which then takes the units of all the later days.
 */
public final class WithFixedShifts implements DayByDayRule {
  private final DayByDayRule rule;
  private final long[] fixed;
  private final int days;

  // By day, if only the fixed shifts are worked: the state before it, and the units from it on.
  private final int[] states;
  private final int[] unitsFrom;

  private WithFixedShifts(DayByDayRule rule, long[] fixed, int days) {
    this.rule = rule;
    this.fixed = fixed.clone();
    this.days = days;
    states = rule.states(fixed);
    unitsFrom = new int[fixed.length + 1];
    for (int day = fixed.length - 1; day >= 0; day--) {
      unitsFrom[day] = unitsFrom[day + 1] + rule.unitsOn(states[day], day, fixed[day]);
    }
  }

  /**
   * Turns a rule about all the days of the fixed shifts into one about schedules of so many days.
   */
  public static DayByDayRule of(DayByDayRule rule, long[] fixed, int days) {
    boolean addsNothing =
        fixed.length == days && Arrays.stream(fixed).allMatch(shifts -> shifts == 0);
    return addsNothing ? rule : new WithFixedShifts(rule, fixed, days);
  }

  @Override
  public int start() {
    return rule.start();
  }

  @Override
  public int next(int state, int day, long shifts) {
    return rule.next(state, day, shifts | fixed[day]);
  }

  @Override
  public int unitsOn(int state, int day, long shifts) {
    int units = rule.unitsOn(state, day, shifts | fixed[day]);
    return day == days - 1 ? units + unitsAfterLastDay(next(state, day, shifts)) : units;
  }

  /** A rule soon forgets the schedule, and from then on the units are known. */
  private int unitsAfterLastDay(int state) {
    int units = 0;
    int day = days;
    for (; day < fixed.length && state != states[day]; day++) {
      units += rule.unitsOn(state, day, fixed[day]);
      state = rule.next(state, day, fixed[day]);
    }
    return units + unitsFrom[day];
  }

  @Override
  public boolean clash(int day, long shifts) {
    return rule.clash(day, shifts);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof WithFixedShifts that
        && rule.equals(that.rule)
        && Arrays.equals(fixed, that.fixed)
        && days == that.days;
  }

  @Override
  public int hashCode() {
    return 31 * rule.hashCode() + Arrays.hashCode(fixed);
  }
}
