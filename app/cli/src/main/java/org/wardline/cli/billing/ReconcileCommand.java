package org.wardline.cli.billing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.wardline.billing.RideCost;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.files.TypedName;
import org.wardline.files.invoice.InvoiceFile;
import org.wardline.planning.BadInputException;
import org.wardline.planning.bill.AdjustRides;
import org.wardline.planning.bill.BillingDates;
import org.wardline.planning.bill.Ledger;
import org.wardline.planning.invoice.Acceptance;
import org.wardline.planning.invoice.InvoiceRow;
import org.wardline.planning.invoice.Reconciliation;
import org.wardline.planning.log.BillingRecords;
import org.wardline.reports.folder.WholeFile;
import org.wardline.reports.tables.ReconciliationTable;
import org.wardline.reports.text.AccountsText;
import org.wardline.reports.text.ReconciliationSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares a supplier's invoice with what is owed, and posts the differences that are accepted. */
@Command(
    name = "reconcile",
    description =
        "Lists where a supplier's invoice differs from what is owed. Exits with 3 if it does.",
    sortOptions = false)
final class ReconcileCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "The invoice as an .xlsx or CSV file, with a row for each ride.")
  private Path file;

  @Mixin private DatesOptions dates;

  @Option(
      names = "--supplier",
      paramLabel = "NAME",
      description = "Whose invoice it is, if there are several.")
  private Optional<String> supplier = Optional.empty();

  @Option(
      names = "--accept",
      split = ",",
      paramLabel = "ROW",
      description = "Record these rows of the invoice as right.")
  private List<Integer> acceptedRows = new ArrayList<>();

  @Option(
      names = "--accept-amounts",
      description = "Record as right every row that only differs in its amount.")
  private boolean acceptsAmounts;

  @Option(
      names = "--ward",
      paramLabel = "NAME",
      description = "The ward that pays for accepted rides that were not ordered.")
  private List<String> wards = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also write every row's verdict to this CSV file.")
  private Optional<Path> out = Optional.empty();

  @Mixin private AccountsOptions accounts;

  @Override
  public Integer call() {
    BillingDates span = dates.dates();
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          "There is no file at " + file + ". Give the invoice as an .xlsx or CSV file.");
    }
    Optional<WholeFile> table = out.map(path -> WholeFile.at(path, file));
    Function<BillingRecords, Reconciliation> work = records -> reconcile(records, span);
    Reconciliation result = accepts() ? accounts.change(work) : accounts.read(work);
    screen().print(new ReconciliationSummary(result).rows());
    if (table.isPresent()) {
      table.get().write(ReconciliationTable.of(result));
      screen().print("Wrote " + out.orElseThrow() + ".");
    }
    return result.agrees() ? Exit.DONE : Exit.GAPS;
  }

  private boolean accepts() {
    return acceptsAmounts || !acceptedRows.isEmpty();
  }

  private Reconciliation reconcile(BillingRecords records, BillingDates span) {
    Ledger before = Ledger.read(records, accounts.oneHospital(records));
    Optional<String> whose =
        supplier.map(name -> TypedName.among(before.suppliers(), "--supplier", name));
    List<InvoiceRow> rows =
        InvoiceFile.read(file, before.currencyOn(span.to()), before.lines(), span, errors()::print);
    if (!accepts()) {
      return Reconciliation.of(before, rows, span, whose);
    }
    Acceptance acceptance =
        new Acceptance(
            Set.copyOf(acceptedRows),
            acceptsAmounts,
            wards.stream().map(ward -> TypedName.among(before.wards(), "--ward", ward)).toList());
    List<RideCost> recorded =
        new AdjustRides(records)
            .adjust(
                before.hospital(),
                ledger ->
                    acceptance.adjustments(ledger, Reconciliation.of(ledger, rows, span, whose)));
    screen().print(AccountsText.recorded(recorded));
    return Reconciliation.of(Ledger.read(records, before.hospital()), rows, span, whose);
  }
}
