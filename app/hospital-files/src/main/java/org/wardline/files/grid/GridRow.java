package org.wardline.files.grid;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Cell;

/**
 * One row of a grid, or one column if the days go down.
 *
 * @param who what names its person. It may as well name a section, a count or a note
 * @param name what stands under the heading of names, or else the same as who
 * @param continued whether it is a further row of the person above
 * @param others its filled cells that are for no day and name nobody
 */
public record GridRow(
    Cell who, String name, boolean continued, List<DatedCell> cells, List<OtherCell> others) {
  /**
   * A cell under a heading that is no day.
   *
   * @param amongDays whether its column has days on both sides
   * @param besideDays whether it is among the days, or next to them
   */
  public record OtherCell(Cell heading, Cell content, boolean amongDays, boolean besideDays) {}

  private static final Pattern COUNT = Pattern.compile("-?[\\d.,:]+ ?[%h]?");

  /** The texts of its days. */
  public List<String> texts() {
    return cells.stream()
        .map(cell -> cell.content().text())
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Whether its days hold numbers and nothing else. They may still be a ward's codes. */
  public boolean isCounts() {
    return !texts().isEmpty() && texts().stream().allMatch(GridRow::isCount);
  }

  /** Whether all its cells differ, as headings do that could not be read. */
  boolean mayHeadDays() {
    List<String> texts = texts();
    return texts.size() > 1 && Set.copyOf(texts).size() == texts.size();
  }

  static boolean isCount(String text) {
    return COUNT.matcher(text).matches() || text.equals(Sheet.UNCALCULATED);
  }
}
