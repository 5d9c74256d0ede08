package org.wardline.planning.calendar;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.wardline.catalog.PlanPublished;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

/**
 * Sees a run through: negotiated, published and billed. A run that is only negotiated has no
 * effect, and every step can be repeated, so a batch may be killed at any moment.
 */
public record Batch(PlanningLog log, RunObserver observer) {
  private static final int MOST_TRIES = 10;

  /** Resumes or reads the run that has this very input, if there is one. */
  public SettledWeek negotiate(Submission submission, boolean draft) {
    Set<String> earlier = log.catalog().runs().stream().map(RunListing::getRun).collect(toSet());
    RunListing run = log.catalog().enlist(submission.request(draft));
    List<Event> events = log.negotiate(run, submission, observer);
    if (log.catalog().isExpired(run.getRun())) {
      throw new LogException(
          "Run %s expired while it was negotiated, so it was not published."
              .formatted(run.getRun()));
    }
    SettledWeek week = SettledWeek.of(events);
    log.catalog().markSealed(run, week.lostAWard() ? RunStatus.INCOMPLETE : RunStatus.COMPLETE);
    // The deadline of an earlier attempt may have timed out wards that are back by now.
    return week.lostAWard() && earlier.contains(run.getRun()) ? negotiate(submission, draft) : week;
  }

  /**
   * Publishes a plan that was made against the calendar as it then stands. If another command
   * changes the calendar meanwhile, it asks again. That costs no new negotiation unless the change
   * alters the run's input.
   */
  public SettledWeek publish(String hospital, Function<HospitalCalendar, Candidate> planAgainst) {
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      HospitalCalendar calendar = log.calendars().of(hospital);
      Candidate candidate = planAgainst.apply(calendar);
      if (!(candidate instanceof Candidate.New next) || tryToPublish(next, calendar)) {
        log.bill(hospital);
        DoubleCharges.in(log.calendars().of(hospital)).forEach(observer::notice);
        return candidate.plan();
      }
      observer.notice(
          "Another command changed the calendar meanwhile, so this one looks at it again.");
    }
    throw new LogException(
        "Other commands keep changing the calendar, so nothing was published. Let them end, and repeat this one.");
  }

  private boolean tryToPublish(Candidate.New next, HospitalCalendar calendar) {
    PlanPublished publication = next.publication();
    // First, so that no charge is ever read without its terms.
    log.addTerms(next.terms());
    if (!log.calendars().change(calendar, publication.getRun(), publication)) {
      return false;
    }
    calendar
        .standingOn(next.days())
        .forEach(
            (earlier, days) -> {
              if (!earlier.week().equals(publication.getWeek())) {
                observer.notice(
                    ("This run takes over %s from run %s, whose charges for those days are reversed."
                            + " If that is a mistake: wardline withdraw %s")
                        .formatted(Words.dates(days), earlier.run(), publication.getRun()));
              }
            });
    return true;
  }
}
