package org.wardline.reports.text;

import java.util.ArrayList;
import java.util.List;

/** Sentences, and sections under headings, for a reader of plain text. */
public final class TextReport {
  private final List<String> rows = new ArrayList<>();

  public void add(String row) {
    rows.add(row);
  }

  /** A section with no rows is left out. */
  public void section(String heading, List<String> content) {
    if (!content.isEmpty()) {
      rows.add("");
      rows.add(heading);
      content.forEach(row -> rows.add("  " + row));
    }
  }

  public List<String> rows() {
    return List.copyOf(rows);
  }
}
