package org.wardline.files.ward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.wardline.events.Demand;
import org.wardline.files.hospital.HospitalTables;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;

/** How many people each task needs. Beside its named columns it has one per weekday or date. */
public final class DemandTable {
  public static final Column SHIFT = Column.required("shift", "A shift of the shifts table.");
  static final Column TASK = Column.required("task", "A task that staff can do.");
  private static final Column UNDER_WEIGHT =
      Column.optional("under_weight", "Points lost for each person too few. Empty makes a gap.");
  private static final Column OVER_WEIGHT =
      Column.optional("over_weight", "Points lost for each person too many. Empty allows none.");
  public static final Layout LAYOUT = new Layout("demand", SHIFT, TASK, UNDER_WEIGHT, OVER_WEIGHT);

  /** A heading with this in it is meant as a date, even if there is no such day. */
  private static final Pattern NUMERIC_DATE = Pattern.compile("\\d[./-]\\d|^\\d+$");

  private record Post(LocalDate day, String shift, String task) {}

  private record Need(Headcount people, Optional<Integer> under, Optional<Integer> over) {}

  private final HospitalTables hospital;
  private final DateSpan week;
  private final Tasks tasks;
  private final Map<LocalDate, Integer> weekdayColumns = new HashMap<>();
  private final Map<LocalDate, Integer> dateColumns = new HashMap<>();
  private final Map<Post, Need> people;

  DemandTable(Optional<Table> table, HospitalTables hospital, Tasks tasks) {
    this.hospital = hospital;
    this.week = hospital.settings().week();
    this.tasks = tasks;
    this.people =
        new TreeMap<>(
            Comparator.comparing(Post::day)
                .thenComparing(Post::shift, hospital.shifts().order())
                .thenComparing(Post::task));
    table.ifPresent(this::read);
  }

  /** The table, with its other columns not yet reported, since the days are among them. */
  static Optional<Table> in(Folder folder) {
    return folder
        .requiredSheet(LAYOUT)
        .flatMap(sheet -> Table.of(sheet, LAYOUT, folder.diagnostics()));
  }

  private void read(Table table) {
    List<Integer> dayColumns = findDays(table);

    List<String> missing =
        week.days().stream()
            .filter(day -> !weekdayColumns.containsKey(day) && !dateColumns.containsKey(day))
            .map(day -> CalendarWords.shortName(day.getDayOfWeek()))
            .toList();
    // While a day has no column, numbers under an unknown heading may be meant for it.
    table.reportOtherColumns(
        index -> dayColumns.contains(index) || (!missing.isEmpty() && refuseNumbers(table, index)));
    Cell corner = table.headings().get(TASK);
    if (missing.size() == week.days().size()) {
      corner.error("No column is for a day of this week. Add one for each of Sun to Sat.");
    } else if (!missing.isEmpty()) {
      corner.notice("No column is for " + String.join(", ", missing) + ", so nobody works then.");
    }
    table.rows().forEach(this::add);
  }

  private static boolean refuseNumbers(Table table, int index) {
    Cell heading = table.headings().get(index);
    return !heading.isEmpty()
        && !Table.isTotal(heading.text())
        && table.rows().stream().anyMatch(row -> row.get(index).text().matches("\\d+"))
        && heading.optional(CalendarWords.WEEKDAYS::parse).isEmpty();
  }

  private List<Integer> findDays(Table table) {
    Row headings = table.headings();
    List<Integer> others = table.otherColumns();
    Dates dates =
        hospital.settings().dates(others.stream().map(i -> headings.get(i).text()).toList());
    List<Integer> found = new ArrayList<>();
    for (int index : others) {
      Cell heading = headings.get(index);
      String text = heading.text();
      if (dates.isDate(text) || NUMERIC_DATE.matcher(text).find()) {
        found.add(index);
        heading.optional(dates::parse).ifPresent(day -> claim(dateColumns, day, index, heading));
      } else if (CalendarWords.WEEKDAYS.find(text).isPresent()) {
        found.add(index);
        claim(weekdayColumns, week.on(CalendarWords.WEEKDAYS.parse(text)), index, heading);
      }
    }
    return found;
  }

  private void claim(Map<LocalDate, Integer> columns, LocalDate day, int index, Cell heading) {
    if (!week.contains(day)) {
      heading.notice("This column is for another week, and is set aside.");
    } else if (columns.putIfAbsent(day, index) != null) {
      heading.error("Two columns are for this day. Remove one.");
    }
  }

  private void add(Row row) {
    String shift = row.get(SHIFT).required(hospital.shifts().names()::parse).orElse("");
    String task = tasks.need(row.get(TASK)).orElse("");
    Optional<Integer> under = RulesTable.weight(row, UNDER_WEIGHT);
    Optional<Integer> over = RulesTable.weight(row, OVER_WEIGHT);
    for (LocalDate day : week.days()) {
      Optional<Headcount> usual = count(row, weekdayColumns, day);
      count(row, dateColumns, day)
          .or(() -> usual)
          .filter(count -> count.most() > 0)
          .map(count -> new Need(count, under, over))
          .ifPresent(
              need -> people.merge(new Post(day, shift, task), need, (a, b) -> sum(a, b, row)));
    }
  }

  private static Need sum(Need earlier, Need more, Row row) {
    Headcount both = earlier.people().plus(more.people());
    if (both.most() > Limits.STAFF_OF_WARD) {
      row.get(TASK)
          .error("The rows add up to over " + Limits.STAFF_OF_WARD + " people. Lower them.");
    } else if (!earlier.under().equals(more.under()) || !earlier.over().equals(more.over())) {
      row.get(TASK)
          .error("An earlier row gives this shift and task other weights. Make them the same.");
    }
    return new Need(both, more.under(), more.over());
  }

  private static Optional<Headcount> count(
      Row row, Map<LocalDate, Integer> columns, LocalDate day) {
    return Optional.ofNullable(columns.get(day))
        .flatMap(column -> row.get(column).optional(text -> Headcount.parse(text, row.numbers())));
  }

  List<Demand> all() {
    return people.entrySet().stream()
        .map(entry -> demand(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Demand demand(Post post, Need need) {
    Headcount count = need.people();
    return new Demand(
        post.day(),
        post.shift(),
        post.task(),
        count.fewest(),
        count.most() == count.fewest() ? null : count.most(),
        need.under().orElse(null),
        need.over().orElse(null));
  }
}
