package org.wardline.cli.replay;

import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.wardline.catalog.RunListing;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.catalog.Catalog;
import org.wardline.planning.calendar.KnownRuns;
import org.wardline.planning.log.PlanningLog;
import org.wardline.reports.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists the runs on a broker. */
@Command(name = "list", description = "Lists the runs in the log, oldest first.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ListCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Mixin private LogOptions logs;

  @Override
  public Integer call() {
    Screen.of(command).print(logs.ask(ListCommand::table));
    return Exit.DONE;
  }

  private static List<String> table(PlanningLog log) {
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
