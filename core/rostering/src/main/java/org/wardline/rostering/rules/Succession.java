package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * One unit for each day with one of the {@code second} shifts, so many days after a day with one of
 * the {@code first}.
 *
 * @param second bits of shifts
 * @param firstBefore bit 0 says that a first shift was worked on the eve of the horizon, bit 1 on
 *     the day before that, and so on
 */
public record Succession(SlotSelection first, long second, int daysLater, int firstBefore)
    implements DayByDayRule {
  @Override
  public int start() {
    return remembered(firstBefore);
  }

  @Override
  public int next(int recent, int day, long shifts) {
    return remembered(recent << 1 | (first.anyOf(day, shifts) ? 1 : 0));
  }

  @Override
  public int unitsOn(int recent, int day, long shifts) {
    // The highest bit that is remembered stands for the day so many days ago.
    return (shifts & second) != 0 ? recent >> (daysLater - 1) : 0;
  }

  private int remembered(int days) {
    return days & ((1 << daysLater) - 1);
  }
}
