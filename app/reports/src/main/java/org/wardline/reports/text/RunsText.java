package org.wardline.reports.text;

import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wardline.catalog.RunListing;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.catalog.Catalog;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.log.PlanningLog;

/** The runs in a log, oldest first, as plain text. */
public final class RunsText {
  private RunsText() {}

  public static List<String> table(PlanningLog log) {
    TextTable table =
        new TextTable()
            .row("RUN", "HOSPITAL", "WEEK", "REVISION", "PROTOCOL", "STATUS", "OPENED", "CALENDAR");
    Map<String, HospitalCalendar> calendars = new HashMap<>();
    for (RunListing run : log.catalog().runs()) {
      table.row(
          run.getRun(),
          run.getHospital(),
          run.getWeek().toString(),
          run.getRevision() == Catalog.DRAFT ? "draft" : String.valueOf(run.getRevision()),
          run.getProtocol(),
          run.getExpiredAt() != null ? "expired" : run.getStatus().name().toLowerCase(Locale.ROOT),
          run.getOpenedAt().truncatedTo(ChronoUnit.SECONDS).toString(),
          KnownRuns.state(
              run.getRun(), calendars.computeIfAbsent(run.getHospital(), log.calendars()::of)));
    }
    return table.rows();
  }
}
