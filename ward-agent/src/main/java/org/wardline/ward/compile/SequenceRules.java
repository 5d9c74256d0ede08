package org.wardline.ward.compile;

import java.util.List;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.rules.DaysOffAfter;
import org.wardline.rostering.rules.Excused;
import org.wardline.rostering.rules.MaxDaysOff;
import org.wardline.rostering.rules.MaxRun;
import org.wardline.rostering.rules.MinGap;
import org.wardline.rostering.rules.MinRest;
import org.wardline.rostering.rules.MinRun;
import org.wardline.rostering.rules.SameDayPair;
import org.wardline.rostering.rules.Succession;
import org.wardline.rostering.rules.UnbrokenRest;
import org.wardline.rostering.rules.WholeWeekends;

/** The rules about the order of one person's shifts, each started from that person's past. */
final class SequenceRules {
  private SequenceRules() {}

  static PersonRule minRest(RuleRow row, int person) {
    return new MinRest(row.slots(), row.ward().times(), row.seconds(), row.past(person).lastEnd());
  }

  static PersonRule minRestAfter(RuleRow row, int person) {
    long then = row.thenShifts();
    SlotSelection following = SlotSelection.of(row.ward().daysInView(), day -> then);
    return new MinRest(
        row.slots(), following, row.ward().times(), row.seconds(), row.past(person).lastEnd());
  }

  static PersonRule weeklyRest(RuleRow row, int person) {
    WardIndex ward = row.ward();
    Span week = row.span();
    UnbrokenRest.Window window =
        new UnbrokenRest.Window(
            ward.daysUntil(week.first()),
            Math.min(ward.daysInView() - 1, ward.daysUntil(week.last())),
            ward.startOf(week.first()).getEpochSecond(),
            ward.startOf(week.last().plusDays(1)).getEpochSecond());
    PastShifts past = row.past(person);
    // Another plan's week may have had its rest before the period began.
    long needed =
        past.longestRestSince(window.opens(), ward.shiftTypes().twoPartDuties()) >= row.seconds()
            ? 0
            : row.seconds();
    return new UnbrokenRest(row.slots(), ward.times(), needed, window, past.latestEnd());
  }

  static PersonRule maxRun(RuleRow row, int person) {
    return new MaxRun(row.slots(), row.count(), row.past(person).run());
  }

  static PersonRule minRun(RuleRow row, int person) {
    return new Excused(
        new MinRun(row.slots(), true, row.count(), row.past(person).run()), daysAway(row, person));
  }

  /** It charges no day after the period. */
  static PersonRule maxDaysOff(RuleRow row, int person) {
    WardIndex ward = row.ward();
    PastShifts past = row.past(person);
    int known = past.shifts().isEmpty() ? -ward.daysUntil(ward.historyFrom()) : past.free();
    int free = 0;
    while (free < known && !ward.isAway(person, -free - 1)) {
      free++;
    }
    return new Excused(
        new MaxDaysOff(row.slots(), daysAway(row, person), row.count(), free),
        SlotSelection.wholeDays(ward.daysInView(), day -> day >= ward.days()));
  }

  private static SlotSelection daysAway(RuleRow row, int person) {
    return SlotSelection.wholeDays(row.ward().daysInView(), day -> row.ward().isAway(person, day));
  }

  static PersonRule minDaysOff(RuleRow row, int person) {
    return new MinRun(row.slots(), false, row.count(), row.past(person).free());
  }

  static PersonRule minGap(RuleRow row, int person) {
    return new MinGap(row.slots(), row.count(), row.past(person).free());
  }

  static PersonRule daysOffAfter(RuleRow row, int person) {
    long work = row.ward().shiftTypes().named(List.of()) | row.shifts();
    return new DaysOffAfter(row.slots(), work, row.count(), row.past(person).free());
  }

  static PersonRule wholeWeekends(RuleRow row, int person) {
    WardIndex ward = row.ward();
    WholeWeekends.Day eve = WholeWeekends.Day.NO_WEEKEND;
    // Without history, everyone who works a Sunday would seem to have had the Saturday off.
    if (row.looksAt(ward.date(-1))
        && ward.knowsDayBefore()
        && ward.contract(person).isEmployed(ward.date(-1))) {
      eve = row.past(person).worked(1) ? WholeWeekends.Day.WORKED : WholeWeekends.Day.FREE;
    }
    return new WholeWeekends(
        SlotSelection.of(
            row.ward().daysInView(),
            day -> ward.isAway(person, day) ? 0 : row.slots().shiftsOn(day)),
        eve);
  }

  static PersonRule pair(RuleRow row, int person) {
    return new SameDayPair(row.slots(), row.thenShifts(), row.ward().shiftTypes().twoPartDuties());
  }

  static PersonRule succession(RuleRow row, int person) {
    return new Succession(row.slots(), row.thenShifts(), row.count(), row.past(person).lastDays());
  }
}
