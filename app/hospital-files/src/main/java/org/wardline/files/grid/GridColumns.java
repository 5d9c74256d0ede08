package org.wardline.files.grid;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Row;
import org.wardline.files.value.Dates;

/**
 * Finds the date of each of a grid's columns.
 *
 * @param top the row of headings, where errors are reported
 */
record GridColumns(GridHeadings headings, Row top) {
  Map<Integer, LocalDate> days(List<Row> rows, TablePeriod period) {
    Dates dates = period.dates(headings.days().values().stream().map(DayHeading::date).toList());
    if (headings.days().values().stream().anyMatch(heading -> heading.date().isEmpty())) {
      Set<Integer> filled =
          headings.days().keySet().stream()
              .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
              .collect(Collectors.toSet());
      UndatedDays days = new UndatedDays(withNumbers(dates), filled, period);
      Title title = new Title(headings.title(), dates);
      Cell corner = top.get(headings.days().firstKey());
      Map<Integer, LocalDate> found = corner.optional(text -> days.dates(title)).orElse(Map.of());
      if (found.values().stream().noneMatch(period.focus()::contains)
          && found.values().stream().anyMatch(period::isComing)) {
        corner.notice(
            "These days are read as %s. If that is wrong, write whole dates over the columns."
                .formatted(UndatedDays.range(found.values())));
      }
      return found;
    }
    Map<Integer, LocalDate> days = new HashMap<>();
    headings
        .days()
        .forEach(
            (column, heading) -> {
              Cell cell = top.get(column);
              Optional<LocalDate> day = period.day(cell.holding(heading.date()), dates);
              if (day.isPresent() && !heading.allows(day.get())) {
                cell.error("The headings over " + day.get() + " disagree. Correct one.");
              }
              day.ifPresent(date -> days.put(column, date));
            });
    return days;
  }

  /** Day numbers may have a whole date among them, where a month starts. */
  private NavigableMap<Integer, DayHeading> withNumbers(Dates dates) {
    NavigableMap<Integer, DayHeading> days = new TreeMap<>(headings.days());
    days.replaceAll(
        (column, heading) ->
            top.get(column)
                .holding(heading.date())
                .optional(dates::parse)
                .map(heading::on)
                .orElse(heading));
    return days;
  }
}
