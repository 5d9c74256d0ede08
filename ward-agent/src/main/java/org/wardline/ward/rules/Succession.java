package org.wardline.ward.rules;

import org.wardline.ward.model.DayByDayRule;

/**
 * One unit for each day with one of the {@code second} shifts after a day with one of the {@code
 * first}. Both are bits of shifts.
 *
 * @param firstBefore whether one of the first shifts was worked on the eve of the horizon
 */
public record Succession(long first, long second, boolean firstBefore) implements DayByDayRule {
  @Override
  public int start() {
    return firstBefore ? 1 : 0;
  }

  @Override
  public int next(int afterFirst, int day, long shifts) {
    return (shifts & first) != 0 ? 1 : 0;
  }

  @Override
  public int unitsOn(int afterFirst, int day, long shifts) {
    return (shifts & second) != 0 ? afterFirst : 0;
  }
}
