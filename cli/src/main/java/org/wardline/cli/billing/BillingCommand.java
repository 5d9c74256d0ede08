package org.wardline.cli.billing;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wardline.billing.WeekTotals;
import org.wardline.cli.BadInputException;
import org.wardline.cli.Exit;
import org.wardline.cli.cluster.ClusterOptions;
import org.wardline.cli.cluster.Connection;
import org.wardline.cli.input.TypedDates;
import org.wardline.cli.output.files.WholeFolder;
import org.wardline.cli.text.Screen;
import org.wardline.replay.show.Prose;
import org.wardline.transport.billing.BillingFeed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Reads the billing topics and nothing else, so a billing principal may run it. */
@Command(
    name = "billing",
    description = "Shows what a week was billed, by line and by ward.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class BillingCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(
      names = "--week",
      required = true,
      paramLabel = "DATE",
      description = "The week's first day.")
  private String week;

  @Option(
      names = "--hospital",
      paramLabel = "NAME",
      description = "Only this hospital (default: all that billed the week).")
  private @Nullable String hospital;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write charges.csv, shares.csv and totals.csv to this folder.")
  private @Nullable Path out;

  @Mixin private ClusterOptions cluster;

  @Override
  public Integer call() {
    LocalDate firstDay = TypedDates.date(week, Clock.systemUTC());
    WholeFolder folder = out == null ? null : WholeFolder.at(out, "a billing export");
    List<Bill> bills;
    try (Connection connection = cluster.connectToExistingLog();
        BillingFeed feed = new BillingFeed(connection.cluster())) {
      bills =
          chosen(feed.totals(firstDay), firstDay).stream()
              .map(totals -> new Bill(totals, folder == null ? List.of() : feed.charges(totals)))
              .toList();
    }
    Screen screen = Screen.of(command);
    for (int i = 0; i < bills.size(); i++) {
      if (i > 0) {
        screen.line("");
      }
      bills.get(i).lines().forEach(screen::line);
    }
    if (folder != null) {
      folder.write(new BillingTables(bills)::addTo);
      screen.line("Wrote charges.csv, shares.csv and totals.csv to " + out + ".");
    }
    return Exit.DONE;
  }

  private List<WeekTotals> chosen(List<WeekTotals> all, LocalDate firstDay) {
    if (all.isEmpty()) {
      throw new BadInputException(
          "Nothing is billed for a week from %s. Give the first day of a week that was run without --draft."
              .formatted(firstDay));
    }
    List<WeekTotals> chosen =
        all.stream()
            .filter(totals -> hospital == null || totals.getHospital().equals(hospital))
            .toList();
    if (chosen.isEmpty()) {
      throw new BadInputException(
          Prose.printable(
              "--hospital: %s has not billed that week. These have: %s."
                  .formatted(
                      hospital, all.stream().map(WeekTotals::getHospital).collect(joining(", ")))));
    }
    return chosen;
  }
}
