package org.wardline.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Ward;
import org.wardline.files.WardFiles;
import org.wardline.files.forms.ExampleTables;
import org.wardline.files.forms.NewFiles;
import org.wardline.files.forms.SyntheticHospital;
import org.wardline.files.forms.TableText;
import org.wardline.files.sheet.Limits;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Shell;
import org.wardline.planning.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a {@link SyntheticHospital} as CSV files. */
@Command(name = "example", description = "Writes a synthetic hospital of any size.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ExampleCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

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
    if (wards < 1 || wards > Limits.WARDS) {
      throw new BadInputException("--wards must be from 1 to " + Limits.WARDS + ".");
    }
    if (!NewFiles.isVacant(folder)) {
      throw new BadInputException(folder + " is in use. Name a new or empty folder.");
    }
    LocalDate firstDay = SyntheticHospital.firstDay(week);
    WeekInput input = SyntheticHospital.generate(wards, firstDay);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    add(files, folder, ExampleTables.ofHospital(input));
    for (Ward ward : input.wards()) {
      Path wardFolder = folder.resolve(WardFiles.FOLDER).resolve(ward.getName());
      add(files, wardFolder, ExampleTables.ofWard(ward, firstDay));
    }
    NewFiles.write(files);
    command
        .commandLine()
        .getOut()
        .printf(
            "Wrote a synthetic hospital of %s. Plan its week with:%n"
                + "  wardline run %s --week %s --out out%n",
            Words.count(wards, "ward"), Shell.word(folder), firstDay);
    return Exit.DONE;
  }

  private static void add(Map<Path, byte[]> files, Path folder, List<TableText> tables) {
    for (TableText table : tables) {
      StringBuilder text = new StringBuilder(line(table.headings()));
      table.rows().forEach(row -> text.append(line(row)));
      files.put(folder.resolve(table.layout().name() + ".csv"), text.toString().getBytes(UTF_8));
    }
  }

  /** Synthetic text has no comma or quotation mark to escape. */
  private static String line(List<String> cells) {
    return String.join(",", cells) + "\n";
  }
}
