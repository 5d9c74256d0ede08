package org.wardline.files.hospital;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wardline.files.table.Cell;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Text;

/** A list of weekdays, ranges of weekdays such as Mon-Fri, dates, and the word holidays. */
record Days(List<DayOfWeek> weekdays, List<LocalDate> dates, boolean holidays) {
  static final Days NONE = new Days(List.of(), List.of(), false);

  /** What in the cell may be a date. */
  static List<String> texts(Cell cell) {
    return Stream.concat(Stream.of(cell), cell.items().stream()).map(Cell::text).toList();
  }

  /** The word "weekend" stands for the days of {@code weekend}, if there are any. */
  static Days read(Cell cell, Dates reader, List<DayOfWeek> weekend) {
    NavigableSet<DayOfWeek> weekdays = new TreeSet<>();
    NavigableSet<LocalDate> dates = new TreeSet<>();
    boolean holidays = false;
    for (Cell item : cell.items(reader::isDate)) {
      List<DayOfWeek> range = range(item.text());
      if (!range.isEmpty()) {
        weekdays.addAll(range);
      } else if (!weekend.isEmpty() && Text.keyword(item.text()).matches("weekends?")) {
        weekdays.addAll(weekend);
      } else if (CalendarWords.meansHolidays(item.text())) {
        holidays = true;
      } else if (item.text().chars().anyMatch(Character::isDigit)) {
        Optional<LocalDate> day = item.optional(reader::parse);
        day.ifPresent(dates::add);
        // Rules see the history and the coming days too, so a guess outside the period matters.
        day.filter(any -> reader.candidates(item.text()).size() > 1).ifPresent(item::noticeReadAs);
      } else {
        item.optional(text -> weekday(text, cell)).ifPresent(weekdays::add);
      }
    }
    return new Days(List.copyOf(weekdays), List.copyOf(dates), holidays);
  }

  /** The cell's other words tell the language. */
  private static DayOfWeek weekday(String text, Cell cell) {
    List<String> words =
        cell.items().stream()
            .map(Cell::text)
            .filter(
                it ->
                    !Text.keyword(it).matches("weekends?")
                        && !CalendarWords.meansHolidays(it)
                        && it.matches("[^\\d-]+"))
            .toList();
    return Optional.ofNullable(CalendarWords.weekdays(words).get(text))
        .or(() -> CalendarWords.weekday(text))
        .orElseThrow(() -> CalendarWords.notAWeekday(text));
  }

  private static List<DayOfWeek> range(String text) {
    List<String> words = List.of(Text.fold(text).split("-", 3));
    Map<String, DayOfWeek> named = words.size() == 2 ? CalendarWords.weekdays(words) : Map.of();
    List<Optional<DayOfWeek>> ends =
        words.stream().map(word -> Optional.ofNullable(named.get(word))).toList();
    if (ends.size() != 2 || ends.contains(Optional.<DayOfWeek>empty())) {
      return List.of();
    }
    DayOfWeek first = ends.get(0).orElseThrow();
    int length = Math.floorMod(ends.get(1).orElseThrow().getValue() - first.getValue(), 7) + 1;
    return Stream.iterate(first, day -> day.plus(1)).limit(length).toList();
  }
}
