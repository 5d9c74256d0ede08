package org.wardline.files.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.Table;

/**
 * A sheet, seen so that its days go across. Cells keep the positions that they have in the file.
 */
record GridSheet(Sheet original, List<TextRow> rows, boolean turned, Diagnostics diagnostics) {
  /** A few long rows and many short ones would turn into very many empty cells. */
  private static final int MOST_TURNED_CELLS = 1_000_000;

  static GridSheet of(Sheet sheet, Diagnostics diagnostics) {
    return new GridSheet(sheet, sheet.rows(), false, diagnostics);
  }

  /** With rows for columns, for a sheet whose days go down. */
  GridSheet turn() {
    long width = TextRow.width(rows);
    int height = rows.stream().mapToInt(TextRow::number).max().orElse(0);
    List<TextRow> columns = new ArrayList<>();
    for (int column = 0; column < width && width * height <= MOST_TURNED_CELLS; column++) {
      List<String> cells = new ArrayList<>();
      for (TextRow row : rows) {
        if (!row.text(column).isEmpty() && row.number() > cells.size() && !row.isComment()) {
          cells.addAll(Collections.nCopies(row.number() - 1 - cells.size(), ""));
          cells.add(row.text(column));
        }
      }
      if (!cells.isEmpty()) {
        columns.add(new TextRow(column + 1, cells));
      }
    }
    return new GridSheet(original, columns, true, diagnostics);
  }

  /** A source of cells, whose messages name each column by these headings. */
  Table under(TextRow headings) {
    return Table.headedBy(original, turned ? new TextRow(0, List.of()) : headings, diagnostics);
  }

  Cell cell(Table table, TextRow row, int column) {
    return table.cell(rowInFile(row, column), columnInFile(row, column), row.text(column));
  }

  String fill(TextRow row, int column) {
    return original.appearance().fill(rowInFile(row, column), columnInFile(row, column));
  }

  /** Whether all that the cell held is struck out. */
  boolean isStruck(TextRow row, int column) {
    return row.text(column).isEmpty()
        && original.appearance().isStruck(rowInFile(row, column), columnInFile(row, column));
  }

  private int rowInFile(TextRow row, int column) {
    return turned ? column + 1 : row.number();
  }

  private int columnInFile(TextRow row, int column) {
    return turned ? row.number() - 1 : column;
  }
}
