package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * One unit for each working day with fewer than {@code min} free days since the one before.
 *
 * @param freeBefore the free days that lead up to the horizon
 */
public record MinGap(SlotSelection selection, int min, int freeBefore) implements DayByDayRule {
  @Override
  public int start() {
    return Math.min(freeBefore, min);
  }

  @Override
  public int next(int free, int day, long shifts) {
    return selection.anyOf(day, shifts) ? 0 : Math.min(free + 1, min);
  }

  @Override
  public int unitsOn(int free, int day, long shifts) {
    return free < min && selection.anyOf(day, shifts) ? 1 : 0;
  }
}
