package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * Counts the weekends with any work. A weekend is a run of days on which something is selected.
 *
 * @param counted whether the horizon starts within a weekend that has been counted already
 */
public record WeekendsWorked(SlotSelection weekends, boolean counted) implements DayByDayRule {
  private static final int FREE = 0;
  private static final int WORKED = 1;

  @Override
  public int start() {
    return counted ? WORKED : FREE;
  }

  @Override
  public int next(int state, int day, long shifts) {
    if (!weekends.hasDay(day)) {
      return FREE;
    }
    return weekends.anyOf(day, shifts) ? WORKED : state;
  }

  @Override
  public int unitsOn(int state, int day, long shifts) {
    return state == FREE && weekends.anyOf(day, shifts) ? 1 : 0;
  }
}
