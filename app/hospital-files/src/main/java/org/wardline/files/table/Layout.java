package org.wardline.files.table;

import java.util.List;
import org.wardline.files.value.Text;

/** A kind of table: the name of its file or sheet, and its columns. */
public record Layout(String name, List<Column> columns) {
  public Layout(String name, Column... columns) {
    this(name, List.of(columns));
  }

  boolean isNamed(String fileOrSheet) {
    return Text.keyword(fileOrSheet).equals(Text.keyword(name));
  }

  public List<String> headings() {
    return columns.stream().map(Column::name).toList();
  }
}
