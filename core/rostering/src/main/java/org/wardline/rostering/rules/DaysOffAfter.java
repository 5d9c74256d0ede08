package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * One unit for each working day within so many days of the last selected shift, unless it only
 * carries on a run of selected shifts.
 *
 * @param work bits of the shifts that make a working day
 * @param sinceBefore the days without a selected shift that lead up to the horizon
 */
public record DaysOffAfter(SlotSelection selection, long work, int days, int sinceBefore)
    implements DayByDayRule {
  @Override
  public int start() {
    return Math.min(sinceBefore, days);
  }

  @Override
  public int next(int since, int day, long shifts) {
    return selection.anyOf(day, shifts) ? 0 : Math.min(since + 1, days);
  }

  @Override
  public int unitsOn(int since, int day, long shifts) {
    long worked = shifts & work;
    boolean carriesOn = since == 0 && selection.among(day, worked) == worked;
    return worked != 0 && since < days && !carriesOn ? 1 : 0;
  }

  /** A later selected shift is owed days off of its own. */
  @Override
  public int unitsBeyond(int since, int day, long shifts, int sinceOfPart, long shiftsOfPart) {
    return since == sinceOfPart && unitsOn(since, day, shiftsOfPart) > 0
        ? 0
        : unitsOn(since, day, shifts);
  }
}
