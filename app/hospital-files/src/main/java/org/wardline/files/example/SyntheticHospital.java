package org.wardline.files.example;

import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Calendar;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Rule;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.files.TypedDates;
import org.wardline.files.hospital.FaresTable;
import org.wardline.files.hospital.RulesTable;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;

/**
 * A made-up hospital whose every ward can be rostered without gaps. It has two lines for every nine
 * wards, so 54 wards have 12 lines and 540 have 120.
 */
public final class SyntheticHospital {
  public static final String MORNING = "Morning";
  public static final String EVENING = "Evening";
  public static final String NIGHT = "Night";
  static final int SHIFT_HOURS = 8;
  public static final String STUDENT = "student";
  private static final ZoneId ZONE = ZoneId.of("Asia/Jerusalem");
  private static final List<DayOfWeek> WEEKEND = List.of(DayOfWeek.FRIDAY, DayOfWeek.SATURDAY);

  /** A ward's staff come from no more lines than this, as around one site of a large group. */
  private static final int LINES_OF_SITE = 12;

  private static final List<String> LINES =
      List.of(
          "Ash", "Birch", "Cedar", "Elm", "Fern", "Hazel", "Larch", "Maple", "Oak", "Pine", "Rowan",
          "Willow");
  private static final List<String> TOWNS = List.of("ford", "field", "bridge", "wood", "dale");

  private SyntheticHospital() {}

  /** The same arguments give the same week, equal to what its files are read as. */
  public static WeekInput generate(int wardCount, LocalDate firstDay) {
    Random random = new Random(wardCount);
    int lineCount = Math.max(Math.min(wardCount + 1, 3), (2 * wardCount + 8) / 9);
    List<List<Town>> lines = IntStream.range(0, lineCount).mapToObj(i -> line(i, random)).toList();
    List<Fare> fares = new ArrayList<>();
    lines.forEach(towns -> fares.addAll(fares(towns.get(0))));
    fares.sort(Comparator.comparing(Fare::getLine).thenComparing(Fare::getVehicle));
    Hospital hospital =
        Hospital.newBuilder()
            .setName("example")
            .setCalendar(calendar(firstDay))
            .setCurrency("ILS")
            .setMinPassengers(3)
            .setPointPrice(100_000)
            .setTowns(
                lines.stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparing(Town::getLine).thenComparing(Town::getName))
                    .toList())
            .setFares(fares)
            .build();
    String nameFormat = "W%0" + Math.max(2, Integer.toString(wardCount).length()) + "d";
    List<Ward> wards = new ArrayList<>();
    for (int i = 0; i < wardCount; i++) {
      int firstLine = i * lineCount / wardCount / LINES_OF_SITE * LINES_OF_SITE;
      int lastLine = Math.min(lineCount, firstLine + LINES_OF_SITE);
      List<List<Town>> site = lines.subList(Math.max(0, lastLine - LINES_OF_SITE), lastLine);
      String name = String.format(Locale.ROOT, nameFormat, i + 1);
      wards.add(new SyntheticWard(name, firstDay, site, random).build(rules()));
    }
    return new WeekInput(hospital, List.copyOf(wards));
  }

  /** The value of --week for this hospital. */
  public static LocalDate firstDay(String typed) {
    return TypedDates.week(typed, WEEKEND, Clock.system(ZONE));
  }

  private static Calendar calendar(LocalDate firstDay) {
    return Calendar.newBuilder()
        .setFirstDay(firstDay)
        .setTimezone(ZONE.getId())
        .setWeekend(weekend())
        .setHolidays(List.of())
        .setShifts(
            List.of(
                shift(MORNING, 7, Service.WEEKENDS),
                shift(EVENING, 15, Service.ALWAYS),
                shift(NIGHT, 23, Service.ALWAYS)))
        .build();
  }

  private static List<Weekday> weekend() {
    return WEEKEND.stream().map(Week::weekday).toList();
  }

  private static Shift shift(String name, int hour, Service transport) {
    LocalTime start = LocalTime.of(hour, 0);
    return Shift.newBuilder()
        .setName(name)
        .setStart(start)
        .setEnd(start.plusHours(SHIFT_HOURS))
        .setTransport(transport)
        .build();
  }

  /** A line's towns, the farthest first. */
  private static List<Town> line(int index, Random random) {
    String stem = LINES.get(index % LINES.size());
    String suffix = index < LINES.size() ? "" : " " + (index / LINES.size() + 1);
    int farthest = 26 + random.nextInt(20);
    return IntStream.range(0, 3 + random.nextInt(3))
        .mapToObj(i -> new Town(stem + TOWNS.get(i) + suffix, stem + suffix, farthest - 5 * i))
        .toList();
  }

  private static List<Fare> fares(Town farthest) {
    String line = farthest.getLine();
    long taxi = 1_000L * (4 + farthest.getMinutes() / 3);
    List<Fare> fares = new ArrayList<>();
    for (List<String> shifts : List.of(List.of(MORNING, EVENING), List.of(NIGHT))) {
      long extra = shifts.contains(NIGHT) ? 2_500 : 0;
      fares.add(new Fare(line, "taxi", shifts, 6, taxi + extra, 2, 4_000L, 3));
      fares.add(new Fare(line, "minibus", shifts, 12, taxi + extra + 8_000, 2, 4_000L, 4));
      fares.add(new Fare(line, FaresTable.FALLBACK, shifts, 1, taxi * 3 / 4 + extra, 1, 0L, 1));
    }
    return fares;
  }

  private static List<Rule> rules() {
    List<String> all = List.of();
    List<String> nights = List.of(NIGHT);
    return Stream.of(
            rule("min_rest_hours", all, all, 11, null).build(),
            rule("max_consecutive", all, all, 5, null).build(),
            rule("max_consecutive", all, nights, 2, null).build(),
            rule("max_shifts", all, nights, 3, null).build(),
            rule("max_per_shift", List.of(STUDENT), all, 1, null).build(),
            rule("max_shifts", all, nights, 2, 25).build(),
            rule("min_gap_days", all, nights, 1, 5).build(),
            rule("max_shifts", all, all, 1, 15).setWeekdays(weekend()).build())
        .sorted(RulesTable.ORDER)
        .toList();
  }

  private static Rule.Builder rule(
      String kind, List<String> who, List<String> shifts, int value, @Nullable Integer weight) {
    return Rule.newBuilder()
        .setKind(kind)
        .setWho(who)
        .setShifts(shifts)
        .setWeekdays(List.of())
        .setDates(List.of())
        .setValue(value)
        .setWeight(weight);
  }
}
