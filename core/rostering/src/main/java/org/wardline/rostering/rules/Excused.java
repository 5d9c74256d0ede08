package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/** A rule that charges nothing on the days with anything selected, such as days of leave. */
public record Excused(DayByDayRule rule, SlotSelection days) implements DayByDayRule {
  @Override
  public int start() {
    return rule.start();
  }

  @Override
  public int next(int state, int day, long shifts) {
    return rule.next(state, day, shifts);
  }

  @Override
  public int unitsOn(int state, int day, long shifts) {
    return days.hasDay(day) ? 0 : rule.unitsOn(state, day, shifts);
  }
}
