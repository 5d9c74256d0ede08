package org.wardline.files.forms;

import java.nio.file.Path;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wardline.files.HospitalFolder;
import org.wardline.files.TypedDates;
import org.wardline.files.WardFiles;
import org.wardline.files.example.SyntheticHospital;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.proposal.ProposedWard;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Text;
import org.wardline.files.write.NewFiles;
import org.wardline.files.write.WardTables;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;

/**
 * The workbooks that were written for a new hospital, or for more wards of one that exists.
 *
 * @param firstDay of the week that they take requests for
 * @param proposal what they were filled with, if not with samples
 */
public record NewForms(List<Path> files, LocalDate firstDay, Optional<ProposedWard> proposal) {
  /** What every file system takes as a folder's name, and no reader skips as hidden. */
  private static final String WARD_NAME = "(?![.~])[^/\\\\:*?\"<>|]{1,80}(?<!\\.)";

  /** Each ward's ids start in a new hundred, which keeps those of different wards apart. */
  private static final int IDS_OF_WARD = 100;

  /** What the wards' forms are made against, and the hospital's own form if it is new. */
  private record Basis(
      DateSpan week,
      HospitalChoices choices,
      Optional<ProposedWard> proposal,
      Optional<HospitalForm.Content> content) {}

  /**
   * Writes all the workbooks or none, and never over a file.
   *
   * @param wards their names; a new hospital gets one ward if there are none
   * @param week the first day as the user typed it, or next
   * @param ruleSets the rules of a new hospital; with none, it gets sample rules
   * @param oldRoster of the one ward, to fill the forms from
   */
  public static NewForms write(
      Path folder,
      List<String> wards,
      String week,
      List<RuleSet> ruleSets,
      Optional<Path> oldRoster) {
    boolean isNew = NewFiles.isVacant(folder);
    if (oldRoster.isPresent() && wards.size() > 1) {
      throw new BadInputException("--from-roster is for one ward. Repeat the command for each.");
    } else if (!isNew && !ruleSets.isEmpty()) {
      throw new BadInputException(
          "--rules is for a new hospital, and "
              + folder
              + " is in use. Write the rules to a new folder, and copy their rows from there.");
    } else if (!isNew && wards.isEmpty()) {
      throw new BadInputException(
          folder
              + " is in use. Name a new or empty folder, add a ward to it with --ward NAME, or bring its drop-downs up to date with --refresh.");
    }
    Basis basis =
        isNew
            ? ofNew(SyntheticHospital.firstDay(week), oldRoster)
            : ofExisting(folder, week, oldRoster);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    basis
        .content()
        .ifPresent(
            content ->
                files.put(
                    folder.resolve(HospitalForm.FILE),
                    HospitalForm.of(HospitalFolder.usualName(folder), content, ruleSets)));
    files.putAll(wardForms(folder, wards.isEmpty() ? List.of("Ward A") : wards, basis));
    NewFiles.write(files);
    return new NewForms(List.copyOf(files.keySet()), basis.week().first(), basis.proposal());
  }

  private static Basis ofNew(LocalDate firstDay, Optional<Path> oldRoster) {
    DateSpan week = DateSpan.weekFrom(firstDay);
    if (oldRoster.isEmpty()) {
      WeekInput sample = SyntheticHospital.generate(1, firstDay);
      return new Basis(
          week,
          HospitalChoices.of(sample.hospital()),
          Optional.empty(),
          Optional.of(HospitalForm.Content.of(sample)));
    }
    ProposedWard proposal = ProposedWard.forNewHospital(oldRoster.get(), week);
    return new Basis(
        week,
        new HospitalChoices(proposal.shiftNames(), List.of()),
        Optional.of(proposal),
        Optional.of(HospitalForm.Content.blankBut(proposal.shifts())));
  }

  private static Basis ofExisting(Path folder, String week, Optional<Path> oldRoster) {
    HospitalTables tables =
        HospitalFolder.withoutWards(folder, TypedDates.week(week, folder, Clock.systemUTC()));
    HospitalChoices choices = HospitalChoices.of(tables);
    Optional<ProposedWard> proposal = oldRoster.map(file -> ProposedWard.within(tables, file));
    return new Basis(
        tables.settings().period(),
        new HospitalChoices(
            proposal.map(ProposedWard::shiftNames).orElse(choices.shifts()), choices.towns()),
        proposal,
        Optional.empty());
  }

  private static Map<Path, byte[]> wardForms(Path folder, List<String> wards, Basis basis) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    WardFiles.namesIn(folder).forEach(name -> taken.add(Text.fold(name)));
    List<DayOfWeek> weekdays = basis.week().days().stream().map(LocalDate::getDayOfWeek).toList();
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
      int firstId = IDS_OF_WARD * taken.size() + 1;
      WardTables tables =
          basis
              .proposal()
              .map(it -> it.tables(firstId, weekdays))
              .orElseGet(() -> SampleRows.ofWard(firstId, weekdays, basis.choices()));
      files.put(
          WardFiles.folderOf(folder, name).resolve("ward.xlsx"),
          new WardForm(name, basis.week(), basis.choices(), tables).toBytes());
    }
    return files;
  }
}
