package org.wardline.files.example;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wardline.events.Demand;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.files.hospital.FaresTable;
import org.wardline.files.hospital.RulesTable;
import org.wardline.files.hospital.Setting;
import org.wardline.files.hospital.SettingsTable;
import org.wardline.files.hospital.ShiftsTable;
import org.wardline.files.hospital.TownsTable;
import org.wardline.files.value.CalendarWords;
import org.wardline.files.value.DateSpan;
import org.wardline.files.ward.DemandTable;
import org.wardline.files.ward.HistoryTable;
import org.wardline.files.ward.RequestsTable;
import org.wardline.files.ward.StaffTable;
import org.wardline.files.write.TableText;
import org.wardline.negotiation.WeekInput;

/** A synthetic week as the tables that a user would write. */
public final class ExampleTables {
  /** A new hospital starts with an even load. */
  private static final int LOAD_TOLERANCE = 1;

  private ExampleTables() {}

  static List<TableText> ofHospital(WeekInput week) {
    return List.of(settings(week), shifts(week), towns(week), fares(week), rules(week));
  }

  public static TableText settings(WeekInput week) {
    Hospital hospital = week.hospital();
    TableText settings = new TableText(SettingsTable.LAYOUT);
    settings.add(Setting.HOSPITAL.word(), hospital.getName());
    settings.add(Setting.TIMEZONE.word(), hospital.getCalendar().getTimezone());
    settings.add(Setting.CURRENCY.word(), hospital.getCurrency());
    settings.add(Setting.WEEKEND.word(), names(hospital.getCalendar().getWeekend()));
    settings.add(Setting.MIN_PASSENGERS.word(), hospital.getMinPassengers());
    settings.add(
        Setting.POINT_PRICE.word(), amount(hospital.getPointPrice(), decimals(hospital) + 3));
    settings.add(Setting.MAX_QUALITY_LOSS.word(), week.wards().get(0).getMaxQualityLoss());
    settings.add(Setting.LOAD_TOLERANCE.word(), LOAD_TOLERANCE);

    return settings;
  }

  public static TableText shifts(WeekInput week) {
    TableText shifts = new TableText(ShiftsTable.LAYOUT);
    week.hospital()
        .getCalendar()
        .getShifts()
        .forEach(
            it -> shifts.add(it.getName(), it.getStart(), it.getEnd(), word(it.getTransport())));
    return shifts;
  }

  public static TableText towns(WeekInput week) {
    TableText towns = new TableText(TownsTable.LAYOUT);
    week.hospital()
        .getTowns()
        .forEach(it -> towns.add(it.getName(), it.getLine(), it.getMinutes()));
    return towns;
  }

  static List<TableText> ofWard(Ward ward, LocalDate firstDay) {
    TableText requests = new TableText(RequestsTable.LAYOUT);
    ward.getRequests()
        .forEach(
            it ->
                requests.add(it.getPerson(), it.getDay(), it.getShift(), word(it.getPreference())));
    TableText history = new TableText(HistoryTable.LAYOUT);
    ward.getHistory().forEach(it -> history.add(it.getPerson(), it.getDay(), it.getShift()));
    return List.of(
        staff(ward), demand(ward, DateSpan.weekFrom(firstDay).days()), requests, history);
  }

  public static TableText fares(WeekInput week) {
    Hospital hospital = week.hospital();
    int decimals = decimals(hospital);
    TableText table = new TableText(FaresTable.LAYOUT);
    for (Fare fare : hospital.getFares()) {
      table.add(
          fare.getLine(),
          fare.getVehicle(),
          fare.getShifts(),
          fare.getSeats(),
          amount(fare.getBaseFare(), decimals),
          fare.getIncludedStops(),
          amount(fare.getExtraStopFare(), decimals),
          fare.getMaxStops());
    }
    return table;
  }

  /** Synthetic wards have only the hospital's rules, less those for groups that they lack. */
  public static TableText rules(WeekInput week) {
    TableText table = new TableText(RulesTable.LAYOUT);
    for (Rule rule :
        Collections.max(
            week.wards().stream().map(Ward::getRules).toList(),
            Comparator.comparingInt(List::size))) {
      table.add(
          rule.getKind(),
          rule.getWho(),
          rule.getShifts(),
          names(rule.getWeekdays()),
          (int) rule.getValue(),
          rule.getWeight());
    }
    return table;
  }

  private static TableText staff(Ward ward) {
    TableText table = new TableText(StaffTable.LAYOUT);
    for (Person person : ward.getStaff()) {
      table.add(
          person.getId(),
          person.getName(),
          person.getTown(),
          person.getTasks(),
          person.getGroups(),
          person.getMinShifts(),
          person.getMaxShifts());
    }
    return table;
  }

  private static TableText demand(Ward ward, List<LocalDate> days) {
    TableText table = new TableText(DemandTable.LAYOUT);
    int firstColumn = table.headings().size();
    days.forEach(day -> table.headings().add(CalendarWords.shortName(day.getDayOfWeek())));
    Map<List<String>, List<String>> rows = new LinkedHashMap<>();
    for (Demand demand : ward.getDemand()) {
      rows.computeIfAbsent(
              List.of(demand.getShift(), demand.getTask()),
              post -> {
                table.add(post.get(0), post.get(1));
                return table.rows().get(table.rows().size() - 1);
              })
          .set(firstColumn + days.indexOf(demand.getDay()), Integer.toString(demand.getPeople()));
    }
    return table;
  }

  private static List<String> names(List<Weekday> days) {
    return days.stream().map(CalendarWords::shortName).toList();
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static int decimals(Hospital hospital) {
    return Currency.getInstance(hospital.getCurrency()).getDefaultFractionDigits();
  }

  private static String amount(long units, int decimals) {
    return BigDecimal.valueOf(units, decimals).stripTrailingZeros().toPlainString();
  }
}
