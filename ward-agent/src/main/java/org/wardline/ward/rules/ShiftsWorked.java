package org.wardline.ward.rules;

import org.wardline.ward.model.Selection;

/** Counts the selected shifts. */
public record ShiftsWorked(Selection selection) implements DailyCounter {
  @Override
  public int countOn(int day, long shifts) {
    return Long.bitCount(selection.among(day, shifts));
  }
}
