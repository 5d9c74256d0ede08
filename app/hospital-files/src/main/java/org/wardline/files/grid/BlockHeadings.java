package org.wardline.files.grid;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.value.Language;

/** The rows that head a block: dates, day numbers and weekdays, and perhaps shifts under them. */
final class BlockHeadings {
  private final List<HeadingRow> rows;
  private final HeadingRow finest;
  private final Optional<TextRow> shifts;

  /** For each column of a day, the column in which that day's heading stands. */
  private final NavigableMap<Integer, Integer> headedIn = new TreeMap<>();

  private final TextRow asOneRow;

  BlockHeadings(List<HeadingRow> rows, Optional<TextRow> shifts) {
    this.rows = List.copyOf(rows);
    this.shifts = shifts;
    this.finest = Collections.max(rows, Comparator.comparingInt(HeadingRow::length));
    finest.days().keySet().forEach(column -> headedIn.put(column, column));
    shifts.ifPresent(this::widenDays);
    this.asOneRow = join();
  }

  private void widenDays(TextRow shifts) {
    for (int start : finest.days().keySet()) {
      for (int column = start + 1;
          finest.row().text(column).isEmpty() && isShiftAt(shifts, column);
          column++) {
        headedIn.put(column, start);
      }
    }
  }

  /** After the last day, a heading that no earlier day has is for a total. */
  private boolean isShiftAt(TextRow shifts, int column) {
    String text = shifts.text(column);
    int last = finest.days().lastKey();
    return !text.isEmpty()
        && !GridWords.isHeading(text)
        && (column < last
            || finest.length() == 1
            || shifts.cells().subList(0, last).contains(text));
  }

  private TextRow join() {
    List<TextRow> all = textRows();
    int width = TextRow.width(all);
    List<String> cells =
        IntStream.range(0, width)
            .mapToObj(
                column ->
                    all.stream()
                        .map(row -> row.text(column))
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .reduce(
                            (upper, lower) ->
                                headedIn.containsKey(column) ? upper + " " + lower : lower)
                        .orElse(""))
            .toList();
    return new TextRow(all.get(all.size() - 1).number(), cells);
  }

  List<TextRow> textRows() {
    return Stream.concat(rows.stream().map(HeadingRow::row), shifts.stream()).toList();
  }

  List<HeadingRow> rows() {
    return rows;
  }

  /** The row that also heads the other columns, which is mostly the last. */
  HeadingRow lowest() {
    return rows.stream()
        .filter(row -> row.labels().stream().anyMatch(GridWords::isShift))
        .findFirst()
        .orElse(rows.get(rows.size() - 1));
  }

  /** The row with the most days. */
  HeadingRow finest() {
    return finest;
  }

  /** Whether a row has a heading for each day, and not just for each week or month. */
  boolean isDaily(HeadingRow row) {
    return 2 * row.length() > finest.length();
  }

  NavigableSet<Integer> columns() {
    return headedIn.navigableKeySet();
  }

  /** What a row says of a column's day. */
  Optional<DayHeading> of(HeadingRow row, int column) {
    return Optional.ofNullable(
        row.days().getOrDefault(column, row.days().get(headedIn.get(column))));
  }

  /** Empty unless the day has a column for each shift. */
  String shift(int column) {
    return shifts
        .map(row -> row.text(column))
        .orElseGet(() -> of(finest, column).map(DayHeading::shift).orElse(""));
  }

  /** The first column that is for no day, and has such a heading. */
  Optional<Integer> column(Predicate<String> heading) {
    return IntStream.range(0, asOneRow.cells().size())
        .filter(
            column ->
                !headedIn.containsKey(column)
                    && textRows().stream()
                        .anyMatch(
                            row -> !row.text(column).isEmpty() && heading.test(row.text(column))))
        .boxed()
        .findFirst();
  }

  List<Language> languages() {
    return rows.stream().flatMap(row -> row.languages().stream()).distinct().toList();
  }

  /** The headings as one row, which names each column in messages. */
  TextRow asOneRow() {
    return asOneRow;
  }
}
