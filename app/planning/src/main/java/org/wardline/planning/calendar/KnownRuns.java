package org.wardline.planning.calendar;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import org.wardline.catalog.RunListing;
import org.wardline.events.Event;
import org.wardline.events.RunOpened;
import org.wardline.events.RunSealed;
import org.wardline.log.agent.Address;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.BadInputException;
import org.wardline.planning.log.ExpiredRunException;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.text.Words;

/** Finds the runs and hospitals that users name, and words what has become of them. */
public final class KnownRuns {
  private KnownRuns() {}

  public static RunListing find(PlanningLog log, String run) {
    return log.catalog()
        .find(run)
        .orElseThrow(
            () ->
                new BadInputException(
                    "The log has no run %s. Check --data or --bootstrap; `wardline replay list` shows the runs."
                        .formatted(run)));
  }

  /** For a use case that needs the run's people. */
  public static RunListing findUnexpired(PlanningLog log, String run) {
    RunListing found = find(log, run);
    if (found.getExpiredAt() != null) {
      throw new ExpiredRunException(run);
    }
    return found;
  }

  /** It outlasts an expiry. Empty if the run never ended. */
  public static Optional<Event> seal(PlanningLog log, RunListing run) {
    return first(log, run, Address.BILLING, RunSealed.class);
  }

  /** The day after the run's last. A run that was stopped before it opened counts as one week. */
  public static LocalDate end(PlanningLog log, RunListing run, HospitalCalendar calendar) {
    int days =
        first(log, run, Address.TRANSPORT, RunOpened.class)
            .map(it -> ((RunOpened) it.getBody()).getHospital().getCalendar().getDays())
            .orElse(Week.DAYS);
    return calendar.find(run.getRun()).stream()
        .flatMap(it -> it.days().stream())
        .map(day -> day.plusDays(1))
        .reduce(run.getWeek().plusDays(days), BinaryOperator.maxBy(Comparator.naturalOrder()));
  }

  private static Optional<Event> first(
      PlanningLog log, RunListing run, String recipient, Class<?> kind) {
    Predicate<Event> wanted = event -> kind.isInstance(event.getBody());
    return log.readInbox(run, recipient, events -> events.stream().anyMatch(wanted)).stream()
        .filter(wanted)
        .findFirst();
  }

  /** Those of all hospitals, or only the named one's. */
  public static List<HospitalCalendar> calendars(PlanningLog log, Optional<String> hospital) {
    List<HospitalCalendar> all = log.calendars().all();
    List<HospitalCalendar> chosen =
        all.stream().filter(it -> hospital.map(it.hospital()::equals).orElse(true)).toList();
    if (chosen.isEmpty() && !all.isEmpty()) {
      throw new BadInputException(
          Words.printable(
              "--hospital: %s has published nothing. These have: %s."
                  .formatted(
                      hospital.orElseThrow(),
                      all.stream().map(HospitalCalendar::hospital).collect(joining(", ")))));
    }
    return chosen;
  }

  /** Such as "run A", or "run A and run B". */
  public static String inPlaceOf(Publication plan, HospitalCalendar calendar) {
    return Words.runs(calendar.standingOn(plan.days()).keySet().stream().map(Publication::run));
  }

  /** One of stands, replaced, withdrawn and unpublished. */
  public static String state(String run, HospitalCalendar calendar) {
    return calendar
        .find(run)
        .map(
            plan ->
                calendar.isWithdrawn(plan)
                    ? "withdrawn"
                    : calendar.standingDays(plan).isEmpty() ? "replaced" : "stands")
        .orElse("unpublished");
  }
}
