package org.wardline.cli.billing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.planning.BadInputException;
import org.wardline.planning.export.CostExport;
import org.wardline.planning.export.ExportCosts;
import org.wardline.planning.log.BillingRecords;
import org.wardline.reports.tables.ExportFolder;
import org.wardline.reports.text.AccountsText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command for a scheduled job that feeds a billing system. */
@Command(
    name = "export",
    description =
        "Writes a numbered CSV file of the costs that are new since the last export, exactly once.",
    sortOptions = false)
final class ExportCostsCommand extends Subcommand {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder that the billing system reads. Give the same one every time.")
  private Path out;

  @Option(
      names = "--again",
      paramLabel = "NUMBER",
      description = "Write this earlier export once more, and nothing new.")
  private @Nullable Integer again;

  @Mixin private AccountsOptions accounts;

  @Override
  public Integer call() {
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new BadInputException("--out: " + out + " is a file. Name a folder.");
    }
    ExportFolder folder = new ExportFolder(out);
    List<CostExport> exports =
        again == null
            ? accounts.change(records -> whatIsNew(records, folder))
            : repeat(again, folder);
    exports.forEach(
        export ->
            screen()
                .print(
                    AccountsText.exported(
                        export, folder.fileOf(export.hospital(), export.number()))));
    if (exports.isEmpty()) {
      screen().print("Nothing is new since the last export.");
    }
    return Exit.DONE;
  }

  private List<CostExport> whatIsNew(BillingRecords records, ExportFolder folder) {
    ExportCosts useCase = new ExportCosts(records, folder);
    return accounts.hospitals(records).stream()
        .flatMap(hospital -> useCase.whatIsNew(hospital).stream())
        .toList();
  }

  private List<CostExport> repeat(int number, ExportFolder folder) {
    return accounts.read(
        records -> new ExportCosts(records, folder).again(accounts.oneHospital(records), number));
  }
}
