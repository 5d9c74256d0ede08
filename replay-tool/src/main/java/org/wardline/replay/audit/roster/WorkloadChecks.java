package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.wardline.events.Shift;
import org.wardline.replay.audit.basis.AuditSlot;

/** The checks of how much one person works. */
final class WorkloadChecks {
  private static final int HOUR = 60;

  private WorkloadChecks() {}

  static Units minShifts(CountedWork work) {
    return Units.of(lessLeave(work.limit(), work) - work.thisWeek().size());
  }

  static Units maxShifts(CountedWork work) {
    return byWeek(work, week -> excess(work, week, work.limit(), List::size));
  }

  static Units minHours(CountedWork work) {
    return Units.of(hoursBegun(lessLeave(work.limitIn(HOUR), work) - minutes(work.thisWeek())));
  }

  static Units maxHours(CountedWork work) {
    return byWeek(work, week -> excessHours(work, week));
  }

  static Units maxShiftsPerMonth(CountedWork work) {
    return byMonth(work, month -> excess(work, month, work.limit(), List::size));
  }

  static Units maxHoursPerMonth(CountedWork work) {
    return byMonth(work, month -> excessHours(work, month));
  }

  static Units maxWeekendsPerMonth(CountedWork work) {
    return byMonth(
        work, month -> excess(work, month, work.limit(), shifts -> weekends(shifts, work)));
  }

  private static Units byWeek(CountedWork work, ToLongFunction<List<AuditSlot>> units) {
    return Units.at(
        work.member().days().weeks().stream(), first -> units.applyAsLong(work.weekFrom(first)));
  }

  private static Units byMonth(CountedWork work, ToLongFunction<List<AuditSlot>> units) {
    Map<YearMonth, List<AuditSlot>> months =
        work.shifts().stream().collect(groupingBy(slot -> YearMonth.from(slot.day())));
    return Units.at(
        months.keySet().stream(), month -> units.applyAsLong(requireNonNull(months.get(month))));
  }

  private static long excessHours(CountedWork work, List<AuditSlot> shifts) {
    return hoursBegun(excess(work, shifts, work.limitIn(HOUR), WorkloadChecks::minutes));
  }

  /** What this plan adds beyond the limit. */
  private static long excess(
      CountedWork work,
      List<AuditSlot> shifts,
      long limit,
      ToLongFunction<List<AuditSlot>> amount) {
    List<AuditSlot> ofOthers = shifts.stream().filter(work.member()::worksInOtherPlan).toList();
    return amount.applyAsLong(shifts) - Math.max(limit, amount.applyAsLong(ofOthers));
  }

  /** Two days are of one weekend if no other kind of day lies between them. */
  private static long weekends(List<AuditSlot> shifts, CountedWork work) {
    List<LocalDate> days = shifts.stream().map(AuditSlot::day).filter(work::isWeekend).toList();
    return IntStream.range(0, days.size())
        .filter(i -> i == 0 || !days.get(i - 1).datesUntil(days.get(i)).allMatch(work::isWeekend))
        .count();
  }

  private static long lessLeave(long minimum, CountedWork work) {
    List<LocalDate> days = work.calendar().days().stream().filter(work.rule()::looksAt).toList();
    long leave = days.stream().filter(work.member()::isOnLeave).count();
    return leave == 0 ? minimum : minimum * (days.size() - leave) / days.size();
  }

  private static long minutes(List<AuditSlot> shifts) {
    return shifts.stream().map(AuditSlot::type).mapToLong(WorkloadChecks::paid).sum();
  }

  private static long paid(Shift shift) {
    Duration length = Duration.between(shift.getStart(), shift.getEnd());
    long byTheClock = length.plusDays(shift.getEnd().isAfter(shift.getStart()) ? 0 : 1).toMinutes();
    return shift.getPaidMinutes() == null ? byTheClock : shift.getPaidMinutes().longValue();
  }

  private static long hoursBegun(long minutes) {
    return Math.max(0, (minutes + HOUR - 1) / HOUR);
  }
}
