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
import org.wardline.files.table.Folder;
import org.wardline.files.table.Headings;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Horizon;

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
  static final Column DATE = Column.required("date", "The date on which the shift starts.", "day");

  /** Makes an entry of a list's row, or none if the row is not for this table. */
  interface RowReader {
    Optional<DayEntry> read(Row row, LocalDate day);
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
    folder.diagnostics().about(day, horizon.period(), reading);
  }

  List<DayEntry> read(Sheet sheet, Layout list, boolean past, RowReader rowReader) {
    TablePeriod period = period(past);
    Optional<List<DayEntry>> grid =
        Headings.areIn(sheet, list)
            ? Optional.empty()
            : DatedGrid.read(List.of(sheet), period, this::isStaff, folder.diagnostics())
                .map(
                    dated ->
                        new Grid(
                                dated,
                                period,
                                codes(),
                                this::isStaff,
                                staff::resembles,
                                folder.diagnostics())
                            .entries());
    return grid.orElseGet(
        () ->
            Table.of(sheet, list, folder.diagnostics())
                .map(table -> ofList(table.reportOtherColumns(index -> false), period, rowReader))
                .orElse(List.of()));
  }

  private boolean isStaff(String idOrName) {
    return staff.find(idOrName).isPresent();
  }

  private static List<DayEntry> ofList(Table table, TablePeriod period, RowReader rowReader) {
    Dates dates = period.dates(table.rows().stream().map(row -> row.get(DATE).text()).toList());
    return table.rows().stream()
        .flatMap(
            row ->
                period
                    .day(row.get(DATE).filled(), dates)
                    .flatMap(day -> rowReader.read(row, day))
                    .stream())
        .toList();
  }
}
