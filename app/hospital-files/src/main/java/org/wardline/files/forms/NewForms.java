package org.wardline.files.forms;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wardline.events.Hospital;
import org.wardline.files.HospitalFolder;
import org.wardline.files.TypedDates;
import org.wardline.files.WardFiles;
import org.wardline.files.example.SyntheticHospital;
import org.wardline.files.value.Text;
import org.wardline.files.write.NewFiles;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;

/**
 * The workbooks that were written for a new hospital, or for more wards of one that exists.
 *
 * @param firstDay of the week that they take requests for
 */
public record NewForms(List<Path> files, LocalDate firstDay) {
  /** What every file system takes as a folder's name, and no reader skips as hidden. */
  private static final String WARD_NAME = "(?![.~])[^/\\\\:*?\"<>|]{1,80}(?<!\\.)";

  /**
   * Writes all the workbooks or none, and never over a file.
   *
   * @param wards their names; a new hospital gets one ward if there are none
   * @param week the first day as the user typed it, or next
   * @param ruleSets the rules of a new hospital; with none, it gets sample rules
   */
  public static NewForms write(
      Path folder, List<String> wards, String week, List<RuleSet> ruleSets) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    Hospital hospital;
    if (NewFiles.isVacant(folder)) {
      WeekInput sample = SyntheticHospital.generate(1, SyntheticHospital.firstDay(week));
      files.put(
          folder.resolve(HospitalForm.FILE),
          HospitalForm.of(HospitalFolder.usualName(folder), sample, ruleSets));
      hospital = sample.hospital();
    } else if (!ruleSets.isEmpty()) {
      throw new BadInputException(
          "--rules is for a new hospital, and "
              + folder
              + " is in use. Write the rules to a new folder, and copy their rows from there.");
    } else if (wards.isEmpty()) {
      throw new BadInputException(
          folder
              + " is in use. Name a new or empty folder, add a ward to it with --ward NAME, or bring its drop-downs up to date with --refresh.");
    } else {
      hospital =
          HospitalFolder.withoutWards(folder, TypedDates.week(week, folder, Clock.systemUTC()));
    }
    files.putAll(wardForms(folder, wards.isEmpty() ? List.of("Ward A") : wards, hospital));
    NewFiles.write(files);
    return new NewForms(List.copyOf(files.keySet()), hospital.getCalendar().getFirstDay());
  }

  private static Map<Path, byte[]> wardForms(Path folder, List<String> wards, Hospital hospital) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    WardFiles.namesIn(folder).forEach(name -> taken.add(Text.fold(name)));
    for (String typed : wards) {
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
          WardFiles.folderOf(folder, name).resolve("ward.xlsx"),
          new WardForm(name, taken.size(), hospital).toBytes());
    }
    return files;
  }
}
