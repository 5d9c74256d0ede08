package org.wardline.files.table;

import java.util.List;
import org.wardline.files.sheet.Appearance;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.planning.text.Words;

/** Tells of what a sheet has struck out or hidden, since people mean different things by that. */
final class UnseenCells {
  private UnseenCells() {}

  static void report(Sheet sheet, Diagnostics diagnostics) {
    Appearance appearance = sheet.appearance();
    for (int row : appearance.struckRows()) {
      diagnostics.notice(
          new FilePosition(sheet.source(), row, ""), "What is struck out here does not count.");
    }
    for (TextRow row : sheet.rows()) {
      if (appearance.isRowHidden(row.number())) {
        diagnostics.notice(
            new FilePosition(sheet.source(), row.number(), ""),
            "This row is hidden, but it counts. If it should not, delete it or strike it out.");
      }
    }
    List<String> columns =
        appearance
            .hiddenColumns()
            .filter(column -> sheet.rows().stream().anyMatch(row -> !row.text(column).isEmpty()))
            .mapToObj(FilePosition::letter)
            .toList();
    if (!columns.isEmpty()) {
      diagnostics.notice(
          new FilePosition(sheet.source()),
          "Hidden columns are read like the others: " + Words.few(columns) + ".");
    }
  }
}
