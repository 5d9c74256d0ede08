package org.wardline.bench.tiny;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.wardline.events.Calendar;
import org.wardline.events.Demand;
import org.wardline.events.EvenLoad;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.log.avro.Schemas;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;

/**
 * Random hospitals that {@link BruteForce} solves in milliseconds: two or three wards of four or
 * five people, who work three slots. Every ward can be rostered without gaps.
 */
public final class TinyWeeks {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
  private static final List<String> SHIFTS = List.of("Early", "Long", "Night");
  private static final List<Town> TOWNS =
      List.of(
          new Town("Upper", "North", 30),
          new Town("Middle", "North", 25),
          new Town("Lower", "North", 20),
          new Town("Shore", "South", 25));

  private final Random random;

  private TinyWeeks(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  public static WeekInput generate(long seed) {
    Schemas.prepareAvro();
    return new TinyWeeks(seed).week();
  }

  public static WeekInput withLoadTolerance(WeekInput week, int tolerance) {
    EvenLoad load = EvenLoad.newBuilder().setTolerance(tolerance).build();
    return week.withEachWard(ward -> Ward.newBuilder(ward).setEvenLoad(load).build());
  }

  private WeekInput week() {
    Hospital hospital = hospital();
    List<Slot> slots = new ArrayList<>(new Week(hospital.getCalendar()).slots().subList(0, 9));
    Collections.shuffle(slots, random);
    List<Ward> wards = new ArrayList<>();
    for (int count = between(2, 3); wards.size() < count; ) {
      Ward ward = ward("W" + (wards.size() + 1), slots.subList(0, 3));
      if (!BruteForce.legalRosters(hospital, ward).isEmpty()) {
        wards.add(ward);
      }
    }
    return new WeekInput(hospital, wards);
  }

  /** Early and Long start together, and so share their pickups. */
  private Hospital hospital() {
    Service early = oneOf(List.of(Service.ALWAYS, Service.ALWAYS, Service.WEEKENDS));
    List<Shift> shifts =
        List.of(
            shift("Early", 7, 15, early),
            shift("Long", 7, 19, Service.ALWAYS),
            shift("Night", 23, 7, Service.ALWAYS));
    List<Fare> fares = new ArrayList<>();
    for (String line : List.of("North", "South")) {
      fares.addAll(fares(line, List.of("Early", "Long")));
      fares.addAll(fares(line, List.of("Night")));
    }
    return Hospital.newBuilder()
        .setName("Tiny")
        .setCalendar(
            Calendar.newBuilder()
                .setFirstDay(MONDAY)
                .setTimezone("Europe/London")
                .setWeekend(List.of(Weekday.TUESDAY))
                .setHolidays(List.of())
                .setShifts(shifts)
                .build())
        .setCurrency("GBP")
        .setMinPassengers(between(1, 3))
        .setPointPrice(oneOf(List.of(0L, 50_000L, 100_000L, 100_000L, 300_000L)))
        .setTowns(TOWNS)
        .setFares(fares)
        .build();
  }

  private static Shift shift(String name, int from, int to, Service transport) {
    return Shift.newBuilder()
        .setName(name)
        .setStart(LocalTime.of(from, 0))
        .setEnd(LocalTime.of(to, 0))
        .setTransport(transport)
        .build();
  }

  private List<Fare> fares(String line, List<String> shifts) {
    return List.of(
        new Fare(line, "taxi", shifts, 3, money(80, 160), 1, money(0, 60), between(1, 3)),
        new Fare(line, "van", shifts, between(4, 5), money(140, 240), 2, money(0, 60), 3),
        new Fare(line, "fallback", shifts, 1, money(60, 130), 1, 0L, 1));
  }

  private Ward ward(String name, List<Slot> slots) {
    List<Person> staff =
        IntStream.range(0, between(4, 5)).mapToObj(n -> person(name + "-" + n)).toList();
    List<Demand> demand = new ArrayList<>();
    List<Request> requests = new ArrayList<>();
    for (Slot slot : slots) {
      demand.add(demand(slot, "care", between(1, 2)));
      if (random.nextInt(4) == 0) {
        demand.add(demand(slot, "charge", 1));
      }
      for (Person person : staff) {
        if (random.nextBoolean()) {
          Preference wish = oneOf(List.of(Preference.values()));
          requests.add(new Request(person.getId(), slot.day(), slot.shift(), wish));
        }
      }
    }
    PastShift past = new PastShift(oneOf(staff).getId(), MONDAY.minusDays(1), oneOf(SHIFTS));
    return Ward.newBuilder()
        .setName(name)
        .setStaff(staff)
        .setDemand(demand)
        .setRequests(requests)
        .setRules(rules())
        .setHistory(List.of(past))
        .setMaxQualityLoss(oneOf(List.of(0, 3, 10, 10, 50)))
        .build();
  }

  private static Demand demand(Slot slot, String task, int people) {
    return new Demand(slot.day(), slot.shift(), task, people, null, null, null);
  }

  /** The first of each ward is a student, so that the rules about students name somebody. */
  private Person person(String id) {
    return Person.newBuilder()
        .setId(id)
        .setName("Nurse " + id)
        .setTown(random.nextInt(5) == 0 ? null : oneOf(TOWNS).getName())
        .setTasks(random.nextBoolean() ? List.of("care") : List.of("care", "charge"))
        .setGroups(id.endsWith("-0") || random.nextInt(3) == 0 ? List.of("student") : List.of())
        .setMinShifts(random.nextInt(4) == 0 ? 1 : 0)
        .setMaxShifts(between(1, 3))
        .build();
  }

  private List<Rule> rules() {
    List<Rule.Builder> possible =
        List.of(
            rule("min_rest_hours", 11),
            rule("max_consecutive", 1),
            rule("min_gap_days", 1),
            rule("min_shifts", 1),
            rule("max_shifts", 1).setShifts(List.of("Long", "Night")),
            rule("max_per_shift", 1).setWho(List.of("student")));
    List<Rule> rules = new ArrayList<>();
    for (Rule.Builder rule : possible) {
      if (random.nextBoolean()) {
        rules.add(rule.setWeight(random.nextInt(3) == 0 ? null : between(1, 30)).build());
      }
    }
    List<Rule.Builder> onRuns =
        List.of(
            rule("min_consecutive", 2).setWeight(7),
            rule("min_days_off", 2).setWeight(9),
            rule("days_off_after", 1).setShifts(List.of("Night")));
    rules.add(onRuns.get(rules.size() % onRuns.size()).build());
    return rules;
  }

  private static Rule.Builder rule(String kind, int value) {
    return Rule.newBuilder()
        .setKind(kind)
        .setWho(List.of())
        .setShifts(List.of())
        .setWeekdays(List.of())
        .setDates(List.of())
        .setValue(value);
  }

  private long money(int least, int most) {
    return 100L * between(least, most);
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
