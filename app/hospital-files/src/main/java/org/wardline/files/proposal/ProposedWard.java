package org.wardline.files.proposal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Shift;
import org.wardline.files.grid.Codes;
import org.wardline.files.grid.DatedGrid;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.hospital.ShiftsTable;
import org.wardline.files.proposal.CodeGuesser.Guess;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.files.table.Folder;
import org.wardline.files.table.UserFile;
import org.wardline.files.value.DateOrder;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Names;
import org.wardline.files.value.Text;
import org.wardline.files.ward.DemandTable;
import org.wardline.files.ward.StaffTable;
import org.wardline.files.write.TableText;
import org.wardline.files.write.WardTables;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Words;

/**
 * A ward's staff, shifts, codes and demand as its old roster suggests them. What it does not tell
 * stays empty.
 */
public final class ProposedWard {

  private final Diagnostics diagnostics = new Diagnostics("the old roster");
  private final ProposedCodes codes;
  private final List<Shift> hospitalShifts;
  private final List<String> towns;
  private final RecentWork recent;
  private final List<OldRoster.Member> staff;

  /** For the first ward of a hospital. Days without a year are taken to be before {@code week}. */
  public static ProposedWard forNewHospital(Path roster, DateSpan week) {
    Codes none =
        new Codes(
            new Folder("", List.of(), new Diagnostics()), new Names("a shift", ""), List.of());
    return new ProposedWard(roster, week, null, none, List.of(), List.of());
  }

  public static ProposedWard within(HospitalTables hospital, Path roster) {
    return new ProposedWard(
        roster,
        hospital.settings().period(),
        hospital.settings().dateOrder(),
        hospital.codes(),
        hospital.shifts().all(),
        List.copyOf(hospital.towns().names().all()));
  }

  private ProposedWard(
      Path file,
      DateSpan week,
      @Nullable DateOrder order,
      Codes known,
      List<Shift> hospitalShifts,
      List<String> towns) {
    this.hospitalShifts = hospitalShifts;
    this.towns = towns;
    List<Sheet> sheets = sheetsOf(file);
    Optional<DatedGrid> grid = DatedGrid.readAnyTime(sheets, week.first(), order, diagnostics);
    diagnostics.throwIfErrors();
    OldRoster roster =
        grid.map(OldRoster::of)
            .filter(it -> !it.staff().isEmpty())
            .orElseThrow(
                () ->
                    new BadInputException(
                        file
                            + " has no grid with days along one side, people along the other, and their shifts written in it. Name a roster that is filled in, or leave out --from-roster."));
    codes =
        new ProposedCodes(
            roster, new CodeGuesser(new Legend(sheets, roster), known, hospitalShifts));
    recent = new RecentWork(roster, codes::meaningsOf);
    if (recent.days().isEmpty()) {
      throw new BadInputException(
          "No code in %s looks like a shift. It has %s. Add a legend under the grid, such as N = Night 22:00-06:00."
              .formatted(file, Words.few(List.copyOf(roster.uses().keySet()))));
    }
    staff = roster.staff().stream().filter(member -> !recent.hasLeft(member)).toList();
    roster.staff().stream()
        .filter(recent::hasLeft)
        .forEach(
            member ->
                diagnostics.notice(
                    new FilePosition(String.valueOf(file.getFileName())),
                    Text.quote(member.name())
                        + " has no entry in the last four weeks, and is left out."));
  }

  private List<Sheet> sheetsOf(Path path) {
    UserFile file = new UserFile(path, String.valueOf(path.getFileName()));
    List<Sheet> sheets =
        Files.isRegularFile(path) ? Folder.of(file, "", diagnostics).allSheets() : List.of();
    diagnostics.throwIfErrors();
    if (sheets.isEmpty()) {
      throw new BadInputException(
          path
              + " is no workbook or CSV file with something in it. Save the roster as .xlsx, and name that file.");
    }
    return sheets;
  }

  /** The hospital's and the new. */
  public List<String> shiftNames() {
    return Stream.concat(
            hospitalShifts.stream().map(Shift::getName),
            codes.newShifts().stream().map(Guess::meaning))
        .distinct()
        .toList();
  }

  /** People without an id are numbered from {@code firstId}. */
  public WardTables tables(int firstId, List<DayOfWeek> weekdays) {
    // The first ward's shifts become the hospital's.
    TableText own = hospitalShifts.isEmpty() ? new TableText(ShiftsTable.LAYOUT) : shifts();
    return new WardTables(
        staff(firstId),
        demand(weekdays),
        codes.table(),
        own,
        staff.stream().map(OldRoster.Member::name).toList(),
        List.of());
  }

  private TableText staff(int firstId) {
    TableText table =
        TableText.withNotes(StaffTable.LAYOUT, "What else the old roster says of them.");
    Set<String> taken =
        staff.stream().map(OldRoster.Member::id).collect(Collectors.toCollection(HashSet::new));
    int number = firstId;
    for (OldRoster.Member member : staff) {
      while (taken.contains(String.valueOf(number))) {
        number++;
      }
      String id = member.id().isEmpty() ? String.valueOf(number) : member.id();
      taken.add(id);
      List<Long> weeks = recent.weeklyShifts(member);
      String town = member.facts().stream().filter(towns::contains).findFirst().orElse("");
      table.add(
          id,
          member.name(),
          town,
          WardTables.TASK,
          "",
          weeks.stream().min(Long::compare).orElse(null),
          weeks.stream().max(Long::compare).orElse(null));
      table.note(Words.few(List.copyOf(member.facts())));
    }
    return table;
  }

  private TableText demand(List<DayOfWeek> weekdays) {
    TableText table = DemandTable.blank(weekdays);
    for (String shift : shiftNames()) {
      List<String> numbers = weekdays.stream().map(day -> recent.demand(shift, day)).toList();
      if (!numbers.stream().allMatch("0"::equals)) {
        table.add(
            Stream.concat(Stream.of(shift, WardTables.TASK, "", ""), numbers.stream()).toArray());
      }
    }
    return table;
  }

  /** The shifts that are new. */
  public TableText shifts() {
    TableText table = new TableText(ShiftsTable.LAYOUT);
    for (Guess shift : codes.newShifts()) {
      table.add(
          shift.meaning(),
          shift.hours().map(WorkingHours::start).orElse(null),
          shift.hours().map(WorkingHours::end).orElse(null),
          towns.isEmpty() ? "never" : "");
    }
    return table;
  }

  private boolean needsTransport(Guess shift) {
    return !towns.isEmpty()
        && hospitalShifts.stream().noneMatch(it -> it.getName().equals(shift.meaning()));
  }

  public List<String> notices() {
    return diagnostics.notices();
  }

  /** What was found, a row for each subject. */
  public List<String> findings() {
    List<String> rows = new ArrayList<>();
    rows.add(
        "%s staff. Their shifts a week and the demand are those of %s to %s."
            .formatted(
                staff.size(), recent.days().get(0), recent.days().get(recent.days().size() - 1)));
    addRow(rows, "New shifts: ", codes.newShifts().stream().map(Guess::withHours));
    addRow(rows, "Codes: ", codes.known());
    addRow(rows, "Not understood, and each in only one cell: ", codes.notes());
    return rows;
  }

  /** The cells that the ward must fill in, a row for each sheet. */
  public List<String> blanks() {
    List<String> rows = new ArrayList<>();
    if (hospitalShifts.isEmpty()) {
      rows.add("In the hospital's settings, timezone and currency.");
    }
    addRow(
        rows,
        "In shifts, the hours of ",
        codes.newShifts().stream().filter(it -> it.hours().isEmpty()).map(Guess::meaning));
    addRow(
        rows,
        "In shifts, the transport of ",
        codes.newShifts().stream().filter(this::needsTransport).map(Guess::meaning));
    addRow(rows, "In codes, the meaning of ", codes.unknown());
    return rows;
  }

  private static void addRow(List<String> rows, String start, Stream<String> items) {
    String text = items.collect(Collectors.joining(", "));
    if (!text.isEmpty()) {
      rows.add(start + text + ".");
    }
  }
}
