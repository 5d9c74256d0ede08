package org.wardline.files.grid;

import org.wardline.files.table.Cell;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.FilePosition;
import org.wardline.files.value.Text;

/**
 * A row, a column or a sheet of a grid that is not read.
 *
 * @param text what stands there, which may be empty
 * @param reason such as "a row of totals"
 */
public record Omission(FilePosition position, String text, String reason) {
  /** Notes it for the page that shows how the files were read. */
  public void remark(Diagnostics diagnostics) {
    diagnostics.remark(
        position,
        (text.isEmpty() ? "This" : Text.quote(text)) + " is set aside as " + reason + ".");
  }

  static Omission of(Cell cell, String reason) {
    return new Omission(cell.position(), cell.text(), reason);
  }
}
