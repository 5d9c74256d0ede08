package org.wardline.rostering.rules;

/** One unit for each shift of a day after the first. */
public record OneShiftADay() implements DailyCounter {
  @Override
  public int countOn(int day, long shifts) {
    return Math.max(0, Long.bitCount(shifts) - 1);
  }

  @Override
  public boolean clash(int day, long shifts) {
    return countOn(day, shifts) > 0;
  }
}
