package org.wardline.replay.audit.roster;

import java.time.LocalDate;
import java.util.List;
import java.util.function.ToLongBiFunction;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.SpanOfDates;
import org.wardline.replay.audit.basis.WorkMeasures;

/** The checks of how much one person works. */
final class WorkloadChecks {
  private static final int HOUR = 60;

  private WorkloadChecks() {}

  static Units minShifts(CountedWork work) {
    return Units.at(
        work.floorSpans().stream(),
        span ->
            due(work, span, work.limit(), work.contract().creditedDays(span))
                - shifts(work, work.allIn(span)));
  }

  static Units maxShifts(CountedWork work) {
    return shiftsOver(work, work.ceilingSpans());
  }

  static Units minHours(CountedWork work) {
    return Units.at(
        work.floorSpans().stream(),
        span ->
            hoursBegun(
                due(work, span, work.limitIn(HOUR), work.contract().creditedMinutes(span))
                    - minutes(work, work.allIn(span))));
  }

  static Units maxHours(CountedWork work) {
    return hoursOver(work, work.ceilingSpans());
  }

  static Units maxWeekends(CountedWork work) {
    return weekendsOver(work, work.ceilingSpans());
  }

  static Units maxShiftsPerMonth(CountedWork work) {
    return shiftsOver(work, work.calendar().months());
  }

  static Units maxHoursPerMonth(CountedWork work) {
    return hoursOver(work, work.calendar().months());
  }

  static Units maxWeekendsPerMonth(CountedWork work) {
    return weekendsOver(work, work.calendar().months());
  }

  /** The side is 1 for too many hours, and -1 for too few. */
  static Units hoursOutsideBalance(CountedWork work, int side) {
    long worked = WorkMeasures.paidMinutes(work.allIn(work.calendar().period()));
    return Units.of(hoursBegun(side * work.contract().balance(worked) - work.limitIn(HOUR)));
  }

  private static Units shiftsOver(CountedWork work, List<SpanOfDates> spans) {
    return Units.at(
        spans.stream(),
        span -> {
          long usedUp = work.rule().implied() ? work.contract().shiftsUsedUp(span) : 0;
          return excess(work, span, work.limit() - usedUp, WorkloadChecks::shifts);
        });
  }

  private static Units hoursOver(CountedWork work, List<SpanOfDates> spans) {
    return Units.at(
        spans.stream(),
        span -> hoursBegun(excess(work, span, work.limitIn(HOUR), WorkloadChecks::minutes)));
  }

  private static Units weekendsOver(CountedWork work, List<SpanOfDates> spans) {
    return Units.at(
        spans.stream(), span -> excess(work, span, work.limit(), WorkloadChecks::weekends));
  }

  /** What this plan adds beyond the limit. */
  private static long excess(
      CountedWork work,
      SpanOfDates span,
      long limit,
      ToLongBiFunction<CountedWork, List<AuditSlot>> amount) {
    List<AuditSlot> slots = work.allIn(span);
    List<AuditSlot> ofOthers = slots.stream().filter(work.member()::worksInOtherPlan).toList();
    return amount.applyAsLong(work, slots) - Math.max(limit, amount.applyAsLong(work, ofOthers));
  }

  private static long weekends(CountedWork work, List<AuditSlot> slots) {
    return WorkMeasures.weekends(
        slots.stream().filter(work.rule()::looksAt).toList(), work::isWeekend);
  }

  /**
   * What is left of a minimum to be worked. Leave either earns the credit, or lowers it by its
   * share.
   */
  private static long due(CountedWork work, SpanOfDates span, long minimum, long credit) {
    AuditContract contract = work.contract();
    RuleInForce rule = work.rule();
    List<LocalDate> owing = contract.daysOwing(span);
    long owed = minimum * owing.size() / span.days().size();
    if (contract.leaveCountsAsShift() && rule.rule().getShifts().isEmpty() && !rule.namesDays()) {
      return owed - credit;
    }
    List<LocalDate> days = owing.stream().filter(rule::looksAt).toList();
    long leave = days.stream().filter(contract::isOrWasOnLeave).count();
    return leave == 0 ? owed : owed * (days.size() - leave) / days.size();
  }

  private static long shifts(CountedWork work, List<AuditSlot> slots) {
    return slots.stream().filter(work.rule()::counts).count();
  }

  private static long minutes(CountedWork work, List<AuditSlot> slots) {
    return WorkMeasures.paidMinutes(slots.stream().filter(work.rule()::countsHoursOf).toList());
  }

  private static long hoursBegun(long minutes) {
    return Math.max(0, (minutes + HOUR - 1) / HOUR);
  }
}
