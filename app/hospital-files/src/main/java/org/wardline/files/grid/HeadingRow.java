package org.wardline.files.grid;

import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.wardline.files.sheet.Sheet.TextRow;
import org.wardline.files.value.Language;

/**
 * A row that may head the days of a grid.
 *
 * @param days by column
 * @param steps how often a heading is for the day after the one beside it
 * @param languages those in which the row reads best
 * @param doubtful whether these languages read it in different ways
 */
record HeadingRow(
    TextRow row,
    NavigableMap<Integer, DayHeading> days,
    int steps,
    List<Language> languages,
    boolean doubtful) {
  /** The number of days, where headings that are repeated side by side count once. */
  int length() {
    List<DayHeading> all = days.values().stream().map(it -> it.forShift("")).toList();
    int changes =
        (int)
            IntStream.range(1, all.size()).filter(i -> !all.get(i).equals(all.get(i - 1))).count();
    return all.isEmpty() ? 0 : Math.max(steps, changes) + 1;
  }

  /** Whether most days follow one another. Weekends may be left out. */
  boolean isRun(int shortest) {
    return steps + 1 >= shortest && 4 * steps >= 3 * (length() - 1);
  }

  boolean hasNumbers() {
    return days.values().stream().anyMatch(DayHeading::hasNumber);
  }

  boolean hasMonths() {
    return days.values().stream().anyMatch(DayHeading::hasMonth);
  }

  boolean hasWeekdays() {
    return days.values().stream().anyMatch(DayHeading::hasWeekday);
  }

  /** Whether all its headings are dates, all are numbers, or all are weekdays. */
  boolean isOfOneKind() {
    return days.values().stream()
            .map(it -> List.of(it.hasNumber(), it.hasMonth()))
            .distinct()
            .count()
        == 1;
  }

  /** Whether the row could as well be someone's codes, such as M, T and S. */
  boolean hasOnlyInitials() {
    return days.keySet().stream().allMatch(column -> row.text(column).length() == 1);
  }

  /** The filled cells that head no day. */
  List<String> labels() {
    return IntStream.range(0, row.cells().size())
        .filter(column -> !days.containsKey(column))
        .mapToObj(row::text)
        .filter(text -> !text.isEmpty())
        .toList();
  }
}
