package org.wardline.ward.rules;

import org.wardline.ward.model.Selection;

/** Counts the shifts that are worked but not selected, or selected but not worked. */
public record Changes(Selection line) implements DailyCounter {
  @Override
  public int countOn(int day, long shifts) {
    return Long.bitCount(shifts ^ line.among(day, -1L));
  }
}
