package org.wardline.files.table;

import java.util.function.Function;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.value.Numbers;

/** One row of a table. */
public final class Row {
  private final Table table;
  private final Sheet.TextRow textRow;
  private boolean sound = true;

  Row(Table table, Sheet.TextRow textRow) {
    this.table = table;
    this.textRow = textRow;
  }

  /** An empty cell if the table lacks the column. */
  public Cell get(Column column) {
    int index = table.indexOf(column);
    String heading = index < 0 ? column.name() : table.label(index);
    return new Cell(this, heading, column.help(), textRow.text(index));
  }

  public Cell get(int index) {
    return new Cell(this, table.label(index), "", textRow.text(index));
  }

  /** Whether all that the cell held is struck out. */
  public boolean isStruckOut(int column) {
    return table.sheet().isStruckOut(textRow, column);
  }

  /** The cell's colour, such as #FFFF00, or empty. */
  public String fill(Column column) {
    return table.has(column)
        ? table.sheet().appearance().fill(textRow.number(), table.indexOf(column))
        : "";
  }

  /** How this row's table writes numbers. */
  public Numbers numbers() {
    return table.numbers();
  }

  /** A parser of whole numbers in a range. */
  public Function<String, Integer> whole(int least, int most) {
    return text -> numbers().whole(text, least, most);
  }

  /** False once a cell has had an error. Stand-ins for its values then mean nothing. */
  public boolean isSound() {
    return sound;
  }

  public FilePosition position() {
    return new FilePosition(table.position().file(), textRow.number(), "");
  }

  void spoil() {
    sound = false;
  }

  Diagnostics diagnostics() {
    return table.diagnostics();
  }
}
