package org.wardline.files.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wardline.files.table.Column;
import org.wardline.files.table.Layout;

/** A table to be written. */
public record TableText(Layout layout, List<String> headings, List<List<String>> rows) {
  public TableText(Layout layout) {
    this(layout, new ArrayList<>(layout.headings()), new ArrayList<>());
  }

  /** A table whose last column is for people to read, and not for Wardline. */
  public static TableText withNotes(Layout layout, String help) {
    List<Column> columns = new ArrayList<>(layout.columns());
    columns.add(Column.optional("notes", help));
    return new TableText(new Layout(layout.name(), columns));
  }

  /** Puts a note in the last row of a table {@link #withNotes}. */
  public void note(String text) {
    rows.get(rows.size() - 1).set(headings.indexOf("notes"), text);
  }

  /** Null is an empty cell, and a list has bars between its items. */
  public void add(@Nullable Object... values) {
    List<String> row = new ArrayList<>();
    for (Object value : values) {
      row.add(
          value instanceof List<?> items
              ? String.join("|", items.stream().map(String::valueOf).toList())
              : Objects.toString(value, ""));
    }
    while (row.size() < headings.size()) {
      row.add("");
    }
    rows.add(row);
  }
}
