package org.wardline.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.events.Hospital;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.hospital.Settings;
import org.wardline.files.hospital.ShiftsTable;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.files.table.Folder;
import org.wardline.files.table.UnreadTables;
import org.wardline.files.table.UserFile;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Horizon;
import org.wardline.files.value.Text;
import org.wardline.files.ward.WardFolder;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.BadInputException;

/** Reads a hospital's folder. The same tables give equal records, however they were saved. */
public final class HospitalFolder {
  private final Path path;
  private final Diagnostics diagnostics = new Diagnostics();
  private final List<UserFile> entries;
  private final Folder folder;

  private HospitalFolder(Path path) {
    boolean isFolder = Files.isDirectory(path);
    this.path = path;
    this.entries = isFolder ? new UserFile(path, "").entries(diagnostics) : List.of();
    this.folder =
        new Folder(
            "", entries.stream().filter(it -> !WardFiles.holdsWards(it)).toList(), diagnostics);
    WardFiles.refuseAsHospital(path, folder);
    if (!isFolder) {
      throw new BadInputException(
          path + " is not a folder. Name a hospital's folder, or make one with wardline init.");
    }
  }

  /** Reads the period that a user typed. */
  public static CheckedInput read(Path path, TypedPeriod typed) {
    return review(path, typed).checked();
  }

  /** As {@link #read(Path, TypedPeriod)}, with all that became of each ward's files. */
  public static ReviewedInput review(Path path, TypedPeriod typed) {
    return review(path, typed.resolve(path, Clock.systemUTC()), typed.lookAhead());
  }

  /** Reads the seven days from {@code firstDay}, with the usual look-ahead. */
  public static CheckedInput read(Path path, LocalDate firstDay) {
    return read(path, firstDay, Week.DAYS, OptionalInt.empty());
  }

  /**
   * Reads a period and the days that follow it.
   *
   * @param lookAhead empty for a week, or up to the end of a ward's counting periods
   * @throws BadInputException with every error, each at its file, row and column
   */
  public static CheckedInput read(Path path, LocalDate firstDay, int days, OptionalInt lookAhead) {
    return review(path, DateSpan.of(firstDay, days), lookAhead).checked();
  }

  private static ReviewedInput review(Path path, DateSpan period, OptionalInt lookAhead) {
    if (period.length() < Week.DAYS || period.length() > Week.MOST_DAYS) {
      throw new BadInputException(
          "--days is out of range. Give a number from %s to %s."
              .formatted(Week.DAYS, Week.MOST_DAYS));
    }
    if (lookAhead.orElse(0) < 0 || lookAhead.orElse(0) > Horizon.MOST_LOOK_AHEAD) {
      throw new BadInputException(
          "--look-ahead is out of range. Give a number of days from 0 to "
              + Horizon.MOST_LOOK_AHEAD
              + ".");
    }
    return new HospitalFolder(path).input(period, ward -> lookAhead);
  }

  /** Reads the days that a plan was made from. Each ward looks as far ahead as it did then. */
  static CheckedInput readAgain(Path path, DateSpan period, List<Ward> planned) {
    Map<String, Integer> lookAheads =
        planned.stream()
            .filter(ward -> ward.getComing() != null)
            .collect(Collectors.toMap(Ward::getName, ward -> ward.getComing().getDays()));
    return new HospitalFolder(path)
        .input(period, ward -> OptionalInt.of(lookAheads.getOrDefault(ward, 0)))
        .checked();
  }

  /** Reads the hospital's own tables, less the fares, which may name the shifts of wards. */
  public static HospitalTables withoutWards(Path path, LocalDate firstDay) {
    HospitalFolder reader = new HospitalFolder(path);
    HospitalTables tables = HospitalTables.read(reader.folder, DateSpan.weekFrom(firstDay));
    reader.diagnostics.throwIfErrors();
    return tables;
  }

  /** Mistakes in the wards' tables do not stop this, since a renamed shift or town leaves many. */
  public static List<WardVocabulary> vocabularies(Path path) {
    HospitalFolder reader = new HospitalFolder(path);
    HospitalTables tables =
        HospitalTables.read(reader.folder, DateSpan.weekFrom(LocalDate.now(Clock.systemUTC())));
    Map<String, List<UserFile>> wards = WardFiles.in(reader.entries, reader.diagnostics);
    reader.diagnostics.throwIfErrors();
    return wards.values().stream()
        .map(
            files -> {
              Folder ward = new Folder("", files, new Diagnostics());
              ward.decodeWith(tables.settings().decoder());
              return new WardVocabulary(files, tables.seenFrom(ward));
            })
        .toList();
  }

  /** The settings. If they have errors, those of the whole folder are thrown with them. */
  static Settings settings(Path path, LocalDate near) {
    HospitalFolder reader = new HospitalFolder(path);
    Settings settings = Settings.read(reader.folder, DateSpan.weekFrom(near));
    if (reader.diagnostics.hasErrors()) {
      read(path, near);
    }
    return settings;
  }

  private ReviewedInput input(DateSpan period, Function<String, OptionalInt> lookAheadOfWard) {
    HospitalTables tables = HospitalTables.read(folder, period);
    folder.reportUnread(UnreadTables.OF_HOSPITAL);
    Map<String, Diagnostics> ofWards = new HashMap<>();
    CrossWardChecks across = new CrossWardChecks();
    List<WardFolder> folders = new ArrayList<>();
    long staff = 0;
    long records = 0;
    for (var files : WardFiles.in(entries, diagnostics).entrySet()) {
      String prefix = WardFiles.FOLDER + "/" + files.getKey() + "/";
      Diagnostics own = diagnostics.newPart();
      ofWards.put(files.getKey(), own);
      WardFolder read =
          new WardFolder(
              files.getKey(),
              new Folder(prefix, files.getValue(), own),
              tables,
              lookAheadOfWard.apply(files.getKey()));
      across.add(read);
      folders.add(read);
      staff += read.staff().members().size();
      records += read.records();
      stopPast(staff, Limits.STAFF, "staff");
      stopPast(records, Limits.RECORDS, "requests, earlier shifts and rules");
    }
    List<Ward> wards = WardFolder.complete(folders);
    across.checkRules(tables.rules());
    across.checkAgencies(tables.agencies());
    CrossWardChecks.checkRest(wards, diagnostics);
    Hospital hospital =
        tables
            .toHospital(usualName(path), allShifts(tables, folders), wards)
            .setCostCentres(folders.stream().flatMap(ward -> ward.costCentre().stream()).toList())
            .build();
    diagnostics.throwIfErrors();
    return new ReviewedInput(
        new CheckedInput(
            new WeekInput(hospital, wards),
            diagnostics.notices(),
            tables.settings().hospital().isPresent()),
        diagnostics.notes(),
        ofWards.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getKey, it -> it.getValue().notes())));
  }

  /** The hospital's shifts, then the wards' own by name. */
  private List<Shift> allShifts(HospitalTables tables, List<WardFolder> wards) {
    Stream<Shift> own =
        wards.stream()
            .flatMap(ward -> ward.shifts().all().stream())
            .sorted(Comparator.comparing(Shift::getName));
    List<Shift> all = Stream.concat(tables.shifts().all().stream(), own).distinct().toList();
    stopPast(all.size(), Limits.SHIFTS, "different shifts");
    Set<String> names = new HashSet<>();
    all.stream()
        .map(Shift::getName)
        .filter(name -> !names.add(name))
        .forEach(
            name ->
                diagnostics.error(
                    new FilePosition(ShiftsTable.LAYOUT.name()),
                    "The name %s is needed for a ward's own shift. Rename the hospital's."
                        .formatted(Text.quote(name))));
    return all;
  }

  private void stopPast(long count, int limit, String what) {
    if (count > limit) {
      diagnostics.error(
          new FilePosition(WardFiles.FOLDER),
          "This is past the limit of %s %s in all. Split the hospital.".formatted(limit, what));
      diagnostics.throwIfErrors();
    }
  }

  /** The hospital's name unless its settings give one. */
  public static String usualName(Path path) {
    return Text.clean(
        Objects.toString(path.toAbsolutePath().normalize().getFileName(), "hospital"));
  }
}
