package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * One unit for each shift that starts less than so many real seconds after the one before ended.
 * With no rest at all, it forbids overlaps.
 *
 * @param endBefore when the last shift before the horizon ended, or {@link #LONG_AGO}
 */
public record MinRest(SlotSelection selection, SlotTimes times, long seconds, long endBefore)
    implements DayByDayRule {
  /** Earlier than any shift, with room to subtract it from a time without overflow. */
  public static final long LONG_AGO = Long.MIN_VALUE / 4;

  // The state is the last slot worked, or one of these.
  private static final int NOT_YET = -1;
  private static final int RESTED = -2;

  @Override
  public int start() {
    return NOT_YET;
  }

  @Override
  public int next(int last, int day, long shifts) {
    for (long rest = selection.among(day, shifts); rest != 0; ) {
      int shift = times.earliest(day, rest);
      rest ^= 1L << shift;
      last = times.slot(day, shift);
    }
    return times.firstStartAfter(day) - end(last) >= seconds ? RESTED : last;
  }

  @Override
  public int unitsOn(int last, int day, long shifts) {
    return Long.bitCount(tooSoon(last, day, shifts));
  }

  @Override
  public int unitsBeyond(int last, int day, long shifts, int lastOfPart, long shiftsOfPart) {
    return Long.bitCount(tooSoon(last, day, shifts) & ~tooSoon(lastOfPart, day, shiftsOfPart));
  }

  private long tooSoon(int last, int day, long shifts) {
    long found = 0;
    for (long rest = selection.among(day, shifts); rest != 0; ) {
      int shift = times.earliest(day, rest);
      rest ^= 1L << shift;
      int slot = times.slot(day, shift);
      found |= times.start(slot) - end(last) < seconds ? 1L << shift : 0;
      last = slot;
    }
    return found;
  }

  @Override
  public boolean clash(int day, long shifts) {
    return unitsOn(RESTED, day, shifts) > 0;
  }

  private long end(int last) {
    return last >= 0 ? times.end(last) : last == NOT_YET ? endBefore : LONG_AGO;
  }
}
