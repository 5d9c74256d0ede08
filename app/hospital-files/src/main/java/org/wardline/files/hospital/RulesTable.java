package org.wardline.files.hospital;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wardline.events.CountingKind;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Rule;
import org.wardline.files.sheet.Limits;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Folder;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.DateSpan;
import org.wardline.files.value.Dates;
import org.wardline.files.value.Horizon;
import org.wardline.files.value.Keywords;
import org.wardline.files.value.Names;
import org.wardline.files.value.Numbers;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.compile.RuleForm;
import org.wardline.ward.compile.RuleKinds;

/** The rules of the hospital or of one ward. Whom a rule means is settled for each ward. */
public final class RulesTable {
  public static final Column RULE = Column.required("rule", "The kind of rule.");
  private static final Column WHO = Column.optional("who", "Groups or ids. Empty means everyone.");
  public static final Column SHIFTS =
      Column.optional("shifts", "The shifts that the rule looks at. Empty means all.", "shift");
  public static final Column DAYS =
      Column.optional("days", "Weekdays, dates or holidays to look at. Empty means all.", "day");
  private static final Column VALUE = Column.required("value", "The rule's limit.");
  private static final Column WEIGHT =
      Column.optional("weight", "The points lost for each breach. Empty makes the rule hard.");
  private static final Column THEN =
      Column.optional("then", "For rules about one shift after another: the second shifts.");
  private static final Column WITH =
      Column.optional("with", "For only_with and never_with: the other groups or ids.");
  public static final Column PERIOD =
      Column.optional(
          "period",
          "For limits: month, 4 weeks, or two dates. Empty means each week.",
          "counting period");
  public static final Layout LAYOUT =
      new Layout("rules", RULE, WHO, SHIFTS, DAYS, VALUE, WEIGHT, THEN, WITH, PERIOD);

  public static final Keywords<String> KINDS = new Keywords<>("a rule");

  static {
    RuleKinds.names().forEach(kind -> KINDS.with(kind, kind));
  }

  /** The order of rows means nothing, so rules are kept in this one. */
  public static final Comparator<Rule> ORDER = Comparator.naturalOrder();

  private static final Set<String> ABOUT_SEVERAL =
      Set.of("fair_share", "min_per_shift", "max_per_shift", "only_with", "never_with");
  private static final Set<String> FLOORS = Set.of("min_shifts", "min_hours");
  private static final int MOST_VALUE = 10_000;
  private static final int MOST_WEIGHT = 1_000_000;

  private record Entry(Rule.Builder rule, Cell who, Cell with) {}

  private final List<Entry> entries = new ArrayList<>();

  public RulesTable(Folder folder, Settings settings, ShiftsTable shifts) {
    folder.optional(LAYOUT).ifPresent(table -> read(table, settings, shifts));
  }

  private void read(Table table, Settings settings, ShiftsTable shifts) {
    List<Row> rows = table.rows(Limits.RULES);
    Dates dates =
        settings.dates(rows.stream().flatMap(row -> Days.texts(row.get(DAYS)).stream()).toList());
    CountingPeriods periods =
        new CountingPeriods(rows.stream().map(row -> row.get(PERIOD).text()).toList(), settings);
    for (Row row : rows) {
      Optional<String> kind = row.get(RULE).required(KINDS::parse);
      Days days = Days.read(row.get(DAYS), dates, settings.weekend());
      Set<LocalDate> dated = new TreeSet<>(days.dates());
      if (days.holidays()) {
        dated.addAll(settings.holidays());
      }
      Rule.Builder rule =
          Rule.newBuilder()
              .setKind(kind.orElse(""))
              .setShifts(shifts.listedIn(row.get(SHIFTS)))
              .setWeekdays(days.weekdays().stream().map(Week::weekday).toList())
              .setDates(List.copyOf(dated))
              .setPeriod(
                  kind.filter(it -> RuleKinds.form(it).takesPeriod())
                      .flatMap(it -> periods.read(row.get(PERIOD)))
                      .orElse(null))
              .setValue(kind.flatMap(it -> value(it, row)).map(Number::doubleValue).orElse(0.0))
              .setWeight(weight(row, WEIGHT).orElse(null))
              .setThenShifts(shifts.listedIn(row.get(THEN)));
      kind.ifPresent(it -> checkExtras(it, row));

      // A rule with no days at all would look at every day.
      if (days.holidays() && dated.isEmpty() && days.weekdays().isEmpty()) {
        row.get(DAYS).notice("The settings list no holidays, so this rule is set aside.");
      } else {
        whereItCanHold(rule, settings.period())
            .forEach(each -> entries.add(new Entry(each, row.get(WHO), row.get(WITH))));
      }
    }
  }

  /**
   * A minimum for some dates, such as holidays, asks for nothing in a span that has none of them.
   */
  private static List<Rule.Builder> whereItCanHold(Rule.Builder rule, DateSpan period) {
    if (!FLOORS.contains(rule.getKind())
        || rule.getDates().isEmpty()
        || !rule.getWeekdays().isEmpty()) {
      return List.of(rule);
    }
    List<DateSpan> spans = CountingPeriods.spans(rule.getPeriod(), period);
    List<DateSpan> dated =
        spans.stream().filter(span -> rule.getDates().stream().anyMatch(span::contains)).toList();
    return dated.size() == spans.size()
        ? List.of(rule)
        : dated.stream()
            .map(
                span ->
                    Rule.newBuilder(rule)
                        .setPeriod(
                            new CountingPeriod(
                                CountingKind.DATES, span.first(), span.last(), null)))
            .toList();
  }

  private static Optional<? extends Number> value(String kind, Row row) {
    Cell cell = row.get(VALUE);
    return switch (RuleKinds.form(kind)) {
      case COUNT, COUNT_IN_PERIOD -> cell.required(row.whole(0, MOST_VALUE));
      case HOURS, HOURS_IN_PERIOD, HOURS_AFTER, BALANCE ->
          cell.required(text -> row.numbers().decimal(text, 0, MOST_VALUE));
      case MARGIN -> cell.optional(row.whole(0, MOST_VALUE));
      case SUCCESSION -> Optional.of(cell.optional(row.whole(1, Week.DAYS)).orElse(1));
      case PAIR, COMPANY, PLAIN -> {
        refuse(cell, kind);
        yield Optional.empty();
      }
    };
  }

  private static void checkExtras(String kind, Row row) {
    RuleForm form = RuleKinds.form(kind);
    if (!form.takesPeriod() && !CountingPeriods.meansEachWeek(row.get(PERIOD))) {
      refuse(row.get(PERIOD), kind);
    }
    if (form == RuleForm.PAIR || form == RuleForm.SUCCESSION) {
      row.get(THEN).filled();
    } else if (form == RuleForm.HOURS_AFTER) {
      row.get(SHIFTS).filled();
    } else {
      refuse(row.get(THEN), kind);
    }
    if (form == RuleForm.BALANCE) {
      refuse(row.get(SHIFTS), kind);
      refuse(row.get(DAYS), kind);
    }
    if (form != RuleForm.COMPANY) {
      refuse(row.get(WITH), kind);
    } else if (row.get(WITH).isEmpty() && row.get(WHO).isEmpty()) {
      row.get(WHO).error("The rule " + kind + " needs people. Name groups or ids.");
    }
  }

  private static void refuse(Cell cell, String kind) {
    if (!cell.isEmpty()) {
      cell.error("The rule " + kind + " takes nothing in this column. Empty the cell.");
    }
  }

  /** Points for each unit broken, in any table. Empty means hard. */
  public static Optional<Integer> weight(Row row, Column column) {
    return weight(row.get(column), row.numbers());
  }

  public static Optional<Integer> weight(Cell cell, Numbers numbers) {
    return cell.text().equalsIgnoreCase("hard")
        ? Optional.empty()
        : cell.optional(text -> numbers.whole(text, 0, MOST_WEIGHT));
  }

  /** The rules that bear on a ward, each naming only that ward's groups and ids if it has any. */
  public List<Rule> forWard(Names groupsAndIds) {
    List<Rule> rules = new ArrayList<>();
    for (Entry entry : entries) {
      String kind = entry.rule().getKind();
      if (entry.who().isEmpty()
          || !known(entry.who(), groupsAndIds).isEmpty()
          || RuleKinds.needsItsPeople(kind)) {
        Rule.Builder rule = entry.rule().setWho(meant(entry.who(), groupsAndIds));
        rules.add(rule.setPartners(meant(entry.with(), groupsAndIds)).build());
      }
    }
    rules.sort(ORDER);
    return rules;
  }

  /** False for rules about a crew, and for those that compare people. */
  public static boolean bindsEachAlone(Rule rule) {
    return !ABOUT_SEVERAL.contains(rule.getKind());
  }

  /** A week, or as many days as reach the end of the rules' counting periods. */
  public static int usualLookAhead(List<Rule> rules, DateSpan period) {
    long needed =
        rules.stream()
            .map(Rule::getPeriod)
            .filter(Objects::nonNull)
            .mapToLong(counted -> CountingPeriods.daysLeft(counted, period))
            .reduce(Week.DAYS, Math::max);
    return (int) Math.min(needed, Horizon.MOST_LOOK_AHEAD);
  }

  /** The items of the who and with columns that mean nobody among the given groups and ids. */
  public List<Cell> unknownPeople(Names groupsAndIds) {
    return entries.stream()
        .flatMap(entry -> Stream.of(entry.who(), entry.with()))
        .flatMap(cell -> items(cell, groupsAndIds))
        .filter(item -> groupsAndIds.isComplete() && !groupsAndIds.has(item.text()))
        .toList();
  }

  /**
   * A list of unknown names alone stays as it was written, since an empty list would mean everyone.
   */
  private static List<String> meant(Cell cell, Names groupsAndIds) {
    List<String> known = known(cell, groupsAndIds);
    return known.isEmpty() ? items(cell, groupsAndIds).map(Cell::text).sorted().toList() : known;
  }

  private static List<String> known(Cell cell, Names groupsAndIds) {
    return items(cell, groupsAndIds)
        .flatMap(item -> groupsAndIds.find(item.text()).stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static Stream<Cell> items(Cell cell, Names groupsAndIds) {
    return cell.items(groupsAndIds::has).stream();
  }
}
