package org.wardline.ward.compile;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.model.DayByDayRule;
import org.wardline.ward.model.Tally;
import org.wardline.ward.rules.MinutesWorked;
import org.wardline.ward.rules.ShiftsWorked;
import org.wardline.ward.rules.WeekendsWorked;

/** The rules about how much one person works. A monthly rule is given its row for one month. */
final class Workload {
  private static final int HOUR = 60;

  private Workload() {}

  static Tally minShifts(RuleRow row, int person) {
    return Tally.atLeast(lessLeave(row.count(), row, person), shifts(row));
  }

  static Tally maxShifts(RuleRow row, int person) {
    return Tally.atMost(row.count(), shifts(row));
  }

  static Tally minHours(RuleRow row, int person) {
    return Tally.atLeast(lessLeave(row.minutes(), row, person), minutes(row)).inStepsOf(HOUR);
  }

  static Tally maxHours(RuleRow row, int person) {
    return Tally.atMost(row.minutes(), minutes(row)).inStepsOf(HOUR);
  }

  static Tally maxShiftsPerMonth(RuleRow month, int person) {
    return whatIsLeft(month.count(), month.past(person).shifts().size(), shifts(month));
  }

  static Tally maxHoursPerMonth(RuleRow month, int person) {
    List<Integer> paid = month.ward().paidMinutes();
    int used = month.past(person).shifts().stream().mapToInt(it -> paid.get(it.shift())).sum();
    return whatIsLeft(month.minutes(), used, minutes(month)).inStepsOf(HOUR);
  }

  static Tally maxWeekendsPerMonth(RuleRow month, int person) {
    Set<LocalDate> worked =
        month.past(person).shifts().stream()
            .map(shift -> startOfWeekend(month, shift.day()))
            .collect(toSet());
    boolean counted = worked.contains(startOfWeekend(month, month.ward().date(0)));
    return whatIsLeft(month.count(), worked.size(), new WeekendsWorked(month.slots(), counted));
  }

  private static LocalDate startOfWeekend(RuleRow month, LocalDate day) {
    return month.looksAt(day.minusDays(1)) ? startOfWeekend(month, day.minusDays(1)) : day;
  }

  private static Tally whatIsLeft(int limit, int used, DayByDayRule counter) {
    return Tally.atMost(Math.max(0, limit - used), counter);
  }

  /** Lowers a minimum by the share of the row's days that are leave. */
  private static int lessLeave(int minimum, RuleRow row, int person) {
    int days = 0;
    int present = 0;
    for (int day = 0; day < Week.DAYS; day++) {
      if (row.looksAt(row.ward().date(day))) {
        days++;
        present += row.ward().isOnLeave(person, day) ? 0 : 1;
      }
    }
    return present == days ? minimum : minimum * present / days;
  }

  private static ShiftsWorked shifts(RuleRow row) {
    return new ShiftsWorked(row.slots());
  }

  private static MinutesWorked minutes(RuleRow row) {
    return new MinutesWorked(row.slots(), row.ward().paidMinutes());
  }
}
