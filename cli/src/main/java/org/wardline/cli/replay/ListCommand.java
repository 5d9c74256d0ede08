package org.wardline.cli.replay;

import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.wardline.catalog.RunListing;
import org.wardline.cli.Exit;
import org.wardline.cli.text.Columns;
import org.wardline.cli.text.Screen;
import org.wardline.log.kafka.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists the runs on a broker. */
@Command(name = "list", description = "Lists the runs in the log, oldest first.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ListCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Mixin private Logs logs;

  @Override
  public Integer call() {
    Columns table =
        new Columns().row("RUN", "HOSPITAL", "WEEK", "REVISION", "PROTOCOL", "STATUS", "OPENED");
    for (RunListing run : logs.ask((cluster, catalog) -> catalog.runs())) {
      table.row(
          run.getRun(),
          run.getHospital(),
          run.getWeek().toString(),
          run.getRevision() == Catalog.DRAFT ? "draft" : String.valueOf(run.getRevision()),
          run.getProtocol(),
          run.getStatus().name().toLowerCase(Locale.ROOT),
          run.getOpenedAt().truncatedTo(ChronoUnit.SECONDS).toString());
    }
    table.lines().forEach(Screen.of(command)::line);
    return Exit.DONE;
  }
}
