package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/** One unit if the schedule is not exactly the selection. */
public record ScheduleChanged(SlotSelection published) implements DayByDayRule {
  @Override
  public int start() {
    return 0;
  }

  @Override
  public int next(int changed, int day, long shifts) {
    return shifts == published.shiftsOn(day) ? changed : 1;
  }

  @Override
  public int unitsOn(int changed, int day, long shifts) {
    return next(changed, day, shifts) - changed;
  }
}
