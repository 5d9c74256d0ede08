package org.wardline.files.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wardline.files.value.Numbers;
import org.wardline.files.value.Text;

/** The cleaned text of a CSV file or a worksheet, without its blank rows. */
public final class Sheet {
  /** Stands in a cell whose formula was saved without its result. */
  public static final String UNCALCULATED = "#UNCALCULATED!";

  /** A row's cells up to the last that holds something. */
  public record TextRow(int number, List<String> cells) {
    public String text(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The number of columns that some rows take. */
    public static int width(List<TextRow> rows) {
      return rows.stream().mapToInt(row -> row.cells.size()).max().orElse(0);
    }

    public String firstText() {
      int column = 0;
      while (column < cells.size() && text(column).isEmpty()) {
        column++;
      }
      return text(column);
    }

    /** A remark on a row of its own, as exports put above their data. */
    public boolean isComment() {
      return cells.size() == 1 && cells.get(0).startsWith("#");
    }
  }

  private final String source;
  private final String name;
  private final Numbers usualNumbers;
  private final List<TextRow> rows = new ArrayList<>();
  private final Appearance appearance = new Appearance();
  private int cellCount;

  Sheet(String source, String name, Numbers usualNumbers) {
    this.source = source;
    this.name = name;
    this.usualNumbers = usualNumbers;
  }

  static String stemOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  void add(int number, List<String> raw) {
    List<String> cells = new ArrayList<>();
    for (String cell : raw) {
      Limits.check(cell.length(), Limits.CHARACTERS_OF_CELL, "characters in a cell");
      cells.add(cell.isEmpty() ? "" : Text.clean(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty()) {
      cellCount += cells.size();
      Limits.check(cells.size(), Limits.COLUMNS, "columns in a table");
      Limits.check(rows.size() + 1, Limits.ROWS, "rows in a table");
      Limits.check(cellCount, Limits.CELLS, "cells in a file");
      rows.add(new TextRow(number, List.copyOf(cells)));
    }
  }

  /** The file, and the sheet in it, as messages name them. */
  public String source() {
    return source;
  }

  public List<TextRow> rows() {
    return rows;
  }

  /** The name of the file and of the tab, which may say what month the sheet is for. */
  public String name() {
    return name;
  }

  /** Whether all that a cell held is struck out. */
  public boolean isStruckOut(TextRow row, int column) {
    return row.text(column).isEmpty() && appearance.isStruck(row.number(), column);
  }

  public Appearance appearance() {
    return appearance;
  }

  public Numbers numbers() {
    return Numbers.among(rows.stream().flatMap(row -> row.cells().stream()), usualNumbers);
  }
}
