package org.wardline.cli.files;

import java.nio.file.Path;
import java.time.LocalDate;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.files.example.ExampleFolder;
import org.wardline.planning.text.Shell;
import org.wardline.planning.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a synthetic hospital as CSV files. */
@Command(name = "example", description = "Writes a synthetic hospital of any size.")
public final class ExampleCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  private Path folder;

  @Option(names = "--wards", paramLabel = "N", description = "How many wards (default: 4).")
  private int wards = 4;

  @Option(
      names = "--week",
      paramLabel = "DATE",
      description = "The first day of the week with requests, or next (default: 2027-01-03).")
  private String week = "2027-01-03";

  @Override
  public Integer call() {
    LocalDate firstDay = ExampleFolder.write(folder, wards, week);
    screen()
        .print(
            "Wrote a synthetic hospital of "
                + Words.count(wards, "ward")
                + ". Plan its week with:");
    screen().print("  wardline run %s --week %s --out out".formatted(Shell.word(folder), firstDay));
    return Exit.DONE;
  }
}
