package org.wardline.rostering.rules;

/** So many units if one shift of one day is not worked. */
public record Pinned(int pinnedDay, int shift, int unitsIfMissed) implements DailyCounter {
  @Override
  public int countOn(int day, long shifts) {
    return day == pinnedDay && (shifts >>> shift & 1) == 0 ? unitsIfMissed : 0;
  }
}
