package org.wardline.files.grid;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.table.Headings;
import org.wardline.files.value.Dates;

/**
 * The top of a grid: any title, then one to three rows that give dates, weekdays and shifts.
 *
 * @param days what is written over each day's column, by its position
 */
record GridHeadings(
    List<TextRow> title, List<TextRow> rows, NavigableMap<Integer, DayHeading> days) {
  /** A title may name a first and a last day, so it takes three to be sure of a row of days. */
  private static final int SURELY_DAYS = 3;

  private static final int WEEKDAY_INITIALS = 5;

  /**
   * Finds the headings, if the sheet is a grid.
   *
   * @param headsPeople whether a row has a heading such as id or name
   * @param namesPerson whether a row is about someone on the staff
   */
  static Optional<GridHeadings> find(
      Sheet sheet,
      Dates dates,
      Codes codes,
      Predicate<TextRow> headsPeople,
      Predicate<TextRow> namesPerson) {
    List<TextRow> rows = sheet.rows();
    for (int first = 0; first < Math.min(Headings.DEPTH, rows.size()); first++) {
      NavigableMap<Integer, DayHeading> days = days(rows.get(first), dates, codes);
      long distinct = days.values().stream().distinct().count();
      if (distinct >= (headsPeople.test(rows.get(first)) ? 1 : SURELY_DAYS)) {
        int end = first + 1;
        while (end < Math.min(first + 3, rows.size())
            && !namesPerson.test(rows.get(end))
            && extend(days, rows.get(first), rows.get(end), dates, codes)) {
          end++;
        }
        return Optional.of(
            new GridHeadings(rows.subList(0, first), rows.subList(first, end), days));
      }
    }
    return Optional.empty();
  }

  private static NavigableMap<Integer, DayHeading> days(TextRow row, Dates dates, Codes codes) {
    NavigableMap<Integer, DayHeading> days = new TreeMap<>();
    for (int i = 0; i < row.cells().size(); i++) {
      int column = i;
      DayHeading.of(row.text(i), dates, codes).ifPresent(day -> days.put(column, day));
    }
    // Among fuller headings, a lone M heads a count of mornings and no Monday.
    List<Integer> initials =
        days.keySet().stream().filter(column -> row.text(column).matches("[A-Za-z]")).toList();
    if (2 * initials.size() < days.size()) {
      initials.forEach(days::remove);
    }
    return days;
  }

  /** Adds a further row of headings, or returns false if the row is not one. */
  private static boolean extend(
      NavigableMap<Integer, DayHeading> days, TextRow top, TextRow row, Dates dates, Codes codes) {
    Map<Integer, DayHeading> more = days(row, dates, codes);
    if (more.keySet().containsAll(days.keySet()) && isAsVaried(more, days)) {
      more.forEach((column, day) -> days.merge(column, day, DayHeading::and));
      return true;
    }
    // A row of shifts is a heading only if days are wider than one column. Else it is a person.
    if (!days.keySet().stream().allMatch(column -> codes.isShift(row.text(column)))
        || !hasColumnsPerDay(days, top, row, codes)) {
      return false;
    }
    DayHeading day = DayHeading.BLANK;
    for (int column = days.firstKey(); codes.isShift(row.text(column)); column++) {
      if (!days.containsKey(column) && !top.text(column).isEmpty()) {
        break;
      }
      day = days.getOrDefault(column, day);
      days.put(column, day.forShift(codes.shiftOf(row.text(column))));
    }
    return true;
  }

  /** Codes such as M or 1 look like days too, but a row of them has few different ones. */
  private static boolean isAsVaried(Map<Integer, DayHeading> row, Map<Integer, DayHeading> above) {
    long needed = Math.min(WEEKDAY_INITIALS, above.values().stream().distinct().count());
    return row.values().stream().distinct().count() >= needed;
  }

  private static boolean hasColumnsPerDay(
      NavigableMap<Integer, DayHeading> days, TextRow top, TextRow row, Codes codes) {
    int second = days.firstKey() + 1;
    return codes.isShift(row.text(second))
        && (top.text(second).isEmpty() || top.text(second).equals(top.text(second - 1)));
  }

  /** The headings as one row, which names each column in messages. */
  TextRow asOneRow() {
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    List<String> cells =
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    rows.stream()
                        .map(row -> row.text(column))
                        .filter(text -> !text.isEmpty())
                        .reduce(
                            (upper, lower) ->
                                days.containsKey(column) ? upper + " " + lower : lower)
                        .orElse(""))
            .toList();
    return new TextRow(rows.get(rows.size() - 1).number(), cells);
  }
}
