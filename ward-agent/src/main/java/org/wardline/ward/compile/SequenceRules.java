package org.wardline.ward.compile;

import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.rules.DaysOffAfter;
import org.wardline.rostering.rules.Excused;
import org.wardline.rostering.rules.MaxRun;
import org.wardline.rostering.rules.MinGap;
import org.wardline.rostering.rules.MinRest;
import org.wardline.rostering.rules.MinRun;
import org.wardline.rostering.rules.SameDayPair;
import org.wardline.rostering.rules.Succession;
import org.wardline.rostering.rules.WholeWeekends;

/** The rules about the order of one person's shifts, each started from that person's past. */
final class SequenceRules {
  private SequenceRules() {}

  static PersonRule minRest(RuleRow row, int person) {
    return new MinRest(row.slots(), row.ward().times(), row.seconds(), row.past(person).lastEnd());
  }

  static PersonRule maxRun(RuleRow row, int person) {
    return new MaxRun(row.slots(), row.count(), row.past(person).run());
  }

  static PersonRule minRun(RuleRow row, int person) {
    return new Excused(
        new MinRun(row.slots(), true, row.count(), row.past(person).run()),
        SlotSelection.of(
            row.ward().daysInView(),
            day -> row.ward().isOnLeave(person, day) ? SlotSelection.ALL_SHIFTS : 0));
  }

  static PersonRule minDaysOff(RuleRow row, int person) {
    return new MinRun(row.slots(), false, row.count(), row.past(person).free());
  }

  static PersonRule minGap(RuleRow row, int person) {
    return new MinGap(row.slots(), row.count(), row.past(person).free());
  }

  static PersonRule daysOffAfter(RuleRow row, int person) {
    return new DaysOffAfter(row.slots(), row.count(), row.past(person).free());
  }

  static PersonRule wholeWeekends(RuleRow row, int person) {
    WardIndex ward = row.ward();
    WholeWeekends.Day eve = WholeWeekends.Day.NO_WEEKEND;
    // Without history, everyone who works a Sunday would seem to have had the Saturday off.
    if (row.looksAt(ward.date(-1)) && ward.knowsDayBefore()) {
      eve = row.past(person).worked(1) ? WholeWeekends.Day.WORKED : WholeWeekends.Day.FREE;
    }
    return new WholeWeekends(
        SlotSelection.of(
            row.ward().daysInView(),
            day -> ward.isOnLeave(person, day) ? 0 : row.slots().shiftsOn(day)),
        eve);
  }

  static PersonRule pair(RuleRow row, int person) {
    return new SameDayPair(row.slots(), row.thenShifts());
  }

  static PersonRule succession(RuleRow row, int person) {
    return new Succession(row.slots(), row.thenShifts(), row.count(), row.past(person).lastDays());
  }
}
