package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.wardline.files.grid.Codes;
import org.wardline.files.grid.DatedGrid;
import org.wardline.files.grid.DayEntry;
import org.wardline.files.grid.Grid;
import org.wardline.files.grid.TablePeriod;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.hospital.WardSettings;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Column;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Headings;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Horizon;
import org.wardline.planning.text.Words;

/** Reads a ward's tables about people's days, each of which may be a list or a grid. */
record DayTables(
    Folder folder,
    HospitalTables hospital,
    WardSettings settings,
    StaffTable staff,
    Horizon horizon,
    StaffWishes wishes) {
  static final Column ID =
      Column.required("id", Grid.ID.help(), "staff id", "employee id", "nurse id", "name");
  static final Column DATE =
      Column.required(
          "date",
          "The date on which the shift starts.",
          "day",
          "from",
          "start date",
          "first day",
          "date from",
          "from date",
          "start");

  /** Makes an entry of a list's row, or none if the row is not for this table. */
  interface RowReader {
    Optional<DayEntry> read(Row row, LocalDate day);
  }

  Diagnostics diagnostics() {
    return folder.diagnostics();
  }

  Codes codes() {
    return hospital.codes();
  }

  /** Whether a shift would end on a day of leave, in a ward that does not allow it. */
  boolean runsIntoLeave(PersonDay day, String shift) {
    return !settings.leaveRules().getShiftMayRunIn()
        && hospital.shifts().names().isComplete()
        && hospital.shifts().runsIntoNextDay(hospital.shifts().get(shift))
        && wishes.isOnLeave(
            new PersonDay(day.person(), day.date().plusDays(1)), StaffWishes.WHOLE_DAY);
  }

  TablePeriod period(boolean past) {
    return new TablePeriod(horizon, past, hospital.settings().dateOrder());
  }

  void about(LocalDate day, Runnable reading) {
    diagnostics().about(day, horizon.period(), reading);
  }

  /** Adds an entry for a day that is planned, and sets any other aside, but for its leave. */
  void ifPlanned(DayEntry entry, SetAside setAside, Runnable adding) {
    if (staff.isOutsideEmployment(entry.who().text(), entry.day())) {
      setAside.add("of people who have left by then, or not yet begun", entry);
    } else if (horizon.planned().contains(entry.day())) {
      about(entry.day(), adding);
    } else if (!addLeaveOnly(entry)) {
      setAside.add("for other days", entry);
    }
  }

  /** Returns false if the entry gives no leave that counts. */
  private boolean addLeaveOnly(DayEntry entry) {

    Optional<String> person = staff.find(entry.who().text());
    if (person.isEmpty()
        || !(horizon.past().contains(entry.day()) || horizon.comingLeave().contains(entry.day()))) {
      return false;
    }
    List<String> shifts = codes().leaveIn(entry);
    shifts.forEach(shift -> wishes.addLeave(new PersonDay(person.get(), entry.day()), shift));
    return !shifts.isEmpty();
  }

  /** The one sheet of a table, or the several sheets of a grid. */
  List<Sheet> sheets(Layout list, boolean past) {
    return folder.sheets(
        list,
        sheet ->
            !Headings.areIn(sheet, list)
                && DatedGrid.shapeOf(sheet, period(past), this::isStaff).isPresent(),
        name -> DatedGrid.speaksOfTime(name, period(past)));
  }

  /** Where a notice about a whole table goes. */
  static FilePosition positionOf(List<Sheet> sheets) {
    String source = sheets.get(0).source();
    return new FilePosition(
        sheets.size() == 1
            ? source
            : source + " and " + Words.count(sheets.size() - 1, "more sheet"));
  }

  List<DayEntry> read(List<Sheet> sheets, Layout list, boolean past, RowReader rowReader) {
    return ofGrid(sheets, list, past)
        .orElseGet(
            () ->
                Table.of(sheets.get(0), list, diagnostics())
                    .map(table -> ofList(table, list, period(past), rowReader))
                    .orElse(List.of()));
  }

  /** Empty if the sheets are no grid. */
  Optional<List<DayEntry>> ofGrid(List<Sheet> sheets, Layout list, boolean past) {
    if (sheets.isEmpty() || Headings.areIn(sheets.get(0), list)) {
      return Optional.empty();
    }
    return DatedGrid.read(sheets, period(past), this::isStaff, diagnostics())
        .map(
            dated ->
                new Grid(
                        dated,
                        period(past),
                        codes(),
                        this::isStaff,
                        staff::resembles,
                        diagnostics())
                    .entries());
  }

  private boolean isStaff(String idOrName) {
    return staff.find(idOrName).isPresent();
  }

  private static List<DayEntry> ofList(
      Table table, Layout list, TablePeriod period, RowReader rowReader) {
    ListDays days = new ListDays(table, list, period);
    return table.rows().stream()
        .flatMap(row -> days.of(row).stream().flatMap(day -> rowReader.read(row, day).stream()))
        .toList();
  }
}
