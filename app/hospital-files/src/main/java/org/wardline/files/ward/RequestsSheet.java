package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.Preference;
import org.wardline.files.grid.DayEntry;
import org.wardline.files.grid.DayMark;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.value.Text;

/** What one table of requests says. Its leave goes straight to the ward's wishes. */
final class RequestsSheet {
  record Wish(Preference preference, Cell cell) {}

  private final DayTables tables;

  /** By shift. An empty name is the whole day. */
  private final Map<PersonDay, Map<String, Wish>> wishes = new LinkedHashMap<>();

  RequestsSheet(List<Sheet> sheets, DayTables tables) {
    this.tables = tables;
    SetAside setAside = new SetAside("request");
    // A list of leave from one date to another seldom has a column of shifts.
    Layout layout =
        ListDays.hasEnd(sheets.get(0))
            ? RequestsTable.LAYOUT.withOptional(RequestsTable.SHIFT)
            : RequestsTable.LAYOUT;
    List<DayEntry> all = tables.read(sheets, layout, false, RequestsSheet::entry);
    if (all.isEmpty()) {
      tables
          .diagnostics()
          .notice(
              DayTables.positionOf(sheets),
              "This table has no requests. If it was exported, check that the export worked.");
    }
    all.forEach(entry -> tables.ifPlanned(entry, setAside, () -> add(entry)));
    setAside.report(DayTables.positionOf(sheets), tables.diagnostics());
  }

  private static Optional<DayEntry> entry(Row row, LocalDate day) {
    return Optional.of(
        new DayEntry(
            row.get(DayTables.ID),
            day,
            row.get(RequestsTable.SHIFT),
            row.get(RequestsTable.PREFERENCE)));
  }

  private void add(DayEntry entry) {
    Optional<String> person = entry.who().required(tables.staff()::parse);
    String about = tables.codes().shiftIn(entry.shift());
    List<DayMark> marks = tables.codes().read(entry.content().filled());
    if (person.isEmpty() || entry.shift().hasError()) {
      return;
    }
    PersonDay day = new PersonDay(person.get(), entry.day());
    for (DayMark mark : marks) {
      String shift = about.isEmpty() ? mark.shift() : about;
      if (!mark.shift().isEmpty() && !shift.equals(mark.shift())) {
        entry
            .content()
            .error(
                "This is about " + about + " but names " + mark.shift() + ". Write a preference.");
      } else if (mark.leave()) {
        tables.wishes().addLeave(day, shift);
      } else {
        // A shift on its own is asked for.
        Preference preference = Objects.requireNonNullElse(mark.preference(), Preference.ASK);
        put(day, shift, new Wish(preference, entry.content()));
      }
    }
  }

  private void put(PersonDay day, String shift, Wish wish) {
    Wish earlier = wishes.computeIfAbsent(day, key -> new HashMap<>()).putIfAbsent(shift, wish);
    if (earlier != null && earlier.preference() != wish.preference()) {
      wish.cell()
          .error(
              "Row %s says %s for the same person and time. Keep one of the two."
                  .formatted(earlier.cell().position().row(), Text.quote(earlier.cell().text())));
    }
  }

  Set<PersonDay> days() {
    return wishes.keySet();
  }

  /** The wish for the shift, or else for its whole day. */
  Optional<Wish> on(PersonDay day, String shift) {
    Map<String, Wish> ofDay = wishes.getOrDefault(day, Map.of());
    return Optional.ofNullable(ofDay.getOrDefault(shift, ofDay.get(StaffWishes.WHOLE_DAY)));
  }
}
