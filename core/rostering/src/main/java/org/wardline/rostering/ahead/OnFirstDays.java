package org.wardline.rostering.ahead;

import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.TotalLimit;

/** A rule about a period, in a schedule that goes on after it. */
record OnFirstDays(DayByDayRule rule, int days) implements DayByDayRule {
  static PersonRule of(PersonRule rule, int days) {
    if (rule instanceof TotalLimit limit) {
      return limit.on(new OnFirstDays(limit.counter(), days));
    }
    return new OnFirstDays((DayByDayRule) rule, days);
  }

  @Override
  public int start() {
    return rule.start();
  }

  @Override
  public int next(int state, int day, long shifts) {
    return day < days - 1 ? rule.next(state, day, shifts) : 0;
  }

  @Override
  public int unitsOn(int state, int day, long shifts) {
    return day < days ? rule.unitsOn(state, day, shifts) : 0;
  }

  @Override
  public boolean clash(int day, long shifts) {
    return day < days && rule.clash(day, shifts);
  }
}
