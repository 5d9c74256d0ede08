package org.wardline.files.sheet;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** How a worksheet's cells look, as far as people mean something by it. Rows count from 1. */
public final class Appearance {
  private final Map<Integer, Map<String, BitSet>> fills = new HashMap<>();
  private final NavigableMap<Integer, BitSet> struck = new TreeMap<>();
  private final NavigableSet<Integer> hiddenRows = new TreeSet<>();
  private final BitSet hiddenColumns = new BitSet();

  void fill(int row, int column, String colour) {
    if (column < Limits.COLUMNS && fills.size() <= Limits.ROWS) {
      fills
          .computeIfAbsent(row, key -> new HashMap<>())
          .computeIfAbsent(colour, key -> new BitSet())
          .set(column);
    }
  }

  void strike(int row, int column) {
    Limits.check(column + 1, Limits.COLUMNS, "columns in a table");
    Limits.check(struck.size(), Limits.ROWS, "rows in a table");
    struck.computeIfAbsent(row, key -> new BitSet()).set(column);
  }

  void hideRow(int row) {
    hiddenRows.add(row);
  }

  void hideColumns(int first, int last) {
    hiddenColumns.set(Math.min(first, Limits.COLUMNS), Math.min(last + 1, Limits.COLUMNS));
  }

  /** A cell's background, such as #FFFF00, or empty for none and for white. */
  public String fill(int row, int column) {
    for (var fill : fills.getOrDefault(row, Map.of()).entrySet()) {
      if (fill.getValue().get(column)) {
        return fill.getKey();
      }
    }
    return "";
  }

  /** Whether the cell has struck-out text, which the sheet leaves out. */
  public boolean isStruck(int row, int column) {
    BitSet columns = struck.get(row);
    return columns != null && column >= 0 && columns.get(column);
  }

  public List<Integer> struckRows() {
    return List.copyOf(struck.keySet());
  }

  public boolean isRowHidden(int row) {
    return hiddenRows.contains(row);
  }

  public IntStream hiddenColumns() {
    return hiddenColumns.stream();
  }
}
