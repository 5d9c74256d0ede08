package org.wardline.ward.compile;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.MinutesWorked;
import org.wardline.rostering.rules.ShiftsWorked;
import org.wardline.rostering.rules.WeekendsWorked;

/** The rules about how much one person works. Each is given its row for one week or one month. */
final class WorkloadRules {
  private static final int HOUR = 60;

  private WorkloadRules() {}

  static TotalLimit minShifts(RuleRow row, int person) {
    return TotalLimit.atLeast(lessLeave(row.count(), row, person), shifts(row));
  }

  static TotalLimit minHours(RuleRow row, int person) {
    return TotalLimit.atLeast(lessLeave(row.minutes(), row, person), minutes(row)).inStepsOf(HOUR);
  }

  static TotalLimit maxShifts(RuleRow row, int person) {
    return whatIsLeft(row.count(), row.past(person).shifts().size(), shifts(row));
  }

  static TotalLimit maxHours(RuleRow row, int person) {
    List<Integer> paid = row.ward().paidMinutes();
    int used = row.past(person).shifts().stream().mapToInt(it -> paid.get(it.shift())).sum();
    return whatIsLeft(row.minutes(), used, minutes(row)).inStepsOf(HOUR);
  }

  static TotalLimit maxWeekendsPerMonth(RuleRow month, int person) {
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

  private static TotalLimit whatIsLeft(int limit, int used, DayByDayRule counter) {
    return TotalLimit.atMost(Math.max(0, limit - used), counter);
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
