package org.wardline.replay.span;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.log.signing.TrustedKeys;
import org.wardline.planning.calendar.DoubleCharges;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.week.StandingPlan;
import org.wardline.replay.audit.basis.SpanOfDates;
import org.wardline.replay.joins.JoinCheck;
import org.wardline.replay.revisions.OverrideList;

/**
 * The audit of one hospital's dates.
 *
 * @param plans those that stand in the span, each with its days there
 * @param expired the runs among them that have expired
 * @param unchecked a sentence for each plan near the span that could not be read
 * @param faults a sentence for each, with its remedy
 */
public record SpanAudit(
    String hospital,
    SpanOfDates span,
    Map<Publication, List<LocalDate>> plans,
    Set<String> expired,
    List<String> overrides,
    List<String> unchecked,
    List<String> faults) {
  /** A month. Each plan has its own copy of what lies further back. */
  private static final int DAYS_IN_REACH = 31;

  /**
   * Audits the named hospital, or else every one that has a plan or a charge. It only reads.
   *
   * @param billed is asked after the calendars are read, since billing follows them
   */
  public static List<SpanAudit> of(
      PlanningLog log,
      Supplier<ChargeBook> billed,
      SpanOfDates span,
      Optional<String> hospital,
      TrustedKeys keys) {
    Map<String, HospitalCalendar> calendars = new TreeMap<>();
    KnownRuns.calendars(log, hospital).forEach(it -> calendars.put(it.hospital(), it));
    ChargeBook book = billed.get();
    if (hospital.isEmpty()) {
      book.charges()
          .forEach(it -> calendars.computeIfAbsent(it.getHospital(), log.calendars()::of));
    }
    List<String> underTwoNames =
        new DoubleCharges(log)
            .underTwoNames(
                log.calendars().all().stream().map(it -> adoptedIn(span, it, log)).toList());
    return calendars.values().stream()
        .map(it -> of(it, span, new AuditedPlans(log, keys), book.of(it.hospital()), underTwoNames))
        .toList();
  }

  public List<LocalDate> daysWithoutPlan() {
    Set<LocalDate> planned = plans.values().stream().flatMap(List::stream).collect(toSet());
    return span.days().stream().filter(day -> !planned.contains(day)).toList();
  }

  private static SpanAudit of(
      HospitalCalendar calendar,
      SpanOfDates span,
      AuditedPlans logs,
      ChargeBook book,
      List<String> underTwoNames) {
    Map<Publication, List<LocalDate>> standing = calendar.standingOn(span.days());
    Set<String> faults = new LinkedHashSet<>(PublicationCheck.faults(calendar, span, logs));
    standing.keySet().forEach(plan -> logs.signatureFault(plan.run()).ifPresent(faults::add));
    List<String> unchecked = new ArrayList<>();
    List<StandingPlan> near = new ArrayList<>();
    SpanOfDates reach = span.widened(DAYS_IN_REACH);
    calendar
        .standingOn(reach.days())
        .forEach(
            (plan, days) ->
                logs.find(plan.run())
                    .ifPresentOrElse(
                        log -> near.add(new StandingPlan(log, days)),
                        () ->
                            logs.fault(plan.run())
                                .ifPresent(
                                    (span.widened(1).meets(days) ? faults : unchecked)::add)));
    for (JoinCheck.Broken broken :
        JoinCheck.brokenBetween(near, new CalendarPast(calendar, logs, reach.from()))) {
      if (span.meets(broken.days())) {
        faults.add(
            broken.sentence()
                + " Move one of these shifts with `wardline replan`, or plan the days of run %s again."
                    .formatted(broken.run()));
      }
    }
    standing
        .keySet()
        .forEach(plan -> CarriedLoadCheck.fault(calendar, plan, logs).ifPresent(faults::add));
    faults.addAll(new ChargeCheck(calendar, span, logs, book).faults());
    underTwoNames.stream()
        .filter(it -> standing.keySet().stream().anyMatch(plan -> it.contains(plan.run())))
        .forEach(faults::add);
    List<String> overrides =
        near.stream().flatMap(it -> OverrideList.of(it, span::contains).stream()).toList();
    Set<String> expired =
        standing.keySet().stream().map(Publication::run).filter(logs::isExpired).collect(toSet());
    return new SpanAudit(
        calendar.hospital(), span, standing, expired, overrides, unchecked, List.copyOf(faults));
  }

  /** The calendar with only those runs from before it that stand in the span. */
  private static HospitalCalendar adoptedIn(
      SpanOfDates span, HospitalCalendar calendar, PlanningLog log) {
    Set<String> runs =
        calendar.standingOn(span.days()).keySet().stream()
            .filter(Publication::adopted)
            .map(Publication::run)
            .collect(toSet());
    return new HospitalCalendar(
        calendar.hospital(),
        log.catalog().runs().stream().filter(it -> runs.contains(it.getRun())).toList(),
        List.of());
  }
}
