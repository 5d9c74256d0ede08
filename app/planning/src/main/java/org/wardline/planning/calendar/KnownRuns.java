package org.wardline.planning.calendar;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.wardline.catalog.RunListing;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.BadInputException;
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
    return calendar.standingOn(plan.days()).keySet().stream()
        .map(it -> "run " + it.run())
        .collect(joining(" and "));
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
