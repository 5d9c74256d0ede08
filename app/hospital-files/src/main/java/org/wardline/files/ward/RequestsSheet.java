package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.wardline.events.Preference;
import org.wardline.files.grid.DayEntry;
import org.wardline.files.grid.DayMark;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Cell;
import org.wardline.files.table.FilePosition;
import org.wardline.files.value.Text;
import org.wardline.planning.text.Words;

/** What one table of requests says about this week. */
final class RequestsSheet {
  record Day(String person, LocalDate date) {
    static final Comparator<Day> ORDER =
        Comparator.comparing(Day::person, Text.ID_ORDER).thenComparing(Day::date);
  }

  record Wish(Preference preference, Cell cell) {}

  /** By shift. An empty name is the whole day. */
  private final Map<Day, Map<String, Wish>> wishes = new LinkedHashMap<>();

  private final Set<Day> leave = new TreeSet<>(Day.ORDER);

  RequestsSheet(Sheet sheet, DayTables entries) {
    List<DayEntry> all =
        entries.read(
            sheet,
            RequestsTable.LAYOUT,
            false,
            (row, day) ->
                Optional.of(
                    new DayEntry(
                        row.get(DayTables.ID),
                        day,
                        row.get(RequestsTable.SHIFT),
                        row.get(RequestsTable.PREFERENCE))));
    List<DayEntry> ofWeek =
        all.stream().filter(entry -> entries.week().contains(entry.day())).toList();
    ofWeek.forEach(entry -> add(entry, entries));
    if (ofWeek.size() < all.size()) {
      entries
          .folder()
          .diagnostics()
          .notice(
              new FilePosition(sheet.source()),
              "Set aside "
                  + Words.count(all.size() - ofWeek.size(), "request")
                  + " for other weeks.");
    }
  }

  private void add(DayEntry entry, DayTables entries) {
    Optional<String> person = entry.who().required(entries.staff()::parse);
    String about = entries.codes().shiftIn(entry.shift());
    List<DayMark> marks = entries.codes().read(entry.content().filled());
    if (person.isEmpty() || entry.shift().hasError()) {
      return;
    }
    Day day = new Day(person.get(), entry.day());
    for (DayMark mark : marks) {
      if (mark.leave()) {
        leave.add(day);
      } else if (!about.isEmpty() && !mark.shift().isEmpty() && !about.equals(mark.shift())) {
        entry
            .content()
            .error(
                "This is about " + about + " but names " + mark.shift() + ". Write a preference.");
      } else {
        // A shift on its own is asked for.
        Preference preference = Objects.requireNonNullElse(mark.preference(), Preference.ASK);
        put(day, about.isEmpty() ? mark.shift() : about, new Wish(preference, entry.content()));
      }
    }
  }

  private void put(Day day, String shift, Wish wish) {
    Wish earlier = wishes.computeIfAbsent(day, key -> new HashMap<>()).putIfAbsent(shift, wish);
    if (earlier != null && earlier.preference() != wish.preference()) {
      wish.cell()
          .error(
              "Row %s says %s for the same person and time. Keep one of the two."
                  .formatted(earlier.cell().position().row(), Text.quote(earlier.cell().text())));
    }
  }

  Set<Day> days() {
    return wishes.keySet();
  }

  Set<Day> leave() {
    return leave;
  }

  /** The wish for the shift, or else for its whole day. */
  Optional<Wish> on(Day day, String shift) {
    Map<String, Wish> ofDay = wishes.getOrDefault(day, Map.of());
    return Optional.ofNullable(ofDay.getOrDefault(shift, ofDay.get("")));
  }
}
