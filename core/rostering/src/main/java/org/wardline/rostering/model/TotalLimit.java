package org.wardline.rostering.model;

/**
 * Keeps a count over the whole horizon within limits: shifts, minutes, weekends.
 *
 * @param counter its units are what is counted
 * @param step how much of the count, or part of it, makes one unit broken: 60 for minutes that are
 *     charged by the hour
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

  /** The same limits on another count. */
  public TotalLimit on(DayByDayRule other) {
    return new TotalLimit(other, min, max, step);
  }

  public TotalLimit withMax(int most) {
    return new TotalLimit(counter, min, most, step);
  }

  /** Whether it has an upper limit. */
  public boolean isCeiling() {
    return max < Integer.MAX_VALUE;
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
