package org.wardline.ward.rules;

import org.wardline.ward.model.DayByDayRule;
import org.wardline.ward.model.Selection;

/**
 * One unit for each shift that starts less than so many real seconds after the one before ended.
 * With no rest at all, it forbids overlaps.
 *
 * @param endBefore when the last shift before the horizon ended, or {@link #LONG_AGO}
 */
public record MinRest(Selection selection, Timetable times, long seconds, long endBefore)
    implements DayByDayRule {
  public static final long LONG_AGO = Long.MIN_VALUE / 2;

  /** The state is the last slot worked, or this. */
  private static final int NONE = -1;

  @Override
  public int start() {
    return NONE;
  }

  @Override
  public int next(int last, int day, long shifts) {
    for (long rest = selection.among(day, shifts); rest != 0; ) {
      int shift = times.earliest(day, rest);
      rest ^= 1L << shift;
      last = times.slot(day, shift);
    }
    return last;
  }

  @Override
  public int unitsOn(int last, int day, long shifts) {
    int units = 0;
    long end = last == NONE ? endBefore : times.end(last);
    for (long rest = selection.among(day, shifts); rest != 0; ) {
      int shift = times.earliest(day, rest);
      rest ^= 1L << shift;
      int slot = times.slot(day, shift);
      units += times.start(slot) - end < seconds ? 1 : 0;
      end = times.end(slot);
    }
    return units;
  }
}
