package org.wardline.cli.input.hospital;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wardline.cli.input.file.Limits;
import org.wardline.cli.input.table.Cell;
import org.wardline.cli.input.table.Column;
import org.wardline.cli.input.table.Folder;
import org.wardline.cli.input.table.Layout;
import org.wardline.cli.input.table.Row;
import org.wardline.cli.input.table.Table;
import org.wardline.cli.input.value.Dates;
import org.wardline.cli.input.value.Keywords;
import org.wardline.cli.input.value.Names;
import org.wardline.events.Rule;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.roster.RuleKinds;

/** The rules of the hospital or of one ward. Whom a rule means is settled for each ward. */
public final class RulesTable {
  public static final Column RULE = Column.required("rule", "The kind of rule.");
  public static final Column WHO = Column.optional("who", "Groups or ids. Empty means everyone.");
  public static final Column SHIFTS =
      Column.optional("shifts", "The shifts that the rule looks at. Empty means all.", "shift");
  public static final Column DAYS =
      Column.optional("days", "The weekdays or dates that it looks at. Empty means all.", "day");
  public static final Column VALUE = Column.required("value", "The rule's limit.");
  public static final Column WEIGHT =
      Column.optional("weight", "The points lost for each breach. Empty makes the rule hard.");
  public static final Layout LAYOUT = new Layout("rules", RULE, WHO, SHIFTS, DAYS, VALUE, WEIGHT);

  public static final Keywords<String> KINDS = new Keywords<>("a rule");

  static {
    RuleKinds.names().forEach(kind -> KINDS.with(kind, kind));
  }

  /** The order of rows means nothing, so rules are kept in this one. */
  public static final Comparator<Rule> ORDER = Comparator.naturalOrder();

  private static final int MOST_VALUE = 10_000;
  private static final int MOST_WEIGHT = 1_000_000;

  private record Entry(Rule.Builder rule, Cell who) {}

  private final List<Entry> entries = new ArrayList<>();

  public RulesTable(Folder folder, Settings settings, ShiftsTable shifts) {
    folder.optional(LAYOUT).ifPresent(table -> read(table, settings, shifts));
  }

  private void read(Table table, Settings settings, ShiftsTable shifts) {
    List<Row> rows = table.rows(Limits.RULES);
    Dates dates =
        settings.dates(rows.stream().flatMap(row -> Days.texts(row.get(DAYS)).stream()).toList());
    for (Row row : rows) {
      String kind = row.get(RULE).required(KINDS::parse).orElse("");
      Days days = Days.read(row.get(DAYS), dates, settings.weekend());
      Rule.Builder rule =
          Rule.newBuilder()
              .setKind(kind)
              .setShifts(shifts.listedIn(row.get(SHIFTS)))
              .setWeekdays(days.weekdays().stream().map(Week::weekday).toList())
              .setDates(days.dates())
              .setValue(
                  row.get(VALUE).required(value(kind, row)).map(Number::doubleValue).orElse(0.0))
              .setWeight(weight(row).orElse(null));
      entries.add(new Entry(rule, row.get(WHO)));
    }
  }

  private static Function<String, Number> value(String kind, Row row) {
    return kind.isEmpty() || kind.contains("hours")
        ? text -> row.numbers().decimal(text, 0, MOST_VALUE)
        : text -> row.numbers().whole(text, 0, MOST_VALUE);
  }

  private static Optional<Integer> weight(Row row) {
    Cell cell = row.get(WEIGHT);
    return cell.text().equalsIgnoreCase("hard")
        ? Optional.empty()
        : cell.optional(row.whole(0, MOST_WEIGHT));
  }

  /** The rules that mean someone in a ward, each naming only that ward's groups and ids. */
  public List<Rule> forWard(Names groupsAndIds) {
    List<Rule> rules = new ArrayList<>();
    for (Entry entry : entries) {
      List<Cell> named = named(entry, groupsAndIds);
      List<String> who =
          named.stream()
              .flatMap(item -> groupsAndIds.find(item.text()).stream())
              .distinct()
              .sorted()
              .toList();
      if (named.isEmpty() || !who.isEmpty()) {
        rules.add(entry.rule().setWho(who).build());
      }
    }
    rules.sort(ORDER);
    return rules;
  }

  /** The items of the who column that mean nobody among the given groups and ids. */
  public List<Cell> strangers(Names groupsAndIds) {
    return entries.stream()
        .flatMap(entry -> named(entry, groupsAndIds).stream())
        .filter(item -> groupsAndIds.isComplete() && groupsAndIds.find(item.text()).isEmpty())
        .toList();
  }

  private static List<Cell> named(Entry entry, Names groupsAndIds) {
    return entry.who().items(whole -> groupsAndIds.find(whole).isPresent());
  }
}
