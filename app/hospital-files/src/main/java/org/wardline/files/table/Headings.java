package org.wardline.files.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;

/** Finds a table's row of headings, which may have a title and notes above it. */
public final class Headings {
  /** How many filled rows from the top are searched. */
  public static final int DEPTH = 30;

  private Headings() {}

  /** Whether a row near the top has all the layout's required headings. */
  public static boolean areIn(Sheet sheet, Layout layout) {
    return likeliest(sheet, layout).filter(row -> missing(row, layout).isEmpty()).isPresent();
  }

  static boolean mostAreIn(Sheet sheet, Layout layout) {
    long required = layout.required().size();
    return likeliest(sheet, layout)
        .filter(row -> 2L * missing(row, layout).size() < required)
        .isPresent();
  }

  public static boolean hasAny(TextRow row, Column... columns) {
    List<String> keywords = keywords(row);
    return Stream.of(columns).anyMatch(column -> column.indexIn(keywords) >= 0);
  }

  static Optional<TextRow> find(Sheet sheet, Layout layout, Diagnostics diagnostics) {
    Optional<TextRow> header = likeliest(sheet, layout);
    if (header.isEmpty()) {
      diagnostics.error(
          new FilePosition(sheet.source(), 1, ""),
          "There is no row of headings. Start the table with "
              + String.join(", ", layout.headings())
              + ".");
      return header;
    }
    List<Column> missing = missing(header.get(), layout);
    List<String> spare =
        header.get().cells().stream().filter(cell -> !layout.headings().contains(cell)).toList();
    for (Column column : missing) {
      String remedy =
          spare.stream()
              .filter(cell -> !Spelling.hint(cell, List.of(column.name())).isEmpty())
              .findFirst()
              .map(cell -> "If " + Text.quote(cell) + " means it, rename that.")
              .orElse("Add it. " + column.help());
      diagnostics.error(
          new FilePosition(sheet.source(), header.get().number(), column.name()),
          "This column is missing. " + remedy);
    }
    return missing.isEmpty() ? header : Optional.empty();
  }

  static List<String> keywords(TextRow row) {
    return row.cells().stream().map(Text::keyword).toList();
  }

  private static Optional<TextRow> likeliest(Sheet sheet, Layout layout) {
    TextRow best = null;
    long most = 0;
    for (TextRow row : sheet.rows().subList(0, Math.min(DEPTH, sheet.rows().size()))) {
      if (missing(row, layout).isEmpty()) {
        return Optional.of(row);
      }
      List<String> keywords = keywords(row);
      long found = layout.columns().stream().filter(c -> c.indexIn(keywords) >= 0).count();
      if (found > most) {
        most = found;
        best = row;
      }
    }
    return Optional.ofNullable(best);
  }

  private static List<Column> missing(TextRow row, Layout layout) {
    List<String> keywords = keywords(row);
    return layout.required().stream().filter(column -> column.indexIn(keywords) < 0).toList();
  }
}
