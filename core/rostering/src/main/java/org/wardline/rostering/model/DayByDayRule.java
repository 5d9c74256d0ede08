package org.wardline.rostering.model;

/**
 * A rule that reads a schedule one day at a time, remembering one number. The fewer values that
 * number takes, the quicker the planner is.
 */
public interface DayByDayRule extends PersonRule {
  /** What the rule remembers before the first day. */
  int start();

  /** The shifts of the days before this one make no difference to the rule. */
  default int firstDay() {
    return 0;
  }

  /** The rule adds no units after this day. */
  default int lastDay() {
    return Integer.MAX_VALUE;
  }

  /** What it remembers after a day on which these shifts are worked. */
  int next(int state, int day, long shifts);

  /** The units that this day adds, given the state before it. Never negative. */
  int unitsOn(int state, int day, long shifts);

  /**
   * Those of the day's units that a part of the schedule does not have by itself. A rule overrides
   * this if a new breach can take the place of an old one on the same day.
   */
  default int unitsBeyond(int state, int day, long shifts, int stateOfPart, long shiftsOfPart) {
    return Math.max(0, unitsOn(state, day, shifts) - unitsOn(stateOfPart, day, shiftsOfPart));
  }

  /**
   * Whether these shifts on one day break the rule whatever came before, and would with any added.
   * It only spares the planner from trying them.
   */
  default boolean clash(int day, long shifts) {
    return false;
  }

  @Override
  default int units(long[] schedule) {
    int state = start();
    int units = 0;
    for (int day = 0; day < schedule.length; day++) {
      units += unitsOn(state, day, schedule[day]);
      state = next(state, day, schedule[day]);
    }
    return units;
  }

  /** The state before each day of the schedule. */
  default int[] states(long[] schedule) {
    int[] states = new int[schedule.length];
    for (int day = 0, state = start(); day < schedule.length; day++) {
      states[day] = state;
      state = next(state, day, schedule[day]);
    }
    return states;
  }
}
