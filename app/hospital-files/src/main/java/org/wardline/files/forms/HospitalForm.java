package org.wardline.files.forms;

import static org.wardline.files.forms.FormSheet.expect;
import static org.wardline.files.forms.FormSheet.offer;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.Currency;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Range;
import org.wardline.files.example.ExampleTables;
import org.wardline.files.hospital.AgencyTable;
import org.wardline.files.hospital.FaresTable;
import org.wardline.files.hospital.FeesTable;
import org.wardline.files.hospital.LinesTable;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.hospital.Setting;
import org.wardline.files.hospital.SettingsTable;
import org.wardline.files.hospital.ShiftsTable;
import org.wardline.files.hospital.TownsTable;
import org.wardline.files.table.Column;
import org.wardline.files.table.Layout;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.DateOrder;
import org.wardline.files.value.Keywords;
import org.wardline.files.write.TableText;
import org.wardline.negotiation.WeekInput;

/** The hospital's workbook. */
final class HospitalForm {
  static final String FILE = "hospital.xlsx";

  private HospitalForm() {}

  /** The tables that a hospital's form is filled with. */
  record Content(
      TableText settings, TableText shifts, TableText towns, TableText fares, TableText rules) {
    static Content of(WeekInput sample) {
      return new Content(
          ExampleTables.settings(sample),
          ExampleTables.shifts(sample),
          ExampleTables.towns(sample),
          ExampleTables.fares(sample),
          ExampleTables.rules(sample));
    }

    static Content blankBut(TableText shifts) {
      return new Content(
          new TableText(SettingsTable.LAYOUT),
          shifts,
          new TableText(TownsTable.LAYOUT),
          new TableText(FaresTable.LAYOUT),
          new TableText(RulesTable.LAYOUT));
    }
  }

  static byte[] of(String name, Content content, List<RuleSet> ruleSets) {
    Form form = new Form();
    addSettings(form, name, content.settings());

    Range shiftNames = addShifts(form, "Shifts", content.shifts());

    FormSheet towns = form.add("Towns and their transport lines", content.towns());

    FormSheet fares = form.add("Fares: every line needs a fallback", content.fares());
    expect(fares.column(FaresTable.LINE.name()), towns.column(TownsTable.LINE.name()));
    offer(
        fares.column(FaresTable.VEHICLE.name()),
        form.choices(List.of("taxi", "minibus", FaresTable.FALLBACK)));
    offer(fares.column(FaresTable.SHIFTS.name()), shiftNames);

    addRules(
        form,
        "Rules for every ward: " + RuleSet.CAUTION,
        ruleSets.isEmpty() ? content.rules() : RuleSet.table(ruleSets),
        shiftNames);
    FormSheet agency =
        form.add(
            "Agency or bank staff: the last resort before a gap",
            new TableText(AgencyTable.LAYOUT));
    offer(agency.column(AgencyTable.SHIFTS.name()), shiftNames);
    FormSheet lines = form.add("Who drives each line", new TableText(LinesTable.LAYOUT));
    expect(lines.column(FaresTable.LINE.name()), towns.column(TownsTable.LINE.name()));
    FormSheet fees = form.add("Fees for rides that nobody took", new TableText(FeesTable.LAYOUT));
    expect(fees.column(FeesTable.EVENT.name()), form.choices(FeesTable.IS_NO_SHOW.words()));
    return form.toBytes();
  }

  /** Returns the cells with the shifts' names. */
  static Range addShifts(Form form, String title, TableText table) {
    FormSheet shifts = form.add(title, table);
    Range services = form.choices(ShiftsTable.SERVICES.words());
    expect(shifts.column(ShiftsTable.TRANSPORT.name()), services);
    offer(shifts.column(ShiftsTable.PICKUP.name()), services);
    offer(shifts.column(ShiftsTable.RETURN.name()), services);
    expect(shifts.column(ShiftsTable.ON_CALL.name()), form.choices(Keywords.YES_OR_NO.words()));
    return shifts.column(ShiftsTable.SHIFT.name());
  }

  static void addRules(Form form, String title, TableText table, Range shifts) {
    FormSheet rules = form.add(title, table);
    expect(rules.column(RulesTable.RULE.name()), form.choices(RulesTable.KINDS.words()));
    offer(rules.column(RulesTable.SHIFTS.name()), shifts);
    offer(
        rules.column(RulesTable.DAYS.name()),
        form.choices(
            Stream.concat(CalendarWords.shortNames().stream(), Stream.of("holidays")).toList()));
    offer(rules.column(RulesTable.PERIOD.name()), form.choices(List.of("month", "4 weeks")));
    rules.sheet().width(0, 28);
  }

  private static void addSettings(Form form, String name, TableText sample) {
    Map<String, String> values =
        sample.rows().stream().collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
    // Written down, the name outlives a renaming of the folder.
    values.put(Setting.HOSPITAL.word(), name);
    List<Setting> all = List.of(Setting.values());
    String title = "Settings: start with your time zone, currency and weekend";
    FormSheet sheet = addSettings(form, title, all, values);
    Map<Setting, List<String>> choices = new EnumMap<>(Setting.class);
    choices.put(Setting.TIMEZONE, zones());
    choices.put(Setting.CURRENCY, currencies());
    choices.put(Setting.WEEKEND, List.of("Sat|Sun", "Fri|Sat", "Fri", "Sat", "Sun", "none"));
    choices.put(Setting.DATE_ORDER, DateOrder.WORDS.words());
    choices.forEach(
        (setting, list) ->
            offer(
                sheet.cell(all.indexOf(setting), SettingsTable.VALUE.name()), form.choices(list)));
  }

  /** Each setting has a row, with what it means beside it. */
  static FormSheet addSettings(
      Form form, String title, List<Setting> all, Map<String, String> values) {
    TableText table =
        new TableText(
            new Layout(
                SettingsTable.LAYOUT.name(),
                SettingsTable.SETTING,
                SettingsTable.VALUE,
                Column.optional("notes", "")));
    all.forEach(setting -> table.add(setting.word(), values.get(setting.word()), setting.help()));
    FormSheet sheet = form.add(title, table);
    // The account 0410 must not become 410.
    sheet
        .cell(all.indexOf(Setting.COST_CENTRE), SettingsTable.VALUE.name())
        .style()
        .format("@")
        .set();
    sheet.sheet().width(0, 24);
    sheet.sheet().width(1, 26);
    sheet.sheet().width(2, 82);
    sheet.sheet().rowHeight(1, 16);
    return sheet;
  }

  private static List<String> zones() {
    return ZoneId.getAvailableZoneIds().stream()
        .filter(
            zone ->
                zone.matches("(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
        .sorted()
        .toList();
  }

  /** Those that some country uses today. */
  private static List<String> currencies() {
    return Arrays.stream(Locale.getISOCountries())
        .map(country -> Currency.getInstance(new Locale("", country)))
        .filter(Objects::nonNull)
        .map(Currency::getCurrencyCode)
        .distinct()
        .sorted()
        .toList();
  }
}
