package org.wardline.files.roster;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.text.Words;

/** Reads the grid of a ward's workbook: a row for each person, and a column for each day. */
final class DutyGrid {
  static final Layout LAYOUT = new Layout("roster", WardNames.NAME, WardNames.ID);

  private static final Set<String> FIGURES =
      Set.of("Shifts", "Hours", "Leave hours", "Target", "Balance before", "Balance after");
  private static final String AGENCY_START = "Agency: ";
  private static final String HEADCOUNT_START = "On ";
  private static final String KEY_START = "★ Asked for";

  private final Week week;
  private final WardNames names;
  private final Table table;
  private final Diagnostics diagnostics;
  private final DayCells cells;
  private final WantedRoster roster;
  private final Map<LocalDate, Integer> columns = new TreeMap<>();

  private DutyGrid(Week week, WardNames names, Table table, Diagnostics diagnostics) {
    this.week = week;
    this.names = names;
    this.table = table;
    this.diagnostics = diagnostics;
    this.cells = new DayCells(names);
    this.roster = new WantedRoster(week, names);
  }

  static Optional<WantedRoster> read(
      Sheet sheet, Week week, WardNames names, Diagnostics diagnostics) {
    return Table.keepingTotals(sheet, LAYOUT, diagnostics)
        .map(table -> new DutyGrid(week, names, table, diagnostics).read());
  }

  private WantedRoster read() {
    findDays();
    Map<String, Row> rows = new HashMap<>();
    for (Row row : table.rows()) {
      if (isAboutPerson(row)) {
        names.person(row).ifPresent(person -> add(person, row, rows));
      }
    }
    for (Person person : names.settled().ward().getStaff()) {
      if (!rows.containsKey(person.getId())) {
        table
            .headings()
            .get(WardNames.ID)
            .error(
                "%s, with the id %s, has no row. Put the row back. For someone without shifts, leave its days empty."
                    .formatted(Words.name(person), person.getId()));
      }
    }
    return roster;
  }

  private void findDays() {
    Row headings = table.headings();
    List<Integer> others = table.otherColumns();
    WeekDates dates =
        new WeekDates(week, others.stream().map(column -> headings.get(column).text()).toList());
    for (int column : others) {
      Cell heading = headings.get(column);
      if (dates.isDate(heading.text())) {
        Optional<LocalDate> day = heading.optional(dates::parse);
        if (day.isPresent() && columns.putIfAbsent(day.get(), column) != null) {
          heading.error("Two columns have this day. Keep one of them.");
        }
      }
    }
    List<String> missing =
        week.days().stream().filter(day -> !columns.containsKey(day)).map(Words::day).toList();
    if (!missing.isEmpty()) {
      diagnostics.error(
          headings.position(),
          "There is no column for %s. Give each day of the run a column, with its date as the heading."
              .formatted(String.join(", ", missing)));
    }
    table.reportOtherColumns(
        column -> {
          String heading = headings.get(column).text();
          return dates.isDate(heading) || FIGURES.contains(heading);
        });
  }

  /**
   * False for the agencies, the headcounts and the key under the staff, and for a remark that gives
   * no shift.
   */
  private boolean isAboutPerson(Row row) {
    Cell name = row.get(WardNames.NAME);
    if (!row.get(WardNames.ID).isEmpty() || names.isSomeonesName(name.text())) {
      return true;
    }
    List<String> days = columns.values().stream().map(column -> row.get(column).text()).toList();
    boolean isCount = name.text().startsWith(HEADCOUNT_START) || Table.isTotal(name.text());
    if (days.contains(KEY_START)
        || name.text().startsWith(AGENCY_START)
        || (isCount && days.stream().allMatch(text -> text.matches("\\d*")))) {
      return false;
    }
    boolean isRemark = days.stream().allMatch(String::isEmpty);
    if (isRemark) {
      name.notice("This row has no id, and is not read.");
    }
    return !isRemark;
  }

  private void add(Person person, Row row, Map<String, Row> rows) {
    Row twin = rows.putIfAbsent(person.getId(), row);
    if (twin != null) {
      row.get(WardNames.ID)
          .error(
              "%s also has row %s. Keep one row for each person."
                  .formatted(Words.name(person), twin.position().row()));
      return;
    }
    columns.forEach(
        (day, column) -> {
          Cell cell = row.get(column);
          cells
              .read(cell, settledDuties(person, day), isOnLeave(person, day))
              .forEach(shift -> roster.add(person, day, shift, cell));
        });
  }

  private List<Duty> settledDuties(Person person, LocalDate day) {
    return names.settled().duties().stream()
        .filter(duty -> duty.getDay().equals(day) && duty.getPerson().equals(person.getId()))
        .toList();
  }

  private boolean isOnLeave(Person person, LocalDate day) {
    return names.settled().ward().getLeave().stream()
        .anyMatch(leave -> leave.getDay().equals(day) && leave.getPerson().equals(person.getId()));
  }
}
