package org.wardline.planning;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Calendar;
import org.wardline.events.Demand;
import org.wardline.events.Event;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Terms;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.log.avro.Schemas;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.Submission;

/** A small hospital with every basic rule, a gap and ids that repeat, and logs of its week. */
public final class Samples {
  public static final LocalDate SUNDAY = LocalDate.of(2027, 3, 21);
  public static final List<LocalDate> DAYS = SUNDAY.datesUntil(SUNDAY.plusDays(7)).toList();

  /** A method source of the names of all protocols. */
  public static final String PROTOCOLS = "org.wardline.log.agent.ProtocolName#choices";

  private static final List<String> HOMES = List.of("Hill", "Mill", "Hill", "Port", "Mill");
  private static final Map<String, List<Event>> LOGS = new HashMap<>();

  static {
    Schemas.prepareAvro();
  }

  private Samples() {}

  public static List<Event> market() {
    return log("market");
  }

  public static synchronized List<Event> log(String protocol) {
    return LOGS.computeIfAbsent(protocol, name -> Agents.negotiate(submission(name)));
  }

  /** The ward, with all its commuters moved to one town. */
  public static Ward living(Ward ward, @Nullable String town) {
    List<Person> staff =
        ward.getStaff().stream()
            .map(it -> it.getTown() == null ? it : Person.newBuilder(it).setTown(town).build())
            .toList();
    return Ward.newBuilder(ward).setStaff(staff).build();
  }

  /** A market in which ward B is not heard from this event of its own on. */
  public static List<Event> silentFrom(long sequence) {
    return InMemoryNetwork.run(
        submission("market").events("2027-03-21-r1-silent", 1),
        Agents.ALL,
        1,
        event -> !event.getSender().equals("ward/B") || event.getSequence() < sequence);
  }

  public static Submission submission(String protocol) {
    Terms terms = Terms.newBuilder().setProtocol(protocol).setSeed(1).setEffort(0.002).build();
    List<Ward> wards = List.of(ward("A", 1), ward("B", 2), ward("C", 3));
    return new Submission(new WeekInput(hospital(), wards), terms);
  }

  /** The clocks go forward in the night to Friday. Day and Short start together. */
  public static Calendar calendar() {
    return Calendar.newBuilder()
        .setFirstDay(SUNDAY)
        .setTimezone("Asia/Jerusalem")
        .setWeekend(List.of(Weekday.FRIDAY, Weekday.SATURDAY))
        .setHolidays(List.of(SUNDAY.plusDays(2)))
        .setShifts(
            List.of(
                shift("Day", "07:00", "15:00", Service.ALWAYS),
                shift("Short", "07:00", "11:00", Service.WEEKENDS),
                shift("Night", "23:00", "07:00", Service.ALWAYS)))
        .build();
  }

  public static Rule.Builder rule(String kind, double value) {
    Rule.Builder rule = Rule.newBuilder().setKind(kind).setValue(value).setWho(List.of());
    return rule.setShifts(List.of()).setWeekdays(List.of()).setDates(List.of());
  }

  public static Person.Builder person(String id) {
    Person.Builder person = Person.newBuilder().setId(id).setName("Nurse " + id);
    return person.setTasks(List.of("care")).setGroups(List.of());
  }

  public static Fare fare(
      String line, String vehicle, int seats, long base, long extra, int stops) {
    Fare.Builder fare = Fare.newBuilder().setLine(line).setVehicle(vehicle).setShifts(List.of());
    fare.setSeats(seats).setBaseFare(base).setExtraStopFare(extra);
    return fare.setIncludedStops(1).setMaxStops(stops).build();
  }

  public static Demand demand(LocalDate day, String shift, String task, int people) {
    return Demand.newBuilder().setDay(day).setShift(shift).setTask(task).setPeople(people).build();
  }

  public static Hospital hospital() {
    return Hospital.newBuilder()
        .setName("Sample")
        .setCalendar(calendar())
        .setCurrency("ILS")
        .setMinPassengers(2)
        .setPointPrice(100_000)
        .setTowns(
            List.of(
                new Town("Hill", "East", 35),
                new Town("Mill", "East", 15),
                new Town("Port", "West", 20)))
        .setFares(
            List.of(
                fare("East", "fallback", 1, 9_000, 0, 1),
                fare("East", "taxi", 4, 12_001, 1_500, 2),
                fare("West", "fallback", 1, 7_000, 0, 1),
                fare("West", "taxi", 4, 10_000, 0, 1)))
        .build();
  }

  private static Ward ward(String name, int seed) {
    Random dice = new Random(seed);
    List<Person> staff = new ArrayList<>();
    List<Request> requests = new ArrayList<>();
    for (int n = 0; n < 8; n++) {
      String id = "n" + n;
      staff.add(
          person(id)
              .setTown(n < HOMES.size() ? HOMES.get(n) : null)
              .setGroups(n < 2 ? List.of("new") : List.of())
              .setMinShifts(1)
              .setMaxShifts(4)
              .build());
      for (LocalDate day : DAYS) {
        Preference wish = dice.nextBoolean() ? Preference.LIKE : Preference.DISLIKE;
        requests.add(Request.newBuilder().setPerson(id).setDay(day).setPreference(wish).build());
      }
    }
    List<Demand> demand = new ArrayList<>();
    for (LocalDate day : DAYS) {
      calendar().getShifts().forEach(it -> demand.add(demand(day, it.getName(), "care", 1)));
    }
    if (name.equals("C")) {
      demand.add(demand(SUNDAY, "Day", "surgery", 1));
    }
    return Ward.newBuilder()
        .setName(name)
        .setStaff(staff)
        .setDemand(demand)
        .setRequests(requests)
        .setRules(
            List.of(
                rule("min_rest_hours", 11).build(),
                rule("max_consecutive", 3).build(),
                rule("min_gap_days", 1).setShifts(List.of("Night")).setWeight(7).build(),
                rule("max_per_shift", 1).setWho(List.of("new")).build()))
        .setHistory(List.of(new PastShift("n0", SUNDAY.minusDays(1), "Night")))
        .setMaxQualityLoss(10)
        .build();
  }

  public static Shift shift(String name, String start, String end, Service service) {
    Shift.Builder shift = Shift.newBuilder().setName(name).setTransport(service);
    return shift.setStart(LocalTime.parse(start)).setEnd(LocalTime.parse(end)).build();
  }
}
