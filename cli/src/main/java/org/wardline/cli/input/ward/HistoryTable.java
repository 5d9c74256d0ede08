package org.wardline.cli.input.ward;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.wardline.cli.input.hospital.HospitalTables;
import org.wardline.cli.input.table.Column;
import org.wardline.cli.input.table.Folder;
import org.wardline.cli.input.table.Layout;
import org.wardline.cli.input.table.Row;
import org.wardline.cli.input.value.Dates;
import org.wardline.cli.input.value.Span;
import org.wardline.cli.input.value.Text;
import org.wardline.events.PastShift;

/** The shifts that people worked before this week. */
public final class HistoryTable {
  public static final Column ID = Column.required("id", "An id of the staff table.");
  public static final Column DATE = Column.required("date", "The date on which the shift started.");
  public static final Column SHIFT = Column.required("shift", "The shift that was worked.");
  public static final Layout LAYOUT = new Layout("history", ID, DATE, SHIFT);

  private HistoryTable() {}

  static List<PastShift> read(Folder folder, HospitalTables hospital, StaffTable staff) {
    List<Row> rows = folder.optional(LAYOUT).map(table -> table.rows()).orElse(List.of());
    Span week = hospital.settings().week();
    Dates dates =
        new Dates(
            rows.stream().map(row -> row.get(DATE).text()).toList(),
            List.of(week.before(7), week.before(62)),
            hospital.settings().dateOrder());
    Set<PastShift> history =
        new TreeSet<>(
            Comparator.comparing(PastShift::getPerson, Text.ID_ORDER)
                .thenComparing(PastShift::getDay)
                .thenComparing(PastShift::getShift, hospital.shifts().order()));
    for (Row row : rows) {
      Optional<LocalDate> day = row.get(DATE).required(dates::parse);
      Optional<String> id = row.get(ID).required(Text::name).flatMap(staff.ids()::find);
      if (id.isEmpty() || day.filter(week.first()::isAfter).isEmpty()) {
        row.get(ID).notice("Set aside: not an earlier shift of someone on the staff.");
      } else {
        row.get(SHIFT)
            .required(hospital.shifts().names()::parse)
            .ifPresent(shift -> history.add(new PastShift(id.get(), day.get(), shift)));
      }
    }
    return List.copyOf(history);
  }
}
