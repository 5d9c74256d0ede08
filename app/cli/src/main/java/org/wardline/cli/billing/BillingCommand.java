package org.wardline.cli.billing;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.files.TypedDates;
import org.wardline.planning.BadInputException;
import org.wardline.planning.bill.Bill;
import org.wardline.planning.bill.BillingDates;
import org.wardline.planning.bill.FindBills;
import org.wardline.planning.bill.Ledger;
import org.wardline.planning.bill.Statement;
import org.wardline.reports.folder.NewFolder;
import org.wardline.reports.folder.WholeFolder;
import org.wardline.reports.tables.BillingTables;
import org.wardline.reports.tables.CostTables;
import org.wardline.reports.text.BillSummary;
import org.wardline.reports.text.StatementSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads the billing topics and nothing else, so a billing principal may run it. */
@Command(
    name = "billing",
    description =
        "Shows what a period or some dates cost. Its subcommands do the rest of accounts' work.",
    sortOptions = false,
    subcommands = {RecordCommand.class, ReconcileCommand.class, ExportCostsCommand.class})
public final class BillingCommand extends Subcommand {
  @Option(
      names = "--week",
      paramLabel = "DATE",
      description = "The period with this first day, as planned, by line and by ward.")
  private @Nullable String week;

  @Mixin private DatesOptions dates;

  @Option(names = "--out", paramLabel = "DIR", description = "Also write CSV files to this folder.")
  private Optional<Path> out = Optional.empty();

  @Mixin private AccountsOptions accounts;

  @Override
  public Integer call() {
    if ((week != null) == dates.isGiven()) {
      throw new BadInputException(
          "Give one of --week DATE, --month MONTH, or --from DATE with --to DATE.");
    }
    Optional<WholeFolder> folder = out.map(path -> WholeFolder.at(path, "a billing export"));
    if (week == null) {
      showDates(dates.dates(), folder);
    } else {
      showWeek(TypedDates.date(week, Clock.systemUTC()), folder);
    }
    return Exit.DONE;
  }

  private void showWeek(LocalDate firstDay, Optional<WholeFolder> folder) {
    List<Bill> bills =
        accounts.read(records -> new FindBills(records).ofWeek(firstDay, accounts.typedHospital()));
    print(bills.stream().map(bill -> new BillSummary(bill.totals()).rows()).toList());
    folder.ifPresent(
        it -> write(it, new BillingTables(bills)::addTo, "charges.csv, shares.csv and totals.csv"));
  }

  private void showDates(BillingDates span, Optional<WholeFolder> folder) {
    List<Statement> statements =
        accounts.read(
            records ->
                accounts.hospitals(records).stream()
                    .map(hospital -> Ledger.read(records, hospital).statement(span))
                    .toList());
    print(statements.stream().map(statement -> new StatementSummary(statement).rows()).toList());
    folder.ifPresent(
        it ->
            write(
                it,
                files -> CostTables.add(statements, files),
                "costs.csv, sums.csv, charges.csv and shares.csv"));
  }

  private void print(List<List<String>> ofHospitals) {
    for (int i = 0; i < ofHospitals.size(); i++) {
      if (i > 0) {
        screen().print("");
      }
      screen().print(ofHospitals.get(i));
    }
  }

  private void write(WholeFolder folder, Consumer<NewFolder> filling, String names) {
    folder.write(filling);
    screen().print("Wrote " + names + " to " + out.orElseThrow() + ".");
  }
}
