package org.wardline.files.ward;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wardline.files.grid.TablePeriod;
import org.wardline.files.hospital.Settings;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Horizon;

/** The columns of a demand table that are for days: dates, holidays and weekdays. */
final class DemandColumns {
  /** A heading with this in it is meant as a date, even if there is no such day. */
  private static final Pattern NUMERIC_DATE = Pattern.compile("\\d[./-]\\d|^\\d+$");

  private static final String HOLIDAYS = "holidays";

  private final Table table;
  private final Horizon horizon;
  private final Settings settings;
  private final Diagnostics diagnostics;

  /** By date, by weekday, or by the word for holidays. */
  private final Map<Object, Integer> columns = new HashMap<>();

  DemandColumns(Table table, Horizon horizon, Settings settings, Diagnostics diagnostics) {
    this.table = table;
    this.horizon = horizon;
    this.settings = settings;
    this.diagnostics = diagnostics;
    List<Integer> found = find();
    List<LocalDate> missing =
        horizon.period().days().stream().filter(day -> of(day).isEmpty()).toList();
    // While a day has no column, numbers under an unknown heading may be meant for it.
    table.reportOtherColumns(
        index -> found.contains(index) || (!missing.isEmpty() && refuseNumbers(index)));
    Cell corner = table.headings().get(DemandTable.TASK);
    if (missing.size() == horizon.period().length()) {
      corner.error("No column is for a day of this period. Add one for each of Sun to Sat.");
    } else if (!missing.isEmpty()) {
      corner.notice("No column is for " + describe(missing) + ", so nobody works then.");
    }
  }

  /** The columns that speak of a day, the strongest first. */
  private List<Integer> of(LocalDate day) {
    Stream<Object> keys =
        settings.holidays().contains(day)
            ? Stream.of(day, HOLIDAYS, day.getDayOfWeek())
            : Stream.of(day, day.getDayOfWeek());
    return keys.map(columns::get).filter(Objects::nonNull).toList();
  }

  /** A table of dates alone has no usual demand, so nothing is known beyond its last column. */
  Horizon knownHorizon() {
    if (Stream.of(DayOfWeek.values()).anyMatch(columns::containsKey)) {
      return horizon;
    }
    return horizon.upToLast(columns::containsKey);
  }

  List<DemandRow> rows() {
    return table.rows().stream()
        .map(
            row ->
                new DemandRow(
                    row.get(DemandTable.SHIFT),
                    row.get(DemandTable.TASK),
                    row.get(DemandTable.UNDER_WEIGHT),
                    row.get(DemandTable.OVER_WEIGHT),
                    row.numbers(),
                    day -> of(day).stream().map(row::get).toList()))
        .toList();
  }

  /** A weekday stands for its dates if all of them are missing. */
  private String describe(List<LocalDate> missing) {
    Set<DayOfWeek> partly =
        horizon.period().days().stream()
            .filter(day -> !missing.contains(day))
            .map(LocalDate::getDayOfWeek)
            .collect(Collectors.toSet());
    return missing.stream()
        .map(
            day ->
                partly.contains(day.getDayOfWeek())
                    ? day.toString()
                    : CalendarWords.shortName(day.getDayOfWeek()))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private boolean refuseNumbers(int index) {
    Cell heading = table.headings().get(index);
    return !heading.isEmpty()
        && !Table.isTotal(heading.text())
        && table.rows().stream().anyMatch(row -> row.get(index).text().matches("\\d+"))
        && heading
            .optional(
                text -> {
                  throw CalendarWords.notAWeekday(text);
                })
            .isEmpty();
  }

  private List<Integer> find() {
    Row headings = table.headings();
    List<Integer> others = table.otherColumns();
    TablePeriod period = new TablePeriod(horizon, false, settings.dateOrder());
    Dates dates = period.dates(others.stream().map(i -> headings.get(i).text()).toList());
    Map<String, DayOfWeek> weekdays =
        CalendarWords.weekdays(
            others.stream()
                .map(i -> headings.get(i).text())
                .filter(text -> !dates.isDate(text) && !CalendarWords.meansHolidays(text))
                .toList());
    List<Integer> found = new ArrayList<>();
    for (int index : others) {
      Cell heading = headings.get(index);
      String text = heading.text();
      if (dates.isDate(text) || NUMERIC_DATE.matcher(text).find()) {
        period.day(heading, dates).ifPresent(day -> claimDate(day, index));
      } else if (weekdays.containsKey(text)) {
        claim(weekdays.get(text), index);
      } else if (CalendarWords.meansHolidays(text)) {
        claim(HOLIDAYS, index);
        if (settings.holidays().isEmpty()
            && table.rows().stream().anyMatch(row -> !row.get(index).isEmpty())) {
          heading.notice("The settings list no holidays, so this column is set aside.");
        }
      } else {
        continue;
      }
      found.add(index);
    }
    return found;
  }

  private void claimDate(LocalDate day, int index) {
    if (horizon.planned().contains(day)) {
      diagnostics.about(day, horizon.period(), () -> claim(day, index));
    } else {
      table
          .headings()
          .get(index)
          .notice("This column is for a day outside the period, and is set aside.");
    }
  }

  private void claim(Object days, int index) {
    if (columns.putIfAbsent(days, index) != null) {
      table.headings().get(index).error("Two columns are for this day. Remove one.");
    }
  }
}
