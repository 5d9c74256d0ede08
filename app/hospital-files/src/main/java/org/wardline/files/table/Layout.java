package org.wardline.files.table;

import java.util.List;
import org.wardline.files.value.Text;

/** A kind of table: the name of its file or sheet, and its columns. */
public record Layout(String name, List<Column> columns) {
  public Layout(String name, Column... columns) {
    this(name, List.of(columns));
  }

  /** The same table, in which one column may be left out. */
  public Layout withOptional(Column column) {

    return new Layout(
        name, columns.stream().map(it -> it.equals(column) ? it.madeOptional() : it).toList());
  }

  boolean isNamed(String fileOrSheet) {
    return Text.keyword(fileOrSheet).equals(Text.keyword(name));
  }

  public List<Column> required() {
    return columns.stream().filter(Column::required).toList();
  }

  public List<String> headings() {
    return columns.stream().map(Column::name).toList();
  }
}
