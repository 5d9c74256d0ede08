package org.wardline.cli.input.ward;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.wardline.cli.input.file.Sheet;
import org.wardline.cli.input.grid.Codes;
import org.wardline.cli.input.grid.Entry;
import org.wardline.cli.input.grid.Grid;
import org.wardline.cli.input.grid.Period;
import org.wardline.cli.input.hospital.HospitalTables;
import org.wardline.cli.input.table.Column;
import org.wardline.cli.input.table.Folder;
import org.wardline.cli.input.table.Headings;
import org.wardline.cli.input.table.Layout;
import org.wardline.cli.input.table.Row;
import org.wardline.cli.input.table.Table;
import org.wardline.cli.input.value.Dates;
import org.wardline.cli.input.value.Span;

/** Reads a ward's tables about people's days, each of which may be a list or a grid. */
record Entries(Folder folder, HospitalTables hospital, StaffTable staff, Codes codes) {
  static final Column ID =
      Column.required("id", Grid.ID.help(), "staff id", "employee id", "nurse id", "name");
  static final Column DATE = Column.required("date", "The date on which the shift starts.", "day");

  /** Makes an entry of a list's row, or none if the row is not for this table. */
  interface RowReader {
    Optional<Entry> read(Row row, LocalDate day);
  }

  Span week() {
    return hospital.settings().week();
  }

  List<Entry> read(Sheet sheet, Layout list, boolean past, RowReader rowReader) {
    Period period = new Period(week(), past, hospital.settings().dateOrder());
    Optional<List<Entry>> grid =
        Headings.areIn(sheet, list)
            ? Optional.empty()
            : Grid.read(
                sheet, period, codes, who -> staff.find(who).isPresent(), folder.findings());
    return grid.orElseGet(
        () ->
            Table.of(sheet, list, folder.findings())
                .map(table -> ofList(table.reportOtherColumns(index -> false), period, rowReader))
                .orElse(List.of()));
  }

  private static List<Entry> ofList(Table table, Period period, RowReader rowReader) {
    Dates dates = period.dates(table.rows().stream().map(row -> row.get(DATE).text()).toList());
    return table.rows().stream()
        .flatMap(
            row ->
                row
                    .get(DATE)
                    .required(dates::parse)
                    .flatMap(day -> rowReader.read(row, day))
                    .stream())
        .toList();
  }
}
