package org.wardline.files.roster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.Duty;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Headings;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.table.UserFile;
import org.wardline.files.value.UnreadableException;
import org.wardline.planning.revise.EditedRoster;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

/**
 * Reads an edited roster.csv, or a ward's edited roster.xlsx.
 *
 * <p>The workbook shows the roster twice, as a grid and as a list. The sheet that differs from the
 * run is the edited one. Edits of both are never merged: if one sheet gave a shift to Ann and the
 * other gave it to Bea, both would work it.
 */
public final class EditedRosterFile {
  /** One ward's roster on one sheet. */
  private record Version(Sheet sheet, WantedRoster roster, List<Duty> duties) {}

  private final SettledWeek week;
  private final FilePosition file;
  private final Diagnostics diagnostics = new Diagnostics("the edited roster");
  private final Map<String, WardWeek> wards = new LinkedHashMap<>();
  private final SavedNames wardNames;
  private final Map<String, List<Version>> versions = new LinkedHashMap<>();
  private Optional<String> fromRun = Optional.empty();

  private EditedRosterFile(Path path, SettledWeek week) {
    this.week = week;
    this.file = new FilePosition(path.toString());
    week.wards().forEach(ward -> wards.put(ward.name(), ward));
    wardNames =
        new SavedNames("a ward of this run", "Use one of its wards.", wards.keySet().stream());
  }

  /**
   * Reads the file against the plan that it is to revise. No rule of the ward is checked here.
   *
   * @throws org.wardline.planning.BadInputException with every error, each at its row and column
   */
  public static EditedRoster read(Path file, SettledWeek week) {
    return new EditedRosterFile(file, week).read(new UserFile(file, file.toString()));
  }

  private EditedRoster read(UserFile source) {
    List<Sheet> sheets = Folder.of(source, week.hospital().getCurrency(), diagnostics).allSheets();
    sheets.forEach(sheet -> read(sheet, sheets.size() == 1));
    if (versions.isEmpty() && !diagnostics.hasErrors()) {
      diagnostics.error(
          file,
          "This holds no roster. Edit the run's roster.csv or a ward's roster.xlsx, and save it as CSV or .xlsx.");
    }
    diagnostics.throwIfErrors();

    Map<String, List<Duty>> duties = new LinkedHashMap<>();
    versions.forEach((ward, all) -> duties.put(ward, edited(settled(ward), all)));
    diagnostics.throwIfErrors();
    if (duties.keySet().stream()
        .allMatch(ward -> settled(ward).duties().equals(duties.get(ward)))) {
      diagnostics.notice(
          file,
          "No shift differs from the run. Colours, comments and struck-out text are not read.");
    }
    return new EditedRoster(Collections.unmodifiableMap(duties), fromRun, diagnostics.notices());
  }

  private void read(Sheet sheet, boolean isOnlySheet) {
    SheetTitle title = SheetTitle.of(sheet);
    noteOrigin(sheet, title);
    if (Headings.areIn(sheet, DutyList.OF_HOSPITAL)) {
      readHospitalList(sheet);
    } else if (title.kind().equals("Roster")) {
      wardOf(sheet, title).ifPresent(names -> readGrid(sheet, names));
    } else if (title.kind().equals("Shifts")) {
      wardOf(sheet, title).ifPresent(names -> readWardList(sheet, names));
    } else if (!isOnlySheet && Headings.areIn(sheet, DutyGrid.LAYOUT)) {
      diagnostics.error(
          top(sheet),
          "The title does not say whose roster this is. Put back the title, such as \"Roster of WARD\" or \"Shifts of WARD\", or remove the sheet.");
    } else if (isOnlySheet) {
      // This says which of the list's columns are missing.
      readHospitalList(sheet);
    } else if (title.kind().isEmpty()) {
      diagnostics.notice(new FilePosition(sheet.source()), "This sheet is not read.");
    }
  }

  /** An older workbook names no run, so only its revision can show that it is out of date. */
  private void noteOrigin(Sheet sheet, SheetTitle title) {
    String revision = Words.revision(week.opening().getRevision());
    if (title.run().isPresent() && !isOutdated()) {
      fromRun = title.run();
    } else if (title.run().isEmpty()
        && title.revision().filter(shown -> !shown.equals(revision)).isPresent()) {
      refuseAsOutdated(sheet, title.revision().orElseThrow(), revision);
    }
  }

  private boolean isOutdated() {
    return fromRun.filter(run -> !run.equals(week.run())).isPresent();
  }

  private void refuseAsOutdated(Sheet sheet, String shown, String wanted) {
    diagnostics.error(
        new FilePosition(sheet.source()),
        "This shows %s, not %s. Make your changes in the roster.xlsx of %s."
            .formatted(shown, wanted, wanted));
    diagnostics.throwIfErrors();
  }

  private Optional<WardNames> wardOf(Sheet sheet, SheetTitle title) {
    try {
      return title.ward().map(wardNames::parse).map(this::names);
    } catch (UnreadableException unknown) {
      diagnostics.error(top(sheet), unknown.reason());
      return Optional.empty();
    }
  }

  private void readGrid(Sheet sheet, WardNames names) {
    DutyGrid.read(sheet, week.week(), names, diagnostics)
        .ifPresent(roster -> add(names, sheet, roster));
  }

  private void readWardList(Sheet sheet, WardNames names) {
    Table.keepingTotals(sheet, DutyList.OF_WARD, diagnostics)
        .map(table -> new DutyList(week.week(), table))
        .ifPresent(list -> add(names, sheet, list.read(names, list.rows())));
  }

  private void readHospitalList(Sheet sheet) {
    Optional<Table> table = Table.keepingTotals(sheet, DutyList.OF_HOSPITAL, diagnostics);
    if (table.isEmpty()) {
      return;
    }
    DutyList list = new DutyList(week.week(), table.get());
    Map<String, List<Row>> rowsByWard = new LinkedHashMap<>();
    for (Row row : list.rows()) {
      row.get(DutyList.WARD)
          .required(wardNames::parse)
          .ifPresent(ward -> rowsByWard.computeIfAbsent(ward, name -> new ArrayList<>()).add(row));
    }
    rowsByWard.forEach(
        (ward, rows) -> {
          WardNames names = names(ward);
          add(names, sheet, list.read(names, rows));
        });
  }

  private void add(WardNames names, Sheet sheet, WantedRoster roster) {
    versions
        .computeIfAbsent(names.settled().name(), ward -> new ArrayList<>())
        .add(new Version(sheet, roster, roster.finish()));
  }

  private List<Duty> edited(WardWeek settled, List<Version> all) {
    List<Version> changed =
        all.stream().filter(version -> !version.duties().equals(settled.duties())).toList();
    if (changed.isEmpty()) {
      return settled.duties();
    }
    Version first = changed.get(0);
    for (Version other : changed) {
      if (isOutdated() && !other.duties().equals(first.duties())) {
        refuseAsOutdated(first.sheet(), "run " + fromRun.orElseThrow(), "run " + week.run());
      }
      reportDutiesOnlyIn(first, other);
      reportDutiesOnlyIn(other, first);
    }
    return first.duties();
  }

  private void reportDutiesOnlyIn(Version one, Version other) {
    Set<Duty> others = new HashSet<>(other.duties());
    for (Duty duty : one.duties()) {
      if (!others.contains(duty)) {
        one.roster()
            .cellOf(duty)
            .error(
                "Two sheets were changed, and they disagree. Here %s works %s as %s, but not in %s. Make the same changes in both sheets, or delete one sheet."
                    .formatted(
                        duty.getPerson(),
                        Words.shift(week.week(), duty.getDay(), duty.getShift()),
                        duty.getTask(),
                        other.sheet().source()));
      }
    }
  }

  private WardNames names(String ward) {
    return new WardNames(week, settled(ward));
  }

  private WardWeek settled(String ward) {
    return Objects.requireNonNull(wards.get(ward));
  }

  private static FilePosition top(Sheet sheet) {
    return new FilePosition(sheet.source(), 1, "A");
  }
}
