package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * One unit if a window of time holds no stretch of so many real seconds that is free of the
 * selected shifts.
 *
 * @param endBefore the latest end of a shift before the horizon, or {@link MinRest#LONG_AGO}
 */
public record UnbrokenRest(
    SlotSelection selection, SlotTimes times, long seconds, Window window, long endBefore)
    implements DayByDayRule {
  /**
   * Its days, which may start before the horizon but end within it, and when it opens and closes.
   */
  public record Window(int firstDay, int lastDay, long opens, long closes) {}

  // The state is the slot that has ended latest in the window, or one of these.
  private static final int NOT_YET = -1;
  private static final int SETTLED = -2;

  @Override
  public int start() {
    return NOT_YET;
  }

  @Override
  public int next(int latest, int day, long shifts) {
    return day >= window.lastDay() ? SETTLED : after(latest, day, shifts);
  }

  @Override
  public int unitsOn(int latest, int day, long shifts) {
    return day == window.lastDay() && after(latest, day, shifts) != SETTLED ? 1 : 0;
  }

  private int after(int latest, int day, long shifts) {
    // A shift of the day before the window may run into it.
    if (latest == SETTLED || day < window.firstDay() - 1) {
      return latest;
    }
    for (long rest = selection.among(day, shifts); rest != 0; ) {
      int shift = times.earliest(day, rest);
      rest ^= 1L << shift;
      int slot = times.slot(day, shift);
      if (isRest(latest, times.start(slot)) && !times.continues(latest, slot)) {
        return SETTLED;
      }
      latest = times.end(slot) > freeFrom(latest) ? slot : latest;
    }
    // The break before the next day's first shift is certain, so more states would only repeat it.
    long freeUntil = day == window.lastDay() ? window.closes() : times.firstStartAfter(day);
    return isRest(latest, freeUntil) ? SETTLED : latest;
  }

  private boolean isRest(int latest, long until) {
    return Math.max(0, Math.min(until, window.closes()) - freeFrom(latest)) >= seconds;
  }

  private long freeFrom(int latest) {
    return latest == NOT_YET ? Math.max(window.opens(), endBefore) : times.end(latest);
  }
}
