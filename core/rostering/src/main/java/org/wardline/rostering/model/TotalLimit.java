package org.wardline.rostering.model;

/**
 * Keeps a count over the whole horizon within limits: shifts, minutes, weekends.
 *
 * @param counter its units are what is counted
 * @param step how much of the count, or part of it, makes one unit broken: 60 for minutes evaluated
 *     by the hour
 */
public record TotalLimit(DayByDayRule counter, int min, int max, int step) implements PersonRule {
  public static TotalLimit atLeast(int min, DayByDayRule counter) {
    return new TotalLimit(counter, min, Integer.MAX_VALUE, 1);
  }

  public static TotalLimit atMost(int max, DayByDayRule counter) {
    return new TotalLimit(counter, 0, max, 1);
  }

  public TotalLimit inStepsOf(int size) {
    return new TotalLimit(counter, min, max, size);
  }

  @Override
  public int units(long[] schedule) {
    return unitsAt(counter.units(schedule));
  }

  public int unitsAt(int count) {
    int outside = Math.max(min - count, count - max);
    return outside <= 0 ? 0 : (outside - 1) / step + 1;
  }
}
