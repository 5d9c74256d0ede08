package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/** One unit for each two neighbouring days of a weekend, of which just one is worked. */
public record WholeWeekends(SlotSelection weekends, Day eve) implements DayByDayRule {
  /** What a day means for the one after it. */
  public enum Day {
    NO_WEEKEND,
    FREE,
    WORKED
  }

  @Override
  public int start() {
    return state(eve);
  }

  @Override
  public int next(int before, int day, long shifts) {
    if (!weekends.hasDay(day)) {
      return state(Day.NO_WEEKEND);
    }
    return state(weekends.anyOf(day, shifts) ? Day.WORKED : Day.FREE);
  }

  @Override
  public int unitsOn(int before, int day, long shifts) {
    // A worked day is 1 and a free one is -1, so only one of each gives a negative product.
    return before * next(before, day, shifts) < 0 ? 1 : 0;
  }

  private static int state(Day day) {
    return day == Day.WORKED ? 1 : day == Day.FREE ? -1 : 0;
  }
}
