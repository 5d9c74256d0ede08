package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * One unit for each day that ends a run of more than {@code max} working days.
 *
 * @param runBefore the length of the run that reaches the eve of the horizon
 */
public record MaxRun(SlotSelection selection, int max, int runBefore) implements DayByDayRule {
  @Override
  public int start() {
    return Math.min(runBefore, max);
  }

  @Override
  public int next(int run, int day, long shifts) {
    return selection.anyOf(day, shifts) ? Math.min(run + 1, max) : 0;
  }

  @Override
  public int unitsOn(int run, int day, long shifts) {
    return run >= max && selection.anyOf(day, shifts) ? 1 : 0;
  }
}
