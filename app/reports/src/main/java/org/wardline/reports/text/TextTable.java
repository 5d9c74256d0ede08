package org.wardline.reports.text;

import java.util.ArrayList;
import java.util.List;

/** Aligns the cells of a table. */
public final class TextTable {
  private final List<List<String>> cellRows = new ArrayList<>();

  public TextTable row(String... cells) {
    return row(List.of(cells));
  }

  public TextTable row(List<String> cells) {
    cellRows.add(cells);
    return this;
  }

  public List<String> rows() {
    return cellRows.stream().map(this::aligned).toList();
  }

  private String aligned(List<String> cells) {
    StringBuilder aligned = new StringBuilder();
    for (int column = 0; column < cells.size(); column++) {
      String cell = cells.get(column);
      aligned.append(cell).append(" ".repeat(width(column) - cell.length() + 2));
    }
    return aligned.toString().stripTrailing();
  }

  private int width(int column) {
    return cellRows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
  }
}
