package org.wardline.planning.expire;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.wardline.catalog.RunListing;
import org.wardline.log.agent.Digests;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.carry.Neighbours;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.PublishedPlans;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.log.UpdatedPast;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.Submission;

/**
 * The use case of retention: deletes all that names a person from the runs whose last day is before
 * a date. Every step can be repeated, so it may be killed at any moment.
 */
public final class ExpireRuns {
  private final PlanningLog log;
  private final LocalDate before;
  private final RunObserver observer;

  public ExpireRuns(PlanningLog log, LocalDate before, RunObserver observer) {
    this.log = log;
    this.before = before;
    this.observer = observer;
  }

  /** What would expire, for the named hospital or else for each. It only reads. */
  public List<Expiry> find(Optional<String> hospital) {
    Map<String, List<RunListing>> runs =
        log.catalog().runs().stream()
            .collect(groupingBy(RunListing::getHospital, TreeMap::new, toList()));
    if (hospital.isPresent() && !runs.containsKey(hospital.get())) {
      throw new BadInputException(
          Words.printable(
              "--hospital: %s has no runs. These have: %s."
                  .formatted(hospital.get(), String.join(", ", runs.keySet()))));
    }
    return runs.entrySet().stream()
        .filter(it -> hospital.map(it.getKey()::equals).orElse(true))
        .map(it -> find(log.calendars().of(it.getKey()), it.getValue()))
        .toList();
  }

  /** It also ends an earlier expiry that was interrupted. */
  public void expire(List<Expiry> expiries) {
    for (Expiry expiry : expiries) {
      updatePasts(log.calendars().of(expiry.hospital()), Set.copyOf(expiry.runs()));
      expiry.runs().forEach(run -> log.catalog().markExpired(KnownRuns.find(log, run)));
    }
    log.deleteExpired();
  }

  private Expiry find(HospitalCalendar calendar, List<RunListing> runs) {
    List<String> expiring = new ArrayList<>();
    List<String> needed = new ArrayList<>();
    for (RunListing run : runs) {
      if (run.getExpiredAt() == null
          && run.getWeek().isBefore(before)
          && !KnownRuns.end(log, run, calendar).isAfter(before)) {
        (standsInACurrentPeriod(run, calendar) ? needed : expiring).add(run.getRun());
      }
    }
    boolean lastPlan =
        calendar.lastBefore(LocalDate.MAX).filter(it -> expiring.contains(it.run())).isPresent();
    return new Expiry(calendar.hospital(), expiring, needed, lastPlan);
  }

  /** A plan has a copy of the days before its period only, and not of those that it has lost. */
  private boolean standsInACurrentPeriod(RunListing run, HospitalCalendar calendar) {
    List<LocalDate> days =
        calendar.find(run.getRun()).map(calendar::standingDays).orElse(List.of());
    return calendar.standingOn(calendar.daysFrom(before)).keySet().stream()
        .anyMatch(current -> days.stream().anyMatch(day -> !day.isBefore(current.week())));
  }

  /** Gives each plan that stays what it would otherwise have to read from the expiring runs. */
  private void updatePasts(HospitalCalendar calendar, Set<String> expiring) {
    PublishedPlans plans = new PublishedPlans(log);
    UpdatedPast updates = plans.updatedPast();
    List<LocalDate> days =
        expiring.stream()
            .flatMap(run -> calendar.find(run).stream())
            .flatMap(it -> it.days().stream())
            .distinct()
            .toList();
    for (Publication plan : calendar.publications()) {
      if (!expiring.contains(plan.run()) && !plans.isExpired(plan)) {
        List<LocalDate> past = days.stream().filter(plan.week()::isAfter).toList();
        if (!updates.knownTo(plan, calendar).standingOn(past).equals(calendar.standingOn(past))
            && plans.isReadable(plan)) {
          WeekInput input = Submission.in(updates.appliedTo(plans.read(plan)).events()).input();
          WeekInput corrected =
              new Neighbours(calendar, plans, observer).withPastCorrected(input, plan);
          if (!Digests.of(corrected.wards()).equals(Digests.of(input.wards()))) {
            updates.store(plans.read(plan), corrected, calendar.changes());
          }
        }
      }
    }
  }
}
