package org.wardline.files.hospital;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.wardline.files.table.Cell;
import org.wardline.files.table.Column;
import org.wardline.files.table.Diagnostics;
import org.wardline.files.table.Layout;
import org.wardline.files.table.Row;
import org.wardline.files.table.Table;
import org.wardline.files.value.Keywords;
import org.wardline.files.value.Numbers;
import org.wardline.files.value.Spelling;
import org.wardline.files.value.Text;

/** The cells of a settings table, by setting. */
public final class SettingsTable {
  public static final Column SETTING = Column.required("setting", "The setting's name.");
  public static final Column VALUE = Column.required("value", "The setting's value.");
  public static final Layout LAYOUT = new Layout("settings", SETTING, VALUE);

  private static final Keywords<Setting> NAMES = new Keywords<>("a setting");

  static {
    Arrays.stream(Setting.values()).forEach(setting -> NAMES.with(setting, setting.word()));
    NAMES.with(Setting.COST_CENTRE, Setting.COST_CENTRE.word(), "cost_center");
  }

  private final Optional<Table> table;
  private final Diagnostics diagnostics;
  private final Map<Setting, Row> rows = new EnumMap<>(Setting.class);

  /** Without a table, every setting is empty. */
  SettingsTable(Optional<Table> table, Diagnostics diagnostics) {
    this.table = table;
    this.diagnostics = diagnostics;
    table.ifPresent(present -> present.rows().forEach(this::add));
    cell(Setting.IGNORE)
        .ifPresent(names -> names.items().forEach(it -> diagnostics.ignore(it.text())));
  }

  private void add(Row row) {
    Cell name = row.get(SETTING);
    Optional<Setting> setting = NAMES.find(name.text());
    if (setting.isPresent()) {
      Row first = rows.putIfAbsent(setting.get(), row);
      if (first != null && !first.get(VALUE).text().equals(row.get(VALUE).text())) {
        name.error("Row " + first.position().row() + " sets this too. Keep one of the two.");
      }
    } else if (name.isEmpty() || !Spelling.hint(name.text(), NAMES.words()).isEmpty()) {
      name.required(NAMES::parse);
    } else {
      name.notice(Text.quote(name.text()) + " is not a setting, and is not read.");
    }
  }

  /** The setting's value, if it has one. */
  Optional<Cell> cell(Setting setting) {
    return Optional.ofNullable(rows.get(setting))
        .map(row -> row.get(VALUE))
        .filter(cell -> !cell.isEmpty());
  }

  <T> Optional<T> optional(Setting setting, Function<String, T> parser) {
    return cell(setting).flatMap(cell -> cell.optional(parser));
  }

  <T> Optional<T> required(Setting setting, Function<String, T> parser) {
    if (cell(setting).isEmpty() && table.isPresent()) {
      Row row = rows.get(setting);
      diagnostics.error(
          row == null ? table.get().position() : row.get(VALUE).position(),
          "The setting " + setting.word() + " is missing. Add it. " + setting.help());
    }
    return optional(setting, parser);
  }

  <T> Optional<T> number(Setting setting, BiFunction<String, Numbers, T> parser) {
    return Optional.ofNullable(rows.get(setting))
        .flatMap(row -> row.get(VALUE).optional(text -> parser.apply(text, row.numbers())));
  }

  Optional<Boolean> isYes(Setting setting) {
    return optional(setting, Keywords.YES_OR_NO::parse);
  }

  Optional<Integer> whole(Setting setting, int least, int most) {
    return number(setting, (text, numbers) -> numbers.whole(text, least, most));
  }
}
