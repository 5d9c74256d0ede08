package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.wardline.events.Pin;
import org.wardline.files.grid.TablePeriod;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Column;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Names;

/** Shifts that named people are to work. A pin that plainly cannot hold is an error. */
public final class PinsTable {
  public static final Column SHIFT = Column.required("shift", "The shift that is to be worked.");
  private static final Column TASK = Column.optional("task", "Empty means any of their tasks.");
  private static final Column WEIGHT =
      Column.optional("weight", "The points lost if the pin is not kept. Empty makes it hard.");
  public static final Layout LAYOUT =
      new Layout("pins", DayTables.ID, DayTables.DATE, SHIFT, TASK, WEIGHT);

  private final DayTables entries;

  private final DemandTable demand;
  private final List<Pin> pins = new ArrayList<>();

  PinsTable(Optional<Table> table, DayTables entries, DemandTable demand) {
    this.entries = entries;
    this.demand = demand;
    table.ifPresent(this::read);
  }

  private void read(Table table) {
    List<Row> rows = table.rows(Limits.RULES);
    TablePeriod period = entries.period(false);
    Dates dates = period.dates(rows.stream().map(row -> row.get(DayTables.DATE).text()).toList());
    SetAside setAside = new SetAside("pin");
    for (Row row : rows) {
      Optional<LocalDate> day = period.day(row.get(DayTables.DATE).filled(), dates);
      if (day.isPresent()
          && entries.staff().isOutsideEmployment(row.get(DayTables.ID).text(), day.get())) {
        setAside.add(
            SetAside.NOT_EMPLOYED, row.get(DayTables.ID).text(), row.get(SHIFT).text(), day.get());
      } else if (day.isPresent() && entries.horizon().planned().contains(day.get())) {
        entries.about(day.get(), () -> add(row, day.get()));
      } else if (day.isPresent()) {
        setAside.add(
            SetAside.OTHER_DAYS, row.get(DayTables.ID).text(), row.get(SHIFT).text(), day.get());
      }
    }
    setAside.report(table.position(), entries.folder().diagnostics());
  }

  private void add(Row row, LocalDate day) {
    String id = row.get(DayTables.ID).required(entries.staff()::parse).orElse("");
    String shift = row.get(SHIFT).required(entries.hospital().shifts().names()::parse).orElse("");
    Names tasks = new Names("a task of " + id, "Use one, or add it in the staff table.");
    entries
        .staff()
        .withId(id)
        .ifPresentOrElse(it -> it.getTasks().forEach(tasks::define), tasks::acceptAnything);
    String task = row.get(TASK).optional(tasks::parse).orElse(null);
    Pin pin = new Pin(id, day, shift, task, RulesTable.weight(row, WEIGHT).orElse(null));
    if (row.isSound() && tasks.isComplete() && !pins.contains(pin)) {
      objection(pin, task == null ? tasks.all() : List.of(task))
          .ifPresentOrElse(row.get(SHIFT)::error, () -> keep(pin, row));
    }
  }

  private void keep(Pin pin, Row row) {
    pins.add(pin);
    if (entries.runsIntoLeave(new PersonDay(pin.getPerson(), pin.getDay()), pin.getShift())) {
      row.get(SHIFT).notice("This shift ends on a day of leave, so the pin cannot be kept.");
    }
  }

  private Optional<String> objection(Pin pin, Collection<String> tasks) {
    String id = pin.getPerson();
    if (pins.stream().anyMatch(other -> isSameShift(other, pin) && other.getPerson().equals(id))) {
      return Optional.of(id + " is pinned to this shift twice. Keep one row.");
    }
    if (entries.wishes().refuses(new PersonDay(id, pin.getDay()), pin.getShift())) {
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

  List<Pin> all() {
    return pins.stream().sorted().toList();
  }
}
