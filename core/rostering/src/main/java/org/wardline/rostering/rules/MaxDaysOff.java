package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * One unit for each day that ends a run of more than {@code max} free days.
 *
 * @param away a day with anything selected here, such as leave, is not free and ends the run
 * @param freeBefore the free days that lead up to the horizon
 */
public record MaxDaysOff(SlotSelection selection, SlotSelection away, int max, int freeBefore)
    implements DayByDayRule {
  @Override
  public int start() {
    return Math.min(freeBefore, max);
  }

  @Override
  public int next(int free, int day, long shifts) {
    return isFree(day, shifts) ? Math.min(free + 1, max) : 0;
  }

  @Override
  public int unitsOn(int free, int day, long shifts) {
    return free >= max && isFree(day, shifts) ? 1 : 0;
  }

  private boolean isFree(int day, long shifts) {
    return !selection.anyOf(day, shifts) && !away.hasDay(day);
  }
}
