package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.wardline.events.DayOff;
import org.wardline.events.PastShift;
import org.wardline.events.Preference;
import org.wardline.files.grid.DayEntry;
import org.wardline.files.grid.DayMark;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;

/** The shifts that people worked before the period. */
public final class HistoryTable {
  private static final Column SHIFT = Column.required("shift", "The shift that was worked.");
  public static final Layout LAYOUT = new Layout("history", DayTables.ID, DayTables.DATE, SHIFT);

  /** An earlier run's roster.csv serves as history too. It has every ward's rows. */
  private static final Column WARD = Column.optional("ward", "").ofOrganisations();

  private static final Layout ROSTER =
      new Layout(
          "history",
          DayTables.ID,
          DayTables.DATE,
          SHIFT,
          WARD,
          Column.optional("name", ""),
          Column.optional("task", ""));

  /** Looking for a close spelling is slow, and a file with more strangers is the wrong file. */
  private static final int STRANGERS_NAMED = 100;

  private final String ward;
  private final DayTables tables;
  private final Set<PastShift> history;
  private final Set<DayOff> daysOff = new TreeSet<>();
  private final SetAside setAside = new SetAside("record");
  private final Set<String> strangers = new HashSet<>();
  private final NavigableSet<LocalDate> dates = new TreeSet<>();

  HistoryTable(String ward, DayTables tables) {
    this.ward = ward;
    this.tables = tables;
    this.history =
        new TreeSet<>(
            Comparator.comparing(PastShift::getPerson, Text.ID_ORDER)
                .thenComparing(PastShift::getDay)
                .thenComparing(PastShift::getShift, tables.hospital().shifts().order()));
    List<Sheet> sheets = tables.sheets(LAYOUT, true);
    if (!sheets.isEmpty()) {
      read(sheets);
    }
  }

  private void read(List<Sheet> sheets) {
    tables.read(sheets, ROSTER, true, this::entry).forEach(this::add);
    setAside.report(DayTables.positionOf(sheets), tables.diagnostics());
  }

  private Optional<DayEntry> entry(Row row, LocalDate day) {
    if (!row.get(WARD).isEmpty() && !Text.fold(row.get(WARD).text()).equals(Text.fold(ward))) {
      setAside.add("of other wards", row.get(WARD).text(), "any shift", day);
      return Optional.empty();
    }
    return Optional.of(
        new DayEntry(row.get(DayTables.ID), day, row.get(SHIFT).holding(""), row.get(SHIFT)));
  }

  private void add(DayEntry entry) {
    if (!tables.horizon().past().contains(entry.day())) {
      boolean old = entry.day().isBefore(tables.horizon().period().first());
      setAside.add(old ? "from over a year ago" : "of this period or later", entry);
      return;
    }
    Optional<String> who = entry.who().required(Text::name);
    Optional<String> person = who.flatMap(tables.staff()::find);
    if (person.isPresent()) {
      List<DayMark> marks = marks(entry);
      // Leave is entered long before a roster is, so it does not show that the day is complete.
      if (marks.stream().anyMatch(mark -> !mark.leave())) {
        dates.add(entry.day());
      }
      marks.stream()
          .filter(DayMark::isShift)
          .forEach(mark -> history.add(new PastShift(person.get(), entry.day(), mark.shift())));
      if (marks.stream().anyMatch(mark -> mark.preference() == Preference.REFUSE)) {
        daysOff.add(new DayOff(person.get(), entry.day()));
      }
      tables
          .codes()
          .leaveIn(entry)
          .forEach(
              shift -> tables.wishes().addLeave(new PersonDay(person.get(), entry.day()), shift));
    } else if (who.isPresent()) {
      setAside.add("of people who are not on the staff", entry);
      reportStranger(entry.who());
    }
  }

  private List<DayMark> marks(DayEntry entry) {
    Cell content = entry.content();
    List<DayMark> marks = tables.codes().worked(entry);
    if (marks.stream().anyMatch(mark -> !mark.isShift() && !isFree(mark))) {
      content.error(
          Text.quote(content.text()) + " is a wish. Write the shift that was worked, or off.");
    }
    return marks;
  }

  private static boolean isFree(DayMark mark) {
    return mark.preference() == Preference.REFUSE || mark.preference() == Preference.NEUTRAL;
  }

  /** Someone may have left, so an unknown id is an error only if it looks like a slip. */
  private void reportStranger(Cell who) {
    if (strangers.size() >= STRANGERS_NAMED || !strangers.add(who.text())) {
      return;
    }
    if (tables.staff().isMistyped(who.text())) {
      who.optional(tables.staff()::parse);
    } else {
      who.notice(
          Text.quote(who.text())
              + " is not on the staff, and is taken to have left."
              + Spelling.hint(who.text(), tables.staff().ids().all()));
    }
  }

  /**
   * The start of the entries that lead up to the period. A week without any is a hole in the table,
   * and not a week in which nobody worked.
   */
  Optional<LocalDate> from() {
    LocalDate firstDay = tables.horizon().period().first();
    LocalDate from = firstDay;
    for (LocalDate day : dates.descendingSet()) {
      if (!day.isBefore(from.minusWeeks(1))) {
        from = day;
      }
    }
    return Optional.of(from).filter(firstDay::isAfter);
  }

  List<PastShift> all() {
    return List.copyOf(history);
  }

  /** The days that are written as off or leave. A blank says nothing against the log. */
  List<DayOff> daysOff() {
    return List.copyOf(daysOff);
  }
}
