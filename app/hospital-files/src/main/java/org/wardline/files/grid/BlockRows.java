package org.wardline.files.grid;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Table;

/** Reads the rows of a block whose days are known. */
final class BlockRows {
  private final Block block;
  private final NavigableMap<Integer, LocalDate> days = new TreeMap<>();
  private final Optional<Integer> shiftColumn;
  private final List<Integer> others;
  private final List<Omission> omissions;

  /** What is set aside is added to {@code omissions}. */
  BlockRows(BlockDays headings, Dating dating, List<Omission> omissions) {
    this.block = headings.block();
    this.omissions = omissions;
    for (int i = 0; i < headings.days().size(); i++) {
      List<Integer> columns = headings.days().get(i).columns();
      dating.day(i).ifPresent(day -> columns.forEach(column -> days.put(column, day)));
    }
    shiftColumn = block.shiftColumn();
    others =
        block.otherColumns().stream()
            .filter(
                column ->
                    !block.whoColumns().contains(column)
                        && !shiftColumn.equals(Optional.of(column)))
            .filter(column -> !isTotals(column))
            .toList();
  }

  private boolean isTotals(int column) {
    Cell heading = block.heading(column);
    boolean totals =
        Table.isTotal(heading.text())
            || (heading.isEmpty()
                && block.rows().stream()
                    .map(row -> row.text(column))
                    .allMatch(text -> text.isEmpty() || GridRow.isCount(text)));
    if (totals) {
      omissions.add(Omission.of(heading, "a column of totals"));
    }
    return totals;
  }

  DatedGrid.DatedBlock read() {
    List<GridRow> rows = new ArrayList<>();
    Optional<Cell> above = Optional.empty();
    boolean struck = false;
    boolean named = false;
    int previous = -1;
    for (TextRow row : block.rows()) {
      Cell own = block.cell(row, block.whoColumn(row));
      boolean follows =
          row.number() == previous + 1
              || shiftColumn.filter(column -> !row.text(column).isEmpty()).isPresent();
      boolean namedAbove = named;
      named = !own.isEmpty();
      previous = row.number();
      struck =
          block.whoColumns().stream().anyMatch(column -> block.sheet().isStruck(row, column))
              || (struck && follows && own.isEmpty());
      Optional<Cell> continued =
          above.filter(
              who -> follows && (own.isEmpty() || (namedAbove && own.text().equals(who.text()))));
      GridRow read =
          new GridRow(
              continued.orElse(own),
              block.whoColumns().stream().map(row::text).reduce("", (id, name) -> name),
              continued.isPresent(),
              cells(row),
              otherCells(row));
      Optional<String> reason =
          struck ? Optional.of("a row whose person is struck out") : whyNoPerson(row, read);
      reason.ifPresentOrElse(it -> omissions.add(Omission.of(own, it)), () -> rows.add(read));
      above = Optional.of(read.who()).filter(who -> reason.isEmpty() && !who.isEmpty());
    }
    return new DatedGrid.DatedBlock(days.values().stream().distinct().sorted().toList(), rows);
  }

  private Optional<String> whyNoPerson(TextRow row, GridRow read) {
    String who = read.who().text();
    if (Table.isTotal(row.firstText())
        || Table.isTotal(who)
        || (who.isEmpty() && read.isCounts() && !read.mayHeadDays())) {
      return Optional.of("a row of totals");
    }
    // A section's name may be merged across the row.
    boolean section =
        !read.texts().isEmpty() && read.texts().stream().allMatch(who::equals) && !read.isCounts();
    return section ? Optional.of("the name of a section") : Optional.empty();
  }

  private List<DatedCell> cells(TextRow row) {
    List<DatedCell> cells = new ArrayList<>();
    days.forEach(
        (column, day) -> {
          String fill = block.sheet().isStruck(row, column) ? "" : block.sheet().fill(row, column);
          if (!row.text(column).isEmpty() || !fill.isEmpty()) {
            Cell content = block.cell(row, column);
            String shift = block.headings().shift(column);
            Cell about =
                !shift.isEmpty()
                    ? block.heading(column).holding(shift)
                    : shiftColumn
                        .map(it -> block.cell(row, it))
                        .orElseGet(() -> content.holding(""));
            cells.add(new DatedCell(day, about, content, fill));
          }
        });
    return cells;
  }

  private List<GridRow.OtherCell> otherCells(TextRow row) {
    NavigableSet<Integer> columns = block.headings().columns();
    return others.stream()
        .filter(column -> !row.text(column).isEmpty())
        .map(
            column ->
                new GridRow.OtherCell(
                    block.heading(column),
                    block.cell(row, column),
                    column > columns.first() && column < columns.last(),
                    column >= columns.first() - 1 && column <= columns.last() + 1))
        .toList();
  }
}
