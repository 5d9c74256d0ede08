package org.wardline.files.grid;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.Headings;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;

/** A sheet with staff down and days across. */
public final class Grid {
  public static final Column ID =
      Column.optional(
          "id", "An id or a name from the staff table.", "staff id", "employee id", "nurse id");
  public static final Column NAME =
      Column.optional("name", ID.help(), "full name", "nurse", "staff", "employee", "person", "שם");
  private static final Column SHIFT = Column.optional("shift", "");
  private static final Layout LAYOUT = new Layout("grid", ID, NAME, SHIFT);

  private final Sheet sheet;
  private final GridHeadings headings;
  private final Table table;
  private final Codes codes;
  private final Predicate<String> isStaff;
  private final Set<Integer> columns;
  private final List<Integer> whoColumns;

  private Grid(
      Sheet sheet,
      GridHeadings headings,
      Codes codes,
      Predicate<String> isStaff,
      Diagnostics diagnostics) {
    this.sheet = sheet;
    this.headings = headings;
    this.table = new Table(sheet, LAYOUT, headings.asOneRow(), diagnostics);
    this.codes = codes;
    this.isStaff = isStaff;
    this.columns = headings.days().keySet();
    this.whoColumns = whoColumns();
  }

  /** The entries of a sheet, or empty if it is no grid. {@code isStaff} knows ids and names. */
  public static Optional<List<DayEntry>> read(
      Sheet sheet,
      TablePeriod period,
      Codes codes,
      Predicate<String> isStaff,
      Diagnostics diagnostics) {
    return GridHeadings.find(
            sheet,
            period.dates(List.of()),
            codes,
            row -> Headings.hasAny(row, ID, NAME),
            row -> row.cells().stream().filter(cell -> !cell.matches("\\d\\d?")).anyMatch(isStaff))
        .map(headings -> new Grid(sheet, headings, codes, isStaff, diagnostics).entries(period));
  }

  /** The id and the name, or failing those headings, the column with the most staff in it. */
  private List<Integer> whoColumns() {
    List<Integer> headed = Stream.of(ID, NAME).filter(table::has).map(table::indexOf).toList();
    if (!headed.isEmpty()) {
      return headed;
    }
    return table.otherColumns().stream()
        .filter(column -> !columns.contains(column))
        .max(
            Comparator.comparingLong(
                column ->
                    table.rows().stream()
                        .filter(row -> isStaff.test(row.get(column).text()))
                        .count()))
        .stream()
        .toList();
  }

  private List<DayEntry> entries(TablePeriod period) {
    if (whoColumns.isEmpty()) {
      table.headings().get(ID).error("This column is missing. Add it. " + ID.help());
      return List.of();
    }
    reportOtherColumns();
    List<Row> rows = staffRows();
    Map<Integer, LocalDate> days = new GridColumns(headings, table.headings()).days(rows, period);
    List<DayEntry> entries = new ArrayList<>();
    Optional<Cell> above = Optional.empty();
    for (Row row : rows) {
      // With a row for each shift, the name may stand only in the first.
      Cell who = who(row).isEmpty() && table.has(SHIFT) ? above.orElse(who(row)) : who(row);
      above = Optional.of(who);
      for (Map.Entry<Integer, DayHeading> column : headings.days().entrySet()) {
        Cell content = row.get(column.getKey());
        LocalDate day = days.get(column.getKey());
        String shift = column.getValue().shift();
        if (day != null && !content.isEmpty()) {
          entries.add(
              new DayEntry(
                  who, day, shift.isEmpty() ? row.get(SHIFT) : content.holding(shift), content));
        }
      }
    }
    if (!period.past()) {
      reportShading(rows);
    }
    return entries;
  }

  private Cell who(Row row) {
    return whoColumns.stream()
        .map(row::get)
        .filter(cell -> !cell.isEmpty())
        .findFirst()
        .orElse(row.get(whoColumns.get(0)));
  }

  /** The rows less the counts and legends that wards put among and under their staff. */
  private List<Row> staffRows() {
    int lastOfStaff =
        table.rows().stream()
            .filter(row -> isStaff.test(who(row).text()))
            .mapToInt(row -> row.position().row())
            .max()
            .orElse(Integer.MAX_VALUE);
    List<Row> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      String who = who(row).text();
      List<String> cells =
          columns.stream()
              .map(column -> row.get(column).text())
              .filter(text -> !text.isEmpty())
              .toList();
      boolean counts =
          cells.stream()
              .allMatch(text -> text.matches("[\\d.,]+") || text.equals(Sheet.UNCALCULATED));
      boolean labelled = (who.isEmpty() && !table.has(SHIFT)) || codes.isShift(who);
      // A section's name may be merged across the row.
      boolean section = cells.stream().allMatch(who::equals);
      boolean amongStaff = row.position().row() < lastOfStaff && !section;
      boolean coded =
          !(counts && labelled) && (amongStaff || cells.stream().anyMatch(codes::isReadable));
      boolean continued = who.isEmpty() && !row.get(SHIFT).isEmpty();
      if (isStaff.test(who) || cells.isEmpty() || coded || continued) {
        rows.add(row);
      } else if (!counts && !section) {
        who(row).notice("This row names nobody on the staff and has no codes, so it is not read.");
      }
    }
    return rows;
  }

  /** A column among the days, or one that is headed like a day, must not be passed over. */
  private void reportOtherColumns() {
    Row top = table.headings();
    int first = headings.days().firstKey();
    int last = headings.days().lastKey();
    table.reportOtherColumns(
        column -> {
          Cell heading = top.get(column);
          if (columns.contains(column)
              || whoColumns.contains(column)
              || Table.isTotal(heading.text())) {
            return true;
          }
          boolean besideDays = column >= first - 1 && column <= last + 1;
          if (besideDays && table.rows().stream().anyMatch(row -> isCode(row.get(column).text()))) {
            heading.error(
                "This column has entries, but its heading is not a day. Write a date over it, or move it away from the days.");
            return true;
          }
          return false;
        });
  }

  private boolean isCode(String text) {
    return text.chars().anyMatch(Character::isLetter) && codes.isReadable(text);
  }

  /** Whole rows and columns are shaded for the eye. A single cell may be meant as a wish. */
  private void reportShading(List<Row> rows) {
    List<Row> people = rows.stream().filter(row -> isStaff.test(who(row).text())).toList();
    for (int column : columns) {
      List<Row> blank = people.stream().filter(row -> row.get(column).isEmpty()).toList();
      List<Row> shaded =
          blank.stream().filter(row -> sheet.isShaded(row.position().row(), column)).toList();
      for (Row row : shaded.size() < blank.size() ? shaded : List.<Row>of()) {
        if (columns.stream()
            .anyMatch(
                other ->
                    row.get(other).isEmpty() && !sheet.isShaded(row.position().row(), other))) {
          row.get(column)
              .notice(
                  "A cell's colour is not read. If it is a wish, write the colour's name in it.");
          return;
        }
      }
    }
  }
}
