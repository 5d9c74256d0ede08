package org.wardline.rostering.rules;

/** One unit for each day with just one part of a duty in two parts. */
public record BothParts(TwoPartDuties duties) implements DailyCounter {
  @Override
  public int countOn(int day, long shifts) {
    return duties.hasHalf(shifts) ? 1 : 0;
  }
}
