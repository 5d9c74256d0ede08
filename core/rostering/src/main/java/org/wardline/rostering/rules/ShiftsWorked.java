package org.wardline.rostering.rules;

import org.wardline.rostering.model.SlotSelection;

/** Counts the selected shifts. */
public record ShiftsWorked(SlotSelection selection) implements DailyCounter {
  @Override
  public int countOn(int day, long shifts) {
    return Long.bitCount(selection.among(day, shifts));
  }
}
