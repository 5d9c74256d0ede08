package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.wardline.events.Pin;
import org.wardline.events.Preference;
import org.wardline.files.grid.DayEntry;
import org.wardline.files.grid.DayMark;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.sheet.Limits;
import org.wardline.files.sheet.Sheet;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Names;
import org.wardline.files.value.Text;

/** Shifts that named people are to work. A pin that plainly cannot hold is an error. */
public final class PinsTable {
  public static final Column SHIFT = Column.required("shift", "The shift that is to be worked.");
  private static final Column TASK = Column.optional("task", "Empty means any of their tasks.");
  private static final Column WEIGHT =
      Column.optional("weight", "The points lost if the pin is not kept. Empty makes it hard.");
  public static final Layout LAYOUT =
      new Layout("pins", DayTables.ID, DayTables.DATE, SHIFT, TASK, WEIGHT);

  /** A pin as it is written. Whether it can hold is known only once all wards have been read. */
  private record Wanted(Pin pin, Cell cell, Collection<String> tasks) {}

  private final DayTables tables;
  private final DemandTable demand;
  private final SetAside setAside = new SetAside("pin");
  private final List<Wanted> wanted = new ArrayList<>();
  private final List<Pin> pins = new ArrayList<>();

  /** Reads a list or a grid. A grid's free days and leave go to the ward's wishes. */
  PinsTable(DayTables tables, DemandTable demand) {
    this.tables = tables;
    this.demand = demand;
    List<Sheet> sheets = tables.sheets(LAYOUT, false);
    if (!sheets.isEmpty()) {
      tables
          .ofGrid(sheets, LAYOUT, false)
          .ifPresentOrElse(
              grid ->
                  grid.forEach(entry -> tables.ifPlanned(entry, setAside, () -> addCell(entry))),
              () ->
                  Table.of(sheets.get(0), LAYOUT, tables.diagnostics()).ifPresent(this::readList));
      setAside.report(DayTables.positionOf(sheets), tables.diagnostics());
    }
  }

  private void readList(Table table) {
    ListDays days = new ListDays(table, LAYOUT, tables.period(false));
    for (Row row : table.rows(Limits.RULES)) {
      for (LocalDate day : days.of(row)) {
        tables.ifPlanned(
            new DayEntry(row.get(DayTables.ID), day, row.get(SHIFT).holding(""), row.get(SHIFT)),
            setAside,
            () -> addRow(row, day));
      }
    }
  }

  private void addRow(Row row, LocalDate day) {
    String id = row.get(DayTables.ID).required(tables.staff()::parse).orElse("");
    String shift = row.get(SHIFT).required(tables.hospital().shifts().names()::parse).orElse("");
    Names tasks = tasksOf(id);
    String task = row.get(TASK).optional(tasks::parse).orElse(null);
    Pin pin = new Pin(id, day, shift, task, RulesTable.weight(row, WEIGHT).orElse(null));
    if (row.isSound() && tasks.isComplete()) {
      want(new Wanted(pin, row.get(SHIFT), task == null ? tasks.all() : List.of(task)));
    }
  }

  private void addCell(DayEntry entry) {
    Optional<String> id = entry.who().required(tables.staff()::parse);
    List<DayMark> marks = tables.codes().worked(entry);
    if (id.isEmpty() || entry.shift().hasError() || !tasksOf(id.get()).isComplete()) {
      return;
    }
    PersonDay day = new PersonDay(id.get(), entry.day());
    for (DayMark mark : marks) {
      if (mark.isShift()) {
        want(
            new Wanted(
                new Pin(id.get(), entry.day(), mark.shift(), null, null),
                entry.content(),
                tasksOf(id.get()).all()));
      } else if (mark.leave()) {
        tables.wishes().addLeave(day, mark.shift());
      } else if (mark.preference() == Preference.REFUSE) {
        (mark.shift().isEmpty() ? tables.wishes().shifts() : List.of(mark.shift()))
            .forEach(shift -> tables.wishes().put(day, shift, Preference.REFUSE));
      } else {
        entry
            .content()
            .error(
                Text.quote(entry.content().text())
                    + " is a wish, and no pin. Write a shift, off or leave, or move it to the requests.");
      }
    }
  }

  private Names tasksOf(String id) {
    Names tasks = new Names("a task of " + id, "Use one, or add it in the staff table.");
    tables
        .staff()
        .withId(id)
        .ifPresentOrElse(it -> it.getTasks().forEach(tasks::define), tasks::acceptAnything);
    return tasks;
  }

  private void want(Wanted pin) {
    if (wanted.size() < Limits.RULES) {
      wanted.add(pin);
    } else {
      pin.cell().error("This is past the limit of " + Limits.RULES + " pins. Remove some.");
    }
  }

  /** The pins that can hold. Call this once. */
  List<Pin> check() {
    for (Wanted each : wanted) {
      if (!pins.contains(each.pin())) {
        tables.about(
            each.pin().getDay(),
            () ->
                objection(each.pin(), each.tasks())
                    .ifPresentOrElse(each.cell()::error, () -> keep(each.pin(), each.cell())));
      }
    }
    return pins.stream().sorted().toList();
  }

  private void keep(Pin pin, Cell cell) {
    pins.add(pin);
    if (tables.runsIntoLeave(new PersonDay(pin.getPerson(), pin.getDay()), pin.getShift())) {
      cell.notice("This shift ends on a day of leave, so the pin cannot be kept.");
    }
  }

  private Optional<String> objection(Pin pin, Collection<String> tasks) {
    String id = pin.getPerson();
    if (pins.stream().anyMatch(other -> isSameShift(other, pin) && other.getPerson().equals(id))) {
      return Optional.of(id + " is pinned to this shift twice. Keep one row.");
    }
    if (tables.wishes().refuses(new PersonDay(id, pin.getDay()), pin.getShift())) {
      return Optional.of(id + " is on leave or refuses this shift. Remove the pin or the request.");
    }
    if (!demand.hasPlace(pin.getDay(), pin.getShift(), tasks)) {
      return Optional.of(
          "The demand has no place for " + id + " on this shift. Add one, or remove the pin.");
    }
    return Optional.empty();
  }

  private static boolean isSameShift(Pin one, Pin other) {
    return one.getDay().equals(other.getDay()) && one.getShift().equals(other.getShift());
  }
}
