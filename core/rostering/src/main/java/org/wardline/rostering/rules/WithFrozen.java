package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.SlotSelection;

/**
 * A rule that sees, beside the schedule, shifts that have been worked already.
 *
 * @param forgiving whether the units that those shifts break by themselves are let off
 */
public record WithFrozen(DayByDayRule rule, SlotSelection worked, boolean forgiving)
    implements DayByDayRule {
  @Override
  public int start() {
    return rule.start();
  }

  @Override
  public int next(int state, int day, long shifts) {
    return rule.next(state, day, shifts | worked.among(day, -1L));
  }

  @Override
  public int unitsOn(int state, int day, long shifts) {
    long frozen = worked.among(day, -1L);
    int forgiven = forgiving ? rule.unitsOn(state, day, frozen) : 0;
    return Math.max(0, rule.unitsOn(state, day, shifts | frozen) - forgiven);
  }

  @Override
  public boolean clash(int day, long shifts) {
    return rule.clash(day, shifts);
  }
}
