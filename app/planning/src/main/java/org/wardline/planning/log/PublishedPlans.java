package org.wardline.planning.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wardline.catalog.RunStatus;
import org.wardline.events.AppointmentsPublished;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.Appointments;
import org.wardline.planning.week.AppointmentsById;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;

/** Reads the plans that a calendar names, each at most once. */
public final class PublishedPlans {
  private final PlanningLog log;
  private final Set<String> expired;
  private final Map<String, SettledWeek> read = new HashMap<>();

  public PublishedPlans(PlanningLog log) {
    this.log = log;
    this.expired = log.catalog().expiredRuns();
  }

  /** Throws LogException if the log has lost some of the run's events. */
  public SettledWeek read(Publication plan) {
    return read.computeIfAbsent(plan.run(), this::fetch);
  }

  /** Spares the reading of a plan that is at hand. */
  public void remember(SettledWeek plan) {
    read.put(plan.run(), plan);
  }

  /**
   * The plans that stand on these days, in the days' order. It leaves out a plan that has expired,
   * or whose events are lost, and tells of a loss.
   */
  public List<StandingPlan> readableOn(
      HospitalCalendar calendar, List<LocalDate> days, RunObserver observer) {
    List<StandingPlan> plans = new ArrayList<>();
    calendar
        .standingOn(days)
        .forEach(
            (plan, itsDays) -> {
              if (isReadable(plan)) {
                plans.add(new StandingPlan(read(plan), itsDays));
              } else if (!isExpired(plan)) {
                observer.notice(
                    "The log has lost events of run %s, so nobody counts as working on %s."
                        .formatted(plan.run(), Words.dates(itsDays)));
              }
            });
    return plans;
  }

  /** All that was ever put in people's calendar files for these days. */
  public List<AppointmentsPublished> appointmentsOn(
      HospitalCalendar calendar, List<LocalDate> days) {
    // A day's last plan has a copy of the earlier ones' appointments, unless it is from before the
    // calendar.
    Map<Publication, Set<LocalDate>> sources = new LinkedHashMap<>();
    for (LocalDate day : days) {
      List<Publication> ever = calendar.everOn(day);
      int first = ever.stream().allMatch(Publication::adopted) ? 0 : ever.size() - 1;
      for (Publication plan : ever.subList(first, ever.size())) {
        sources.computeIfAbsent(plan, unseen -> new HashSet<>()).add(day);
      }
    }
    AppointmentsById found = new AppointmentsById();
    sources.forEach(
        (plan, itsDays) -> {
          if (isReadable(plan)) {
            found.addAll(new Appointments(read(plan)).soFar(), itsDays);
          }
        });
    return found.byWard();
  }

  public boolean isExpired(Publication plan) {
    return expired.contains(plan.run());
  }

  public UpdatedPast updatedPast() {
    return new UpdatedPast(log);
  }

  public boolean isReadable(Publication plan) {
    if (isExpired(plan)) {
      return false;
    }
    if (!read.containsKey(plan.run())) {
      List<Event> events = events(plan.run());
      try {
        remember(SettledWeek.of(events));
      } catch (LogException lost) {
        return false;
      }
    }
    return true;
  }

  /** Whether the plan went on without a ward that did not answer. */
  public boolean lostAWard(Publication plan) {
    return log.catalog()
        .find(plan.run())
        .filter(run -> run.getStatus() == RunStatus.INCOMPLETE)
        .isPresent();
  }

  private SettledWeek fetch(String run) {
    if (expired.contains(run)) {
      throw new ExpiredRunException(run);
    }
    List<Event> events = events(run);
    try {
      return SettledWeek.of(events);
    } catch (LogException e) {
      throw new LogException(
          "Cannot read the published run %s. %s Restore its events from a backup."
              .formatted(run, e.getMessage()),
          e);
    }
  }

  private List<Event> events(String run) {
    return log.catalog().find(run).map(log::read).orElse(List.of());
  }
}
