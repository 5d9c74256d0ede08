package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * One unit for each of the {@code following} shifts that starts less than so many real seconds
 * after the latest of the {@code tiring} ones ended. With no rest at all, it forbids overlaps. The
 * break within a duty in two parts is not judged.
 *
 * @param endBefore when the last tiring shift before the horizon ended, or {@link #LONG_AGO}
 */
public record MinRest(
    SlotSelection tiring, SlotSelection following, SlotTimes times, long seconds, long endBefore)
    implements DayByDayRule {
  /** Earlier than any shift, with room to subtract it from a time without overflow. */
  public static final long LONG_AGO = Long.MIN_VALUE / 4;

  // The state is the last tiring slot worked, or one of these.
  private static final int NOT_YET = -1;
  private static final int RESTED = -2;

  /** The rest between any two of the selected shifts. */
  public MinRest(SlotSelection selection, SlotTimes times, long seconds, long endBefore) {
    this(selection, selection, times, seconds, endBefore);
  }

  @Override
  public int start() {
    return NOT_YET;
  }

  @Override
  public int next(int last, int day, long shifts) {
    for (long rest = tiring.among(day, shifts); rest != 0; ) {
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

  /** A further tiring shift before one that is let off is a new breach, and is charged once. */
  @Override
  public int unitsBeyond(int last, int day, long shifts, int lastOfPart, long shiftsOfPart) {
    long found = tooSoon(last, day, shifts);
    for (long rest = found & tooSoon(lastOfPart, day, shiftsOfPart); rest != 0; rest &= rest - 1) {
      int shift = Long.numberOfTrailingZeros(rest);
      int cause = lastBefore(shift, last, day, shifts);
      boolean chargedItself = cause >= 0 && times.isSelected(following, cause);
      if (chargedItself || cause == lastBefore(shift, lastOfPart, day, shiftsOfPart)) {
        found ^= 1L << shift;
      }
    }
    return Long.bitCount(found);
  }

  /** The state when one of the day's shifts starts. */
  private int lastBefore(int shift, int last, int day, long shifts) {
    long rest = tiring.among(day, shifts) | 1L << shift;
    for (int next = times.earliest(day, rest); next != shift; next = times.earliest(day, rest)) {
      rest ^= 1L << next;
      last = times.slot(day, next);
    }
    return last;
  }

  private long tooSoon(int last, int day, long shifts) {
    long found = 0;
    long tiringOnes = tiring.among(day, shifts);
    for (long rest = tiringOnes | following.among(day, shifts); rest != 0; ) {
      int shift = times.earliest(day, rest);
      rest ^= 1L << shift;
      int slot = times.slot(day, shift);
      if (times.start(slot) - end(last) < seconds && !times.continues(last, slot)) {
        found |= 1L << shift;
      }
      last = (tiringOnes >>> shift & 1) != 0 ? slot : last;
    }
    return following.among(day, found);
  }

  @Override
  public boolean clash(int day, long shifts) {
    return unitsOn(RESTED, day, shifts) > 0;
  }

  private long end(int last) {
    return last >= 0 ? times.end(last) : last == NOT_YET ? endBefore : LONG_AGO;
  }
}
