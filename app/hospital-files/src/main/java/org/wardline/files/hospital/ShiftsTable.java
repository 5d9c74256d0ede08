package org.wardline.files.hospital;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.value.Keywords;
import org.wardline.files.value.Names;
import org.wardline.files.value.Text;
import org.wardline.files.value.Times;

/** The hospital's types of shift, in the order in which it lists them. */
public final class ShiftsTable {
  public static final Column SHIFT = Column.required("shift", "The shift's name, such as Night.");
  private static final Column START =
      Column.required("start", "When it starts, such as 23:00.", "start time", "from");
  private static final Column END =
      Column.required(
          "end", "When it ends, that day or the next, such as 07:00.", "end time", "to");
  public static final Column TRANSPORT =
      Column.required("transport", "When staff are driven: always, weekends or never.");
  private static final Column PAID_MINUTES =
      Column.optional("paid_minutes", "What counts towards hours. Empty means the shift's length.");
  public static final Layout LAYOUT =
      new Layout("shifts", SHIFT, START, END, TRANSPORT, PAID_MINUTES);

  private static final int MOST_PAID_MINUTES = 2 * 24 * 60;

  public static final Keywords<Service> SERVICES =
      new Keywords<Service>("a kind of transport")
          .with(Service.ALWAYS, "always", "yes")
          .with(Service.WEEKENDS, "weekends", "weekend")
          .with(Service.NEVER, "never", "no");

  private final Names names = new Names("a shift in the shifts table", "Use one, or add it there.");
  private final List<Shift> shifts = new ArrayList<>();

  ShiftsTable(Folder folder) {
    folder
        .required(LAYOUT)
        .ifPresent(
            table -> {
              table.rows(Limits.SHIFTS).forEach(this::add);
              if (table.rows().isEmpty()) {
                folder
                    .diagnostics()
                    .error(table.position(), "There are no shifts. Add a row for each.");
              }
            });
    if (shifts.isEmpty()) {
      names.acceptAnything();
    }
  }

  private void add(Row row) {
    Shift shift =
        Shift.newBuilder()
            .setName(row.get(SHIFT).required(Text::name).orElse(""))
            .setStart(row.get(START).required(Times::time).orElse(LocalTime.MIDNIGHT))
            .setEnd(row.get(END).required(Times::time).orElse(LocalTime.MIDNIGHT))
            .setTransport(row.get(TRANSPORT).required(SERVICES::parse).orElse(Service.NEVER))
            .setPaidMinutes(
                row.get(PAID_MINUTES).optional(row.whole(0, MOST_PAID_MINUTES)).orElse(null))
            .build();
    if (shift.getName().isEmpty()) {
      return;
    }
    if (names.define(shift.getName())) {
      shifts.add(shift);
    } else {
      row.get(SHIFT).error(Text.quote(shift.getName()) + " is listed twice. Keep one row.");
    }
  }

  public List<Shift> all() {
    return List.copyOf(shifts);
  }

  public Names names() {
    return names;
  }

  public Comparator<String> order() {
    List<String> listed = List.copyOf(names.all());
    return Comparator.comparingInt(listed::indexOf);
  }

  /** The shifts that a cell lists, in the hospital's order. */
  List<String> listedIn(Cell cell) {
    return cell.items(whole -> names.find(whole).isPresent()).stream()
        .flatMap(item -> item.optional(names::parse).stream())
        .distinct()
        .sorted(order())
        .toList();
  }
}
