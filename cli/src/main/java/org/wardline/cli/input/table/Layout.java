package org.wardline.cli.input.table;

import java.util.List;

/** A kind of table: the name of its file or sheet, and its columns. */
public record Layout(String name, List<Column> columns) {
  public Layout(String name, Column... columns) {
    this(name, List.of(columns));
  }

  public List<String> headings() {
    return columns.stream().map(Column::name).toList();
  }
}
