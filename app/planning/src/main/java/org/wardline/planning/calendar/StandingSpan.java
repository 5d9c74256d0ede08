package org.wardline.planning.calendar;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.wardline.events.AppointmentsPublished;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.planning.BadInputException;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.PublishedPlans;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.StandingPlan;

/**
 * What stands in one hospital from some day on.
 *
 * @param appointments all that was ever in people's calendar files for those days
 */
public record StandingSpan(
    HospitalCalendar calendar, List<StandingPlan> plans, List<AppointmentsPublished> appointments) {
  public static StandingSpan read(
      PlanningLog log, Optional<String> hospital, LocalDate first, RunObserver observer) {
    List<HospitalCalendar> calendars = KnownRuns.calendars(log, hospital);
    if (calendars.size() != 1) {
      throw new BadInputException(
          calendars.isEmpty()
              ? "The log has no published plan. Check --data or --bootstrap."
              : "The log has several hospitals. Name one with --hospital; `wardline calendar` lists them.");
    }
    HospitalCalendar calendar = calendars.get(0);
    PublishedPlans plans = new PublishedPlans(log);
    List<LocalDate> days = calendar.daysFrom(first);
    return new StandingSpan(
        calendar, plans.readableOn(calendar, days, observer), plans.appointmentsOn(calendar, days));
  }
}
