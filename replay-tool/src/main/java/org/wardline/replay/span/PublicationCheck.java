package org.wardline.replay.span;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.ReplacedPlan;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.audit.basis.SpanOfDates;
import org.wardline.replay.revisions.ReplacementCheck;

/** Holds a published plan to its calendar entry, and to the plans that it replaced in the span. */
final class PublicationCheck {
  private static final String PLAN_AGAIN =
      " Take it back with `wardline withdraw`, and plan those days again.";

  private final HospitalCalendar calendar;
  private final SpanOfDates span;
  private final AuditedPlans plans;
  private final Set<String> seen = new HashSet<>();
  private final List<String> faults = new ArrayList<>();

  private PublicationCheck(HospitalCalendar calendar, SpanOfDates span, AuditedPlans plans) {
    this.calendar = calendar;
    this.span = span;
    this.plans = plans;
  }

  static List<String> faults(HospitalCalendar calendar, SpanOfDates span, AuditedPlans plans) {
    PublicationCheck check = new PublicationCheck(calendar, span, plans);
    calendar.standingOn(span.days()).keySet().forEach(it -> check.check(it.run()));
    return check.faults;
  }

  private void check(String run) {
    if (seen.add(run)) {
      plans.find(run).ifPresentOrElse(this::check, () -> plans.fault(run).ifPresent(faults::add));
    }
  }

  private void check(SettledWeek plan) {
    calendar
        .find(plan.run())
        .flatMap(entry -> mismatch(entry, plan))
        .ifPresent(
            what ->
                faults.add(
                    "Run %s and the calendar differ in %s.%s"
                        .formatted(plan.run(), what, PLAN_AGAIN)));
    List<ReplacedPlan> replaced = ReplacementCheck.replacedBy(plan);
    List<SettledWeek> logs = new ArrayList<>();
    for (ReplacedPlan named : replaced) {
      Optional<SettledWeek> log = plans.find(named.getRun());
      log.ifPresent(logs::add);
      if (log.isEmpty() || named.getDays().stream().anyMatch(span::contains)) {
        check(named.getRun());
      }
    }
    if (logs.size() == replaced.size()) {
      ReplacementCheck.fault(logs, plan)
          .ifPresent(
              why ->
                  faults.add(
                      "Run %s misstates what it replaces: %s.%s"
                          .formatted(plan.run(), why, PLAN_AGAIN)));
    }
  }

  private Optional<String> mismatch(Publication entry, SettledWeek plan) {
    List<LocalDate> days =
        plan.isRepair()
            ? ReplacementCheck.replacedBy(plan).stream()
                .flatMap(it -> it.getDays().stream())
                .toList()
            : plan.week().days();
    Map<String, Boolean> agrees = new LinkedHashMap<>();
    agrees.put("the hospital", plan.hospital().getName().equals(calendar.hospital()));
    agrees.put("the week", plan.settlement().getWeek().equals(entry.week()));
    agrees.put("the revision", !plan.isDraft() && plan.opening().getRevision() == entry.revision());
    agrees.put("the days", days.equals(entry.days()));
    agrees.put("the edition", plan.edition() == entry.edition());
    agrees.put("the plans that it replaced", namesWhatStood(entry, plan));
    return agrees.entrySet().stream()
        .filter(it -> !it.getValue())
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** A run from before the calendar named only what it mended. */
  private boolean namesWhatStood(Publication entry, SettledWeek plan) {
    if (entry.adopted()) {
      return true;
    }
    HospitalCalendar before = calendar.before(entry);
    Map<LocalDate, String> named = new HashMap<>();
    ReplacementCheck.replacedBy(plan)
        .forEach(it -> it.getDays().forEach(day -> named.put(day, it.getRun())));
    return entry.days().stream()
        .allMatch(
            day -> {
              Optional<String> stood = before.standingOn(day).map(Publication::run);
              return stood.equals(Optional.ofNullable(named.get(day)))
                  || stood.filter(this::mayBePassedOver).isPresent();
            });
  }

  /**
   * A run cannot name a plan that is lost, and a repair that lost a ward is made again from the
   * start.
   */
  private boolean mayBePassedOver(String run) {
    return plans.find(run).map(it -> it.isRepair() && it.lostAWard()).orElse(true);
  }
}
