package org.wardline.ward.compile;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wardline.events.Calendar;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.Leave;
import org.wardline.events.LeaveRules;
import org.wardline.events.OtherPlans;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.events.Weekday;
import org.wardline.rostering.model.Evaluation;
import org.wardline.ward.roster.WardProblem;

/**
 * A ward of Ann's, in which every shift has room for her. A schedule is written with one letter for
 * each day: Morning, Evening, Night, Call (on-call), S for both parts of the split duty, and A or Z
 * for its first or second part alone. A dot is a free day, and spaces mean nothing.
 */
final class SampleWard {
  /** A Monday. The clocks go forward in the night before day 27. */
  private static final LocalDate FIRST = LocalDate.of(2027, 3, 1);

  private static final List<Shift> SHIFTS =
      List.of(
          shift("M", 7, 15).setLabel("Morning").build(),
          shift("E", 15, 23).build(),
          shift("N", 23, 7).setLabel("Night").build(),
          shift("C", 23, 7).setOnCall(true).setPaidMinutes(120).build(),
          shift("A", 6, 10).build(),
          shift("Z", 16, 20).setSecondPartOf("A").build());

  final Person.Builder ann = person("ann");
  final Ward.Builder ward;
  private final List<Person> others = new ArrayList<>();
  private final int days;

  SampleWard(int days, Rule.Builder... rules) {
    this.days = days;
    ward =
        Ward.newBuilder()
            .setName("test")
            .setRequests(List.of())
            .setRules(Stream.of(rules).map(Rule.Builder::build).toList())
            .setHistory(List.of())
            .setMaxQualityLoss(10);
    demand("MENCAZ", 0);
  }

  /** Each of these shifts has one place on every day, which must be filled if the fewest is 1. */
  SampleWard demand(String shifts, int fewest) {
    List<Demand> demand = new ArrayList<>();
    for (int day = 0; day < days; day++) {
      for (int i = 0; i < shifts.length(); i++) {
        demand.add(new Demand(day(day), shifts.substring(i, i + 1), "care", fewest, 1, null, null));
      }
    }
    ward.setDemand(demand);
    return this;
  }

  /** The schedule ends on the day before the period. */
  SampleWard history(String schedule) {
    ward.setHistory(shifts(-schedule.replace(" ", "").length(), schedule));
    return this;
  }

  /** Another plan, which starts on that day. */
  SampleWard otherPlan(int from, String schedule, int... weeks) {
    ward.setOtherPlans(
        new OtherPlans(
            day(from).datesUntil(day(from + schedule.length())).toList(),
            shifts(from, schedule),
            IntStream.of(weeks).mapToObj(SampleWard::day).toList()));
    return this;
  }

  SampleWard creditingLeaveOn(int... leave) {
    ward.setLeave(leaveOn(leave)).setLeaveRules(new LeaveRules(true, false));
    return this;
  }

  SampleWard joinedBy(String... ids) {
    List.of(ids).forEach(id -> others.add(person(id).build()));
    return this;
  }

  /** The units by which Ann's schedule breaks all the rows of one rule. */
  int units(String rule, String schedule) {
    long[] worked = new WardIndex(hospital(), build()).schedulesToCome(duties(schedule))[0];
    return problem().model().constraints(0).stream()
        .filter(it -> RuleLabel.ruleOf(it.label()).equals(rule))
        .mapToInt(it -> it.rule().units(worked))
        .sum();
  }

  Evaluation evaluate(String schedule) {
    return problem().roster(duties(schedule)).evaluation();
  }

  WardProblem problem() {
    return WardProblem.of(hospital(), build());
  }

  Ward build() {
    List<Person> staff = new ArrayList<>(List.of(ann.build()));
    staff.addAll(others);
    return ward.setStaff(staff).build();
  }

  Hospital hospital() {
    Calendar calendar =
        Calendar.newBuilder()
            .setFirstDay(FIRST)
            .setDays(days)
            .setTimezone("Europe/Berlin")
            .setWeekend(List.of(Weekday.SATURDAY, Weekday.SUNDAY))
            .setHolidays(List.of())
            .setShifts(SHIFTS)
            .build();
    return Hospital.newBuilder()
        .setName("test")
        .setCalendar(calendar)
        .setCurrency("EUR")
        .setMinPassengers(1)
        .setPointPrice(1)
        .setTowns(List.of())
        .setFares(List.of())
        .build();
  }

  static LocalDate day(int day) {
    return FIRST.plusDays(day);
  }

  static Rule.Builder rule(String kind, double value, String... shifts) {
    Rule.Builder rule = Rule.newBuilder().setKind(kind).setValue(value).setWho(List.of());
    return rule.setShifts(List.of(shifts)).setWeekdays(List.of()).setDates(List.of());
  }

  static List<Leave> leaveOn(int... days) {
    return IntStream.of(days).mapToObj(day -> new Leave("ann", day(day))).toList();
  }

  static List<Duty> duties(String schedule) {
    return shifts(0, schedule).stream()
        .map(it -> new Duty("ann", it.getDay(), it.getShift(), "care"))
        .toList();
  }

  private static List<PastShift> shifts(int from, String schedule) {
    List<PastShift> shifts = new ArrayList<>();
    String letters = schedule.replace(" ", "");
    for (int day = 0; day < letters.length(); day++) {
      String ofDay = letters.substring(day, day + 1).replace("S", "AZ").replace(".", "");
      for (int i = 0; i < ofDay.length(); i++) {
        shifts.add(new PastShift("ann", day(from + day), ofDay.substring(i, i + 1)));
      }
    }
    return shifts;
  }

  private static Person.Builder person(String id) {
    return Person.newBuilder().setId(id).setName(id).setTasks(List.of("care")).setGroups(List.of());
  }

  private static Shift.Builder shift(String name, int start, int end) {
    Shift.Builder shift = Shift.newBuilder().setName(name).setTransport(Service.ALWAYS);
    return shift.setStart(LocalTime.of(start, 0)).setEnd(LocalTime.of(end, 0));
  }
}
