package org.wardline.cli.files;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Hospital;
import org.wardline.files.HospitalFolder;
import org.wardline.files.TypedDates;
import org.wardline.files.WardFiles;
import org.wardline.files.forms.HospitalForm;
import org.wardline.files.forms.NewFiles;
import org.wardline.files.forms.SyntheticHospital;
import org.wardline.files.forms.WardForm;
import org.wardline.files.value.Text;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes workbooks to fill in, for a new hospital or for more wards of one that exists. */
@Command(
    name = "init",
    description = "Writes workbooks to fill in: a hospital's, and one for each ward.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class InitCommand implements Callable<Integer> {
  /** What every file system takes as a folder's name, and no reader skips as hidden. */
  private static final String WARD_NAME = "(?![.~])[^/\\\\:*?\"<>|]{1,80}(?<!\\.)";

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "HOSPITAL",
      description = "A new folder, or a hospital's to add wards to.")
  private Path folder;

  @Option(
      names = "--ward",
      paramLabel = "NAME",
      description = "A ward to make. Repeat it for more.")
  private List<String> wards = new ArrayList<>();

  @Option(
      names = "--week",
      paramLabel = "DATE",
      description = "The first day of the week to take requests for, or next (the default).")
  private String week = "next";

  @Override
  public Integer call() {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    Hospital hospital;
    if (NewFiles.isVacant(folder)) {
      WeekInput sample = SyntheticHospital.generate(1, SyntheticHospital.firstDay(week));
      files.put(folder.resolve("hospital.xlsx"), HospitalForm.of(sample));
      hospital = sample.hospital();
    } else if (wards.isEmpty()) {
      throw new BadInputException(
          folder + " is in use. Name a new or empty folder, or add a ward to it with --ward NAME.");
    } else {
      hospital =
          HospitalFolder.withoutWards(folder, TypedDates.week(week, folder, Clock.systemUTC()));
    }
    addWards(files, hospital);
    NewFiles.write(files);
    PrintWriter out = command.commandLine().getOut();
    files.keySet().forEach(file -> out.println("Wrote " + file));
    out.println("Replace the sample rows with your own, on the requests and history sheets too.");
    out.println("Then check them with:");
    out.println(
        "  wardline check "
            + Shell.word(folder)
            + " --week "
            + hospital.getCalendar().getFirstDay());
    return Exit.DONE;
  }

  private void addWards(Map<Path, byte[]> files, Hospital hospital) {
    Set<String> taken = new HashSet<>();
    WardFiles.namesIn(folder).forEach(name -> taken.add(Text.fold(name)));
    for (String typed : wards.isEmpty() ? List.of("Ward A") : wards) {
      String name = Text.clean(typed);
      if (!name.matches(WARD_NAME)) {
        throw new BadInputException(
            Text.quote(name) + " cannot name a ward's folder. Use letters, digits and spaces.");
      }
      if (!taken.add(Text.fold(name))) {
        throw new BadInputException(
            "There is already a ward " + Text.quote(name) + ". Choose another name.");
      }
      files.put(
          folder.resolve(WardFiles.FOLDER).resolve(name).resolve("ward.xlsx"),
          new WardForm(name, taken.size(), hospital).toBytes());
    }
  }
}
