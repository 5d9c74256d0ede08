package org.wardline.files.roster;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.Person;
import org.wardline.files.table.Column;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.negotiation.week.Week;

/** Reads a list with a row for each duty: roster.csv, or the Shifts sheet of a ward's workbook. */
final class DutyList {
  static final Column WARD = Column.required("ward", "Write the ward's name.");

  private static final Column DATE = Column.required("date", "Write the date of the shift.");
  private static final Column SHIFT =
      Column.required("shift", "To take the shift away, delete its row.");
  private static final Column TASK = Column.optional("task", "");

  static final Layout OF_HOSPITAL =
      new Layout("roster", WARD, WardNames.ID, WardNames.NAME, DATE, SHIFT, TASK);
  static final Layout OF_WARD =
      new Layout("shifts", WardNames.ID, WardNames.NAME, DATE, SHIFT, TASK);

  /** The workbook's columns that follow from the others. */
  private static final Set<String> DERIVED =
      Set.of("Hours", "Wish", "Town", "Picked up", "Home at");

  private final Week week;
  private final WeekDates dates;
  private final List<Row> rows;

  DutyList(Week week, Table table) {
    this.week = week;
    this.rows = table.rows().stream().filter(row -> !isTotal(row)).toList();
    this.dates = new WeekDates(week, rows.stream().map(row -> row.get(DATE).text()).toList());
    table.reportOtherColumns(column -> DERIVED.contains(table.headings().get(column).text()));
  }

  List<Row> rows() {
    return rows;
  }

  WantedRoster read(WardNames names, List<Row> rowsOfWard) {
    WantedRoster roster = new WantedRoster(week, names);
    for (Row row : rowsOfWard) {
      Optional<Person> person = names.person(row);
      Optional<LocalDate> day = row.get(DATE).required(dates::parse);
      if (!isOff(row.get(SHIFT).text(), names)) {
        Optional<String> shift = row.get(SHIFT).required(names.shifts()::parse);
        Optional<String> task = row.get(TASK).optional(names.tasks()::parse);
        if (row.isSound()) {
          roster.add(
              person.orElseThrow(),
              day.orElseThrow(),
              new TypedShift(shift.orElseThrow(), task),
              row.get(TASK));
        }
      }
    }
    return roster;
  }

  private static boolean isTotal(Row row) {
    return Table.isTotal(row.get(0).text()) && row.get(SHIFT).isEmpty();
  }

  private static boolean isOff(String shift, WardNames names) {
    return shift.equalsIgnoreCase(DayCells.OFF) && names.shifts().find(shift).isEmpty();
  }
}
