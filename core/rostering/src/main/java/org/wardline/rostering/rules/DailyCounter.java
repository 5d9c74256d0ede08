package org.wardline.rostering.rules;

import org.wardline.rostering.model.DayByDayRule;

/** A counter that needs no memory of earlier days. */
public interface DailyCounter extends DayByDayRule {
  int countOn(int day, long shifts);

  @Override
  default int start() {
    return 0;
  }

  @Override
  default int next(int state, int day, long shifts) {
    return 0;
  }

  @Override
  default int unitsOn(int state, int day, long shifts) {
    return countOn(day, shifts);
  }
}
