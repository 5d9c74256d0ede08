package org.wardline.cli.input.ward;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wardline.cli.input.hospital.HospitalTables;
import org.wardline.cli.input.table.Column;
import org.wardline.cli.input.table.Folder;
import org.wardline.cli.input.table.Layout;
import org.wardline.cli.input.table.Row;
import org.wardline.cli.input.value.Dates;
import org.wardline.cli.input.value.Keywords;
import org.wardline.cli.input.value.Text;
import org.wardline.events.Preference;
import org.wardline.events.Request;

/** What people wish to work. */
public final class RequestsTable {
  public static final Column ID = Column.required("id", "An id of the staff table.");
  public static final Column DATE = Column.required("date", "The date on which the shift starts.");
  public static final Column SHIFT = Column.required("shift", "Empty means the whole day.");
  public static final Column PREFERENCE =
      Column.required("preference", "One of ask, like, neutral, dislike and refuse.");
  public static final Layout LAYOUT = new Layout("requests", ID, DATE, SHIFT, PREFERENCE);

  private static final Keywords<Preference> PREFERENCES =
      new Keywords<Preference>("a preference")
          .with(Preference.ASK, "ask", "dark green")
          .with(Preference.LIKE, "like", "light green")
          .with(Preference.NEUTRAL, "neutral", "blue")
          .with(Preference.DISLIKE, "dislike", "yellow")
          .with(Preference.REFUSE, "refuse", "red");

  private record Key(String id, LocalDate day, String shift) {}

  private RequestsTable() {}

  static List<Request> read(Folder folder, HospitalTables hospital, StaffTable staff) {
    List<Row> rows = folder.optional(LAYOUT).map(table -> table.rows()).orElse(List.of());
    Dates dates = hospital.settings().dates(rows.stream().map(r -> r.get(DATE).text()).toList());
    Map<Key, Preference> wishes = new HashMap<>();
    int otherWeeks = 0;
    for (Row row : rows) {
      Optional<LocalDate> day = row.get(DATE).required(dates::parse);
      if (day.isPresent() && !hospital.settings().week().contains(day.get())) {
        otherWeeks++;
        continue;
      }
      String id = row.get(ID).required(staff.ids()::parse).orElse("");
      String shift = row.get(SHIFT).optional(hospital.shifts().names()::parse).orElse("");
      Preference wish = row.get(PREFERENCE).required(PREFERENCES::parse).orElse(Preference.ASK);
      if (row.isSound()
          && wishes.computeIfAbsent(new Key(id, day.orElseThrow(), shift), key -> wish) != wish) {
        row.get(PREFERENCE).error("An earlier row says otherwise. Keep one of the two.");
      }
    }
    if (otherWeeks > 0) {
      folder
          .findings()
          .notice(
              folder.place(LAYOUT),
              "Set aside " + Text.count(otherWeeks, "request") + " for other weeks.");
    }
    return wishes.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparing(Key::id, Text.ID_ORDER)
                    .thenComparing(Key::day)
                    .thenComparing(Key::shift, hospital.shifts().order())))
        .map(
            wish -> {
              Key key = wish.getKey();
              String shift = key.shift().isEmpty() ? null : key.shift();
              return new Request(key.id(), key.day(), shift, wish.getValue());
            })
        .toList();
  }
}
