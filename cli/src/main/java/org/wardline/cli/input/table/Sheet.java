package org.wardline.cli.input.table;

import java.util.ArrayList;
import java.util.List;
import org.wardline.cli.input.value.Numbers;
import org.wardline.cli.input.value.Text;
import org.wardline.cli.input.value.Unreadable;

/** The cleaned text of a CSV file or a worksheet, without its blank rows. */
public final class Sheet {
  /** A row's cells up to the last that holds something. */
  public record Line(int number, List<String> cells) {
    public String text(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  private final String source;
  private final Numbers usualNumbers;
  private final List<Line> lines = new ArrayList<>();
  private int cellCount;

  Sheet(String source, Numbers usualNumbers) {
    this.source = source;
    this.usualNumbers = usualNumbers;
  }

  void add(int number, List<String> raw) {
    List<String> cells = new ArrayList<>();
    raw.forEach(cell -> cells.add(cell.isEmpty() ? "" : Text.clean(cell)));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    if (!cells.isEmpty()) {
      cellCount += cells.size();
      within(cells.size(), Limits.COLUMNS, "columns");
      within(lines.size() + 1, Limits.ROWS, "rows");
      within(cellCount, Limits.CELLS, "cells");
      lines.add(new Line(number, List.copyOf(cells)));
    }
  }

  static void within(int count, int limit, String what) {
    if (count > limit) {
      throw new Unreadable(
          "A table may have at most %s %s. Remove what this week does not need."
              .formatted(limit, what));
    }
  }

  public Place place() {
    return new Place(source);
  }

  public List<Line> lines() {
    return lines;
  }

  Numbers numbers() {
    return Numbers.among(lines.stream().flatMap(line -> line.cells().stream()), usualNumbers);
  }
}
