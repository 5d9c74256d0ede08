package org.wardline.replay.audit.roster;

import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.wardline.events.Shift;
import org.wardline.replay.audit.basis.AuditSlot;

/** The checks of how much one person works. */
final class WorkloadChecks {
  private static final int HOUR = 60;

  private WorkloadChecks() {}

  static long minShifts(CountedWork work) {
    return Math.max(0, lessLeave(work.limit(), work) - work.thisWeek().size());
  }

  static long maxShifts(CountedWork work) {
    return Math.max(0, work.thisWeek().size() - work.limit());
  }

  static long minHours(CountedWork work) {
    return hoursBegun(lessLeave(work.limitIn(HOUR), work) - minutes(work.thisWeek()));
  }

  static long maxHours(CountedWork work) {
    return hoursBegun(minutes(work.thisWeek()) - work.limitIn(HOUR));
  }

  static long maxShiftsPerMonth(CountedWork work) {
    return overByMonth(work, work.limit(), List::size).sum();
  }

  static long maxHoursPerMonth(CountedWork work) {
    return overByMonth(work, work.limitIn(HOUR), WorkloadChecks::minutes)
        .map(WorkloadChecks::hoursBegun)
        .sum();
  }

  static long maxWeekendsPerMonth(CountedWork work) {
    return overByMonth(work, work.limit(), month -> weekends(month, work)).sum();
  }

  /** For each month, what this week adds beyond the limit. */
  private static LongStream overByMonth(
      CountedWork work, long limit, ToLongFunction<List<AuditSlot>> amount) {
    return work.shifts().stream()
        .collect(groupingBy(slot -> YearMonth.from(slot.day())))
        .values()
        .stream()
        .mapToLong(
            month -> {
              List<AuditSlot> before =
                  month.stream().filter(it -> !work.isThisWeek(it.day())).toList();
              long allowed = Math.max(limit, amount.applyAsLong(before));
              return Math.max(0, amount.applyAsLong(month) - allowed);
            });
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
