package org.wardline.files.table;

/**
 * A position in the user's files.
 *
 * @param file the path within the hospital's folder, and the sheet of a workbook
 * @param row as a spreadsheet numbers it, or 0 for the whole file
 * @param column the heading, or empty for the whole row
 */
public record FilePosition(String file, int row, String column) {
  public FilePosition(String file) {
    this(file, 0, "");
  }

  /** A spreadsheet's name for a column: A, B, … AA. */
  public static String letter(int index) {
    return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  @Override
  public String toString() {
    return file + (row == 0 ? "" : ", row " + row) + (column.isEmpty() ? "" : ", column " + column);
  }
}
