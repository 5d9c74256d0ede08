package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * One unit for each day by which a run falls short of {@code min}. A run that reaches the end of
 * the horizon may yet go on, and is not charged.
 *
 * @param working whether the runs are of working days or of days off
 * @param runBefore the length of the run that reaches the eve of the horizon; {@code min} exempts
 *     the first run
 */
public record MinRun(SlotSelection selection, boolean working, int min, int runBefore)
    implements DayByDayRule {
  @Override
  public int start() {
    return Math.min(runBefore, min);
  }

  @Override
  public int next(int run, int day, long shifts) {
    return selection.anyOf(day, shifts) == working ? Math.min(run + 1, min) : 0;
  }

  @Override
  public int unitsOn(int run, int day, long shifts) {
    return run > 0 && selection.anyOf(day, shifts) != working ? min - run : 0;
  }
}
