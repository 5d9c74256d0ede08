package org.wardline.cli.billing;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.ClusterOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.files.TypedDates;
import org.wardline.planning.bill.Bill;
import org.wardline.planning.bill.FindBills;
import org.wardline.planning.kafka.Connection;
import org.wardline.planning.kafka.KafkaBillingRecords;
import org.wardline.reports.folder.WholeFolder;
import org.wardline.reports.tables.BillingTables;
import org.wardline.reports.text.BillSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Reads the billing topics and nothing else, so a billing principal may run it. */
@Command(
    name = "billing",
    description = "Shows what a period was billed, by line and by ward.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class BillingCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Option(
      names = "--week",
      required = true,
      paramLabel = "DATE",
      description = "The period's first day.")
  private String week;

  @Option(
      names = "--hospital",
      paramLabel = "NAME",
      description = "Only this hospital (default: all that billed the period).")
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
    try (Connection connection = cluster.connectToExistingLog()) {
      KafkaBillingRecords records = new KafkaBillingRecords(connection.cluster());
      bills = new FindBills(records).ofWeek(firstDay, Optional.ofNullable(hospital));
    }
    Screen screen = Screen.of(command);
    for (int i = 0; i < bills.size(); i++) {
      if (i > 0) {
        screen.print("");
      }
      new BillSummary(bills.get(i).totals()).rows().forEach(screen::print);
    }
    if (folder != null) {
      folder.write(new BillingTables(bills)::addTo);
      screen.print("Wrote charges.csv, shares.csv and totals.csv to " + out + ".");
    }
    return Exit.DONE;
  }
}
