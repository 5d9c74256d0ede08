package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * A rule that sees, beside the schedule, shifts that have been worked already.
 *
 * @param excusesFrozen whether the units that those shifts break by themselves cost nothing
 */
public record WithFrozenShifts(DayByDayRule rule, SlotSelection worked, boolean excusesFrozen)
    implements DayByDayRule {
  @Override
  public int start() {
    return rule.start();
  }

  @Override
  public int next(int state, int day, long shifts) {
    return rule.next(state, day, shifts | worked.shiftsOn(day));
  }

  @Override
  public int unitsOn(int state, int day, long shifts) {
    long frozen = worked.shiftsOn(day);
    int excused = excusesFrozen ? rule.unitsOn(state, day, frozen) : 0;
    return Math.max(0, rule.unitsOn(state, day, shifts | frozen) - excused);
  }

  @Override
  public boolean clash(int day, long shifts) {
    return rule.clash(day, shifts);
  }
}
