package org.wardline.reports.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.calendar.Publication;
import org.wardline.planning.calendar.DoubleCharges;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.calendar.WithdrawRun.Withdrawal;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.text.Words;

/** A calendar, and the changes to it, as plain text. */
public final class CalendarText {
  private CalendarText() {}

  /** The plans that stand, of the named hospital or else of all, and then any double charges. */
  public static List<String> list(PlanningLog log, Optional<String> hospital) {
    List<HospitalCalendar> calendars = KnownRuns.calendars(log, hospital);
    List<String> rows = new ArrayList<>(table(calendars, log.catalog().expiredRuns()));
    calendars.forEach(calendar -> rows.addAll(DoubleCharges.in(calendar)));
    rows.addAll(new DoubleCharges(log).underTwoNames(calendars));
    return rows;
  }

  private static List<String> table(List<HospitalCalendar> calendars, Set<String> expiredRuns) {
    if (calendars.stream().allMatch(calendar -> calendar.standing().isEmpty())) {
      return List.of("No plan stands. `wardline run` publishes one.");
    }
    TextTable table = new TextTable().row("DATES", "RUN", "REVISION", "HOSPITAL", "");
    for (HospitalCalendar calendar : calendars) {
      calendar
          .standing()
          .forEach(
              (plan, days) ->
                  table.row(
                      Words.dates(days),
                      plan.run(),
                      String.valueOf(plan.revision()),
                      calendar.hospital(),
                      expiredRuns.contains(plan.run()) ? "expired" : ""));
    }
    return table.rows();
  }

  public static List<String> of(Withdrawal done) {
    List<String> rows = new ArrayList<>();
    rows.add("Run %s is withdrawn, and its charges are reversed.".formatted(done.run()));
    List<LocalDate> empty = new ArrayList<>(done.days());
    done.restored()
        .forEach(
            (plan, days) -> {
              empty.removeAll(days);
              rows.add(
                  "Run %s stands again on %s. To see whom to tell: wardline replay diff %s %1$s"
                      .formatted(plan.run(), Words.dates(days), done.run()));
            });
    if (!empty.isEmpty()) {
      rows.add("No plan stands on " + Words.dates(empty) + ".");
    }
    done.absencesLost()
        .forEach(
            (ward, absences) ->
                absences.forEach(
                    it ->
                        rows.add(
                            "This also takes back the absence of %s/%s on %s. If it is true, report it again."
                                .formatted(ward, it.getPerson(), it.getDay()))));
    rows.add("To bring people's calendar files up to date: wardline calendar --out DIR");
    return rows;
  }

  public static List<String> ofReversed(Map<Publication, List<LocalDate>> reversed) {
    if (reversed.isEmpty()) {
      return List.of("No day is charged twice.");
    }
    return reversed.entrySet().stream()
        .map(
            it ->
                "Reversed the charges of run %s for %s."
                    .formatted(it.getKey().run(), Words.dates(it.getValue())))
        .toList();
  }
}
