package org.wardline.rostering.rules;

import org.wardline.rostering.model.SlotSelection;

/** Counts the shifts that are worked but not selected, or selected but not worked. */
public record ShiftsChanged(SlotSelection published) implements DailyCounter {
  @Override
  public int countOn(int day, long shifts) {
    return Long.bitCount(shifts ^ published.shiftsOn(day));
  }
}
