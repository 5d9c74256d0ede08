package org.wardline.log.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.wardline.catalog.PlanPublished;
import org.wardline.catalog.RunListing;

/**
 * A run that was published for some days. It stands on those that no later one has taken.
 *
 * @param week the first day of its period
 * @param request the digest of its command, by which a retry is known
 * @param knew how many of the hospital's changes its copy of the past reflects
 * @param adopted whether it is from before the calendar, when billing a run was all that published
 *     it
 */
public record Publication(
    String run,
    LocalDate week,
    int revision,
    List<LocalDate> days,
    int edition,
    String request,
    int knew,
    boolean adopted) {
  private static final int WEEK_DAYS = 7;

  static Publication of(PlanPublished plan, int changesBefore) {
    return new Publication(
        plan.getRun(),
        plan.getWeek(),
        plan.getRevision(),
        List.copyOf(plan.getDays()),
        plan.getEdition(),
        plan.getRequest(),
        plan.getFresh() ? 0 : changesBefore,
        false);
  }

  /**
   * The first day of the plan's week that holds this day. Its weeks are each seven days from its
   * start.
   */
  public LocalDate weekOf(LocalDate day) {
    return week.plusWeeks(ChronoUnit.WEEKS.between(week, day));
  }

  static Publication adopt(RunListing run, int knew) {
    List<LocalDate> days = run.getWeek().datesUntil(run.getWeek().plusDays(WEEK_DAYS)).toList();
    return new Publication(run.getRun(), run.getWeek(), run.getRevision(), days, 1, "", knew, true);
  }
}
