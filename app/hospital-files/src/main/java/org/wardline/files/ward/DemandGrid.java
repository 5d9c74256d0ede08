package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wardline.files.grid.DatedCell;
import org.wardline.files.grid.DatedGrid;
import org.wardline.files.grid.GridRow;
import org.wardline.files.grid.TablePeriod;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.files.table.Headings;
import org.wardline.files.table.Table;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.DateOrder;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Horizon;
import org.wardline.files.value.Numbers;
import org.wardline.planning.text.Words;

/** Reads demand from a grid. Weekdays alone hold for every week, as they do in a table. */
final class DemandGrid {
  private final HospitalTables hospital;
  private final Collection<String> tasks;
  private final Diagnostics diagnostics;
  private final Numbers numbers;
  private final boolean weekly;
  private final Set<Object> days = new HashSet<>();
  private final List<DemandRow> rows = new ArrayList<>();

  /** A grid needs no column of tasks if the staff have just one among their {@code tasks}. */
  DemandGrid(
      List<Sheet> sheets,
      HospitalTables hospital,
      Collection<String> tasks,
      Horizon horizon,
      Diagnostics diagnostics) {
    this.hospital = hospital;
    this.tasks = tasks;
    this.diagnostics = diagnostics;
    this.numbers = sheets.get(0).numbers();
    Predicate<String> isShift = text -> isShift(text, hospital);
    DateOrder order = hospital.settings().dateOrder();
    TablePeriod period = new TablePeriod(horizon, false, order);
    this.weekly =
        sheets.size() == 1
            && DatedGrid.shapeOf(sheets.get(0), period, isShift)
                .filter(DatedGrid.Shape::weekdaysOnly)
                .isPresent();
    TablePeriod week =
        new TablePeriod(new Horizon(DateSpan.weekFrom(horizon.period().first()), 0), false, order);
    DatedGrid grid =
        DatedGrid.read(sheets, weekly ? week : period, isShift, diagnostics).orElseThrow();
    grid.omissions().forEach(it -> it.remark(diagnostics));
    grid.blocks().forEach(block -> block.days().forEach(day -> days.add(key(day))));
    for (GridRow row : grid.rows()) {
      if (row.isCounts() && row.others().isEmpty() && (row.who().isEmpty() || row.continued())) {
        row.cells()
            .get(0)
            .content()
            .notice("These numbers have no shift of their own, so they are taken for totals.");
      } else if (!row.texts().isEmpty()) {
        add(row);
      }
    }
    List<LocalDate> missing =
        horizon.period().days().stream().filter(day -> !days.contains(key(day))).toList();
    FilePosition position = DayTables.positionOf(sheets);
    if (missing.size() == horizon.period().length()
        && !(grid.blocks().isEmpty() && diagnostics.hasErrors())) {
      diagnostics.error(position, "No demand is given for any day of this period. Add it.");
    } else if (!missing.isEmpty()) {
      diagnostics.notice(
          position, "No demand is given for " + Words.dates(missing) + ", so nobody works then.");
    }
  }

  static boolean isShift(String text, HospitalTables hospital) {
    return hospital.shifts().names().has(text);
  }

  private Object key(LocalDate day) {
    return weekly ? day.getDayOfWeek() : day;
  }

  private void add(GridRow row) {
    Cell none = row.who().holding("");
    Map<Column, Cell> labels = new HashMap<>();
    List<Cell> onHolidays = new ArrayList<>();
    for (GridRow.OtherCell other : row.others()) {
      TextRow heading = new TextRow(0, List.of(other.heading().text()));
      Optional<Column> column =
          Stream.of(DemandTable.TASK, DemandTable.UNDER_WEIGHT, DemandTable.OVER_WEIGHT)
              .filter(it -> Headings.hasAny(heading, it))
              .findFirst();
      if (column.isPresent() || tasks.stream().anyMatch(other.content().text()::equalsIgnoreCase)) {
        labels.put(column.orElse(DemandTable.TASK), other.content());
      } else if (CalendarWords.meansHolidays(other.heading().text())) {
        onHolidays.add(other.content());
      } else if (!Table.isRemarks(other.heading().text())) {
        diagnostics.unreadError(
            other.heading().position(),
            other.heading().isEmpty()
                ? other.heading().position().column()
                : other.heading().text(),
            "This heading is no day, task or weight, so what stands under it is not read.");
      }
    }
    if (!labels.containsKey(DemandTable.TASK) && tasks.size() != 1) {
      row.who()
          .error(
              "This names no task, and the staff do not have just one. Add a column named task.");
      return;
    }
    Map<Object, Cell> counts = new HashMap<>();
    for (DatedCell cell : row.cells()) {
      if (!cell.content().isEmpty()
          && counts.putIfAbsent(key(cell.day()), cell.content()) != null) {
        cell.content().error("Two cells are for this day. Remove one.");
      }
    }
    Cell task =
        labels.containsKey(DemandTable.TASK)
            ? labels.get(DemandTable.TASK)
            : none.holding(tasks.iterator().next());
    rows.add(
        new DemandRow(
            row.who(),
            task,
            labels.getOrDefault(DemandTable.UNDER_WEIGHT, none),
            labels.getOrDefault(DemandTable.OVER_WEIGHT, none),
            numbers,
            day -> {
              Stream<Cell> holiday =
                  onHolidays.stream().filter(any -> hospital.settings().holidays().contains(day));
              Stream<Cell> own = Stream.ofNullable(counts.get(key(day)));
              return (weekly ? Stream.concat(holiday, own) : Stream.concat(own, holiday)).toList();
            }));
  }

  List<DemandRow> rows() {
    return rows;
  }

  /** Nothing is known beyond a grid's last day. */
  Horizon known(Horizon wanted) {
    return wanted.upToLast(day -> days.contains(key(day)) || weekly);
  }
}
