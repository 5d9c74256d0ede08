package org.wardline.planning.run;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.BadInputException;
import org.wardline.planning.calendar.Batch;
import org.wardline.planning.calendar.Candidate;
import org.wardline.planning.calendar.RulesBetweenPlans;
import org.wardline.planning.calendar.SameStaff;
import org.wardline.planning.carry.Neighbours;
import org.wardline.planning.carry.Takeover;
import org.wardline.planning.log.Auditor;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.PublishedPlans;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;

/** The use case of the weekly batch: plans a week between its neighbours, and publishes it. */
public final class PlanWeek {
  private final PlanningLog log;
  private final Auditor auditor;
  private final RunObserver observer;
  private final PublishedPlans plans;
  private final Batch batch;

  public PlanWeek(PlanningLog log, Auditor auditor, RunObserver observer) {
    this.log = log;
    this.auditor = auditor;
    this.observer = observer;
    plans = new PublishedPlans(log);
    batch = new Batch(log, observer);
  }

  public SettledWeek plan(RunRequest request) {
    String hospital = request.input().hospital().getName();
    if (request.draft()) {
      return negotiate(request, request.fresh(), log.calendars().of(hospital));
    }
    if (!request.named()) {
      requireNoOtherName(request.input());
    }
    return batch.publish(hospital, calendar -> candidate(request, calendar));
  }

  private Candidate candidate(RunRequest request, HospitalCalendar calendar) {
    List<LocalDate> days = request.input().period().days();
    String digest = request.digest();
    Optional<Publication> same =
        calendar
            .standingOn(days.get(0))
            .filter(
                it ->
                    it.request().equals(digest)
                        && calendar.standingDays(it).equals(days)
                        && !plans.lostAWard(it)
                        && !plans.isExpired(it));
    if (same.isPresent()) {
      observer.notice("Run " + same.get().run() + " is settled already, with this input.");
      return new Candidate.Standing(plans.read(same.get()));
    }
    Candidate.New candidate =
        new Candidate.New(
            negotiate(request, request.fresh(), calendar), days, digest, request.fresh());
    return request.fresh() && breaksARuleAfterItsPast(candidate, calendar)
        ? new Candidate.New(negotiate(request, false, calendar), days, digest, false)
        : candidate;
  }

  private SettledWeek negotiate(RunRequest request, boolean fresh, HospitalCalendar calendar) {
    Neighbours neighbours = new Neighbours(calendar, plans, observer);
    Week week = request.input().period();
    WeekInput input =
        neighbours.withOtherPlans(
            fresh ? request.input() : neighbours.withPast(request.input()), week.days());
    return batch.negotiate(
        new Takeover(neighbours, week).submission(input, request.terms()), request.draft());
  }

  private boolean breaksARuleAfterItsPast(Candidate.New fresh, HospitalCalendar calendar) {
    plans.remember(fresh.plan());
    List<String> broken =
        new RulesBetweenPlans(plans, auditor, observer)
            .brokenBy(fresh.publication(), fresh.days(), calendar);
    if (!broken.isEmpty()) {
      observer.notice(broken.get(0) + " So the week is planned again, without --fresh.");
    }
    return !broken.isEmpty();
  }

  /**
   * Under a new name, a hospital would lose its past, and pay twice for the days that it has
   * planned.
   */
  private void requireNoOtherName(WeekInput input) {
    String name = input.hospital().getName();
    if (log.calendars().of(name).lastBefore(LocalDate.MAX).isPresent()) {
      return;
    }
    for (HospitalCalendar other : log.calendars().all()) {
      if (other
          .lastBefore(LocalDate.MAX)
          .filter(plans::isReadable)
          .filter(last -> SameStaff.in(input.wards(), plans.read(last)))
          .isPresent()) {
        throw new BadInputException(
            Words.printable(
                ("settings: the log has these people under the name %s, but this folder is called %s. Is it the same hospital?"
                        + " If so, add the setting `hospital` with the value %1$s. If not, give that setting the value %2$s.")
                    .formatted(other.hospital(), name)));
      }
    }
  }
}
