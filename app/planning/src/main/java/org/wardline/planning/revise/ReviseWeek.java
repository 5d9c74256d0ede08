package org.wardline.planning.revise;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.BadInputException;
import org.wardline.planning.calendar.Batch;
import org.wardline.planning.calendar.Candidate;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.carry.Neighbours;
import org.wardline.planning.log.Auditor;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.PublishedPlans;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.StandingPlan;

/** The use case of a sick call or an edit: repairs a published week, as its next revision. */
public final class ReviseWeek {
  private final PlanningLog log;
  private final Auditor auditor;
  private final RunObserver observer;
  private final PublishedPlans plans;
  private final Batch batch;

  public ReviseWeek(PlanningLog log, Auditor auditor, RunObserver observer) {
    this.log = log;
    this.auditor = auditor;
    this.observer = observer;
    plans = new PublishedPlans(log);
    batch = new Batch(log, observer);
  }

  /** The sealed and audited run that a request will be about. */
  public SettledWeek find(String id) {
    RunListing run = KnownRuns.findUnexpired(log, id);
    if (run.getStatus() == RunStatus.OPEN
        && log.calendars().of(run.getHospital()).find(id).isEmpty()) {
      throw new BadInputException(
          "Run %s is unfinished. Let it end, or repeat the command that began it, and then replan that run."
              .formatted(id));
    }
    SettledWeek week = auditor.verified(id, log.read(run));
    if (week.isRepair() && week.lostAWard()) {
      throw new BadInputException(
          "Run %s lost a ward. Repeat its command, which repairs run %s."
              .formatted(id, mendedRun(week)));
    }
    plans.remember(week);
    return week;
  }

  /** Repairs the week and publishes the result. */
  public SettledWeek repair(SettledWeek week, RepairRequest request, RepairStart start) {
    if (week.isDraft()) {
      throw new BadInputException(
          "Run %s is a draft, which nobody has been told of. Add --draft, or name a billed run."
              .formatted(week.run()));
    }
    return batch.publish(
        week.hospital().getName(), calendar -> candidate(week, request, start, calendar));
  }

  /** Tries the repair as a draft run. */
  public SettledWeek tryOut(SettledWeek week, RepairRequest request, RepairStart start) {
    HospitalCalendar calendar = log.calendars().of(week.hospital().getName());
    RepairInput input =
        week.isDraft()
            ? new RepairInput(week, request)
            : input(new StandingPlan(week, standingDays(week, calendar)), request, calendar);
    start.check(week, request, observer);
    return batch.negotiate(input.from(start.at()), true);
  }

  private Candidate candidate(
      SettledWeek week, RepairRequest request, RepairStart start, HospitalCalendar calendar) {
    String digest = request.digest(week);
    for (Publication standing : calendar.standingOn(week.week().days()).keySet()) {
      if (standing.request().equals(digest)
          && !plans.lostAWard(standing)
          && start.mayBeThatOf(plans.read(standing))) {
        observer.notice("Run " + standing.run() + " is settled already, with this input.");
        return new Candidate.Standing(plans.read(standing));
      }
    }
    List<LocalDate> days = standingDays(week, calendar);
    RepairInput input = input(new StandingPlan(week, days), request, calendar);
    if (input.changesNothing()
        && !week.lostAWard()
        && calendar.standingOn(days.get(0)).orElseThrow().run().equals(week.run())) {
      observer.notice("Run " + week.run() + " knows all this already.");
      return new Candidate.Standing(week);
    }
    start.check(week, request, observer);
    if (days.size() < week.week().days().size()) {
      observer.notice(
          "Other plans have taken over a part of this week. The repair holds only "
              + Words.dates(days)
              + ".");
    }
    return new Candidate.New(batch.negotiate(input.from(start.at()), false), days, digest, false);
  }

  private RepairInput input(StandingPlan mended, RepairRequest request, HospitalCalendar calendar) {
    return RepairInput.inCalendar(mended, request, new Neighbours(calendar, plans, observer));
  }

  /**
   * The days on which the week stands, or on which a repair of it stands that lost a ward and may
   * be tried again.
   */
  private List<LocalDate> standingDays(SettledWeek week, HospitalCalendar calendar) {
    Publication plan =
        calendar
            .find(week.run())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "Run %s was never published, since its command did not end. Repeat that command, or replan a run that `wardline calendar` shows."
                            .formatted(week.run())));
    if (calendar.isWithdrawn(plan)) {
      throw new BadInputException(
          "Run %s was withdrawn. Replan a run that `wardline calendar` shows."
              .formatted(week.run()));
    }
    List<LocalDate> days =
        plan.days().stream()
            .filter(
                day ->
                    calendar
                        .standingOn(day)
                        .filter(it -> it.equals(plan) || isFailedRepair(it, plan))
                        .isPresent())
            .toList();
    if (days.isEmpty()) {
      throw new BadInputException(
          "Run %s has been replaced. Replan %s instead."
              .formatted(week.run(), KnownRuns.inPlaceOf(plan, calendar)));
    }
    return days;
  }

  private boolean isFailedRepair(Publication later, Publication plan) {
    return plans.lostAWard(later)
        && plans.read(later).isRepair()
        && mendedRun(plans.read(later)).equals(plan.run());
  }

  private static String mendedRun(SettledWeek repair) {
    return requireNonNull(repair.hospital().getRepair()).getRun();
  }
}
