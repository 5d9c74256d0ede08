package org.wardline.ward.compile;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.MinutesWorked;
import org.wardline.rostering.rules.ShiftsWorked;
import org.wardline.rostering.rules.WeekendsWorked;

/** The rules about how much one person works. Each is given its row for one span of days. */
final class WorkloadRules {
  private static final int HOUR = 60;

  /** What a span's history has already, and the counter for the rest. */
  private record Tally(int used, DayByDayRule counter) {
    TotalLimit atMost(int limit) {
      return TotalLimit.atMost(Math.max(0, limit - used), counter);
    }

    TotalLimit atLeast(int limit) {
      return TotalLimit.atLeast(Math.max(0, limit - used), counter);
    }
  }

  private WorkloadRules() {}

  static TotalLimit minShifts(RuleRow row, int person) {
    return shifts(row, person).atLeast(owed(row.count(), 1, row, person));
  }

  static TotalLimit minHours(RuleRow row, int person) {
    int ofLeaveDay = row.ward().contract(person).minutesOfLeaveDay();
    return minutes(row, person)
        .atLeast(owed(row.minutes(), ofLeaveDay, row, person))
        .inStepsOf(HOUR);
  }

  static TotalLimit maxShifts(RuleRow row, int person) {
    return shifts(row, person).atMost(row.count());
  }

  static TotalLimit maxShiftsOfContract(RuleRow row, int person) {
    return shifts(row, person)
        .atMost(row.count() - row.ward().contract(person).shiftsUsedUp(row.span()));
  }

  static TotalLimit maxHours(RuleRow row, int person) {
    return minutes(row, person).atMost(row.minutes()).inStepsOf(HOUR);
  }

  static TotalLimit maxWeekends(RuleRow row, int person) {
    RuleRow weekends = row.withinSpan();
    Set<LocalDate> worked =
        weekends.past(person).shifts().stream()
            .map(shift -> startOfWeekend(weekends, shift.day()))
            .collect(toSet());
    boolean counted = worked.contains(startOfWeekend(weekends, row.ward().date(0)));
    return new Tally(worked.size(), new WeekendsWorked(weekends.slots(), counted))
        .atMost(row.count());
  }

  private static LocalDate startOfWeekend(RuleRow row, LocalDate day) {
    return row.looksAt(day.minusDays(1)) ? startOfWeekend(row, day.minusDays(1)) : day;
  }

  static void keepBalances(RuleRow row) {
    row.people().stream()
        .filter(person -> row.ward().contract(person).hasTarget())
        .forEach(person -> keepBalance(row, person));
  }

  private static void keepBalance(RuleRow row, int person) {
    WardIndex ward = row.ward();
    long all = ward.shiftTypes().all();
    MinutesWorked worked =
        new MinutesWorked(
            SlotSelection.of(ward.daysInView(), day -> day < ward.days() ? all : 0),
            ward.shiftTypes().paidMinutes());
    int even = -ward.contract(person).balanceWithoutWork();
    TotalLimit ceiling = TotalLimit.atMost(even + row.minutes(), worked).inStepsOf(HOUR);
    if (row.isHard()) {
      int hoursOverAnyway = ceiling.unitsAt(row.fixed().countInOtherPlans(person, worked));
      int most = ceiling.max() + HOUR * hoursOverAnyway;
      row.addRule(person, ceiling.withMax(most), Penalty.BREACH);
    } else {
      row.addInFull(person, ceiling);
    }
    int least = even - row.minutes();
    row.addRule(person, TotalLimit.atLeast(least, worked).inStepsOf(HOUR), Penalty.SHORTFALL);
  }

  /**
   * What remains of a minimum, given the days that the person is known to be employed and their
   * leave.
   */
  private static int owed(int minimum, int ofLeaveDay, RuleRow row, int person) {
    Contract contract = row.ward().contract(person);
    List<LocalDate> known =
        row.span()
            .days()
            .filter(day -> contract.isEmployed(day) && !day.isBefore(row.ward().historyFrom()))
            .toList();
    long owed = (long) minimum * known.size() / row.span().length();
    if (contract.leaveCountsAsShift() && row.namesNoShiftOrDay()) {
      return (int) (owed - ofLeaveDay * row.span().days().filter(contract::isCredited).count());
    }
    long days = known.stream().filter(row::looksAt).count();
    long leave = known.stream().filter(row::looksAt).filter(contract::isOnLeave).count();
    return (int) (leave == 0 ? owed : owed * (days - leave) / days);
  }

  private static Tally shifts(RuleRow row, int person) {
    RuleRow counted = row.withinSpan().countingShifts();
    return new Tally(counted.past(person).shifts().size(), new ShiftsWorked(counted.slots()));
  }

  private static Tally minutes(RuleRow row, int person) {
    RuleRow counted = row.withinSpan().countingHours();
    List<Integer> paid = row.ward().shiftTypes().paidMinutes();
    int used = counted.past(person).shifts().stream().mapToInt(it -> paid.get(it.shift())).sum();
    return new Tally(used, new MinutesWorked(counted.slots(), paid));
  }
}
