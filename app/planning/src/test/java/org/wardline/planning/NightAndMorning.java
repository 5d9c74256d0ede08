package org.wardline.planning;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Calendar;
import org.wardline.events.Demand;
import org.wardline.events.Duty;
import org.wardline.events.Hospital;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.Service;
import org.wardline.events.Terms;
import org.wardline.events.Town;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.SettledWeek;

/**
 * A hospital whose weeks are easy to foresee. One ward needs a nurse on Monday morning and one on
 * Sunday night. Ann, Bea and Cleo each take a fallback ride, at 30 each way, and need 11 hours'
 * rest.
 */
public final class NightAndMorning {
  public static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
  public static final LocalDate SUNDAY = MONDAY.plusDays(6);
  public static final LocalDate NEXT_MONDAY = MONDAY.plusDays(7);
  public static final long SHIFT_COST = 6_000;
  public static final Terms TERMS =
      Terms.newBuilder().setProtocol("market").setSeed(1).setEffort(0.002).build();

  private final List<Request> requests = new ArrayList<>();
  private final List<Rule> rules =
      new ArrayList<>(List.of(Samples.rule("min_rest_hours", 11).build()));
  private @Nullable Integer targetMinutes;
  private String name = "North";
  private String night = "Night";

  public NightAndMorning named(String hospital) {
    name = hospital;
    return this;
  }

  public NightAndMorning nightCalled(String shift) {
    night = shift;
    return this;
  }

  public NightAndMorning wish(String person, LocalDate day, Preference preference) {
    requests.add(
        Request.newBuilder().setPerson(person).setDay(day).setPreference(preference).build());
    return this;
  }

  /** Everyone is to work so many hours in a week. Each shift has eight. */
  public NightAndMorning target(int hours) {
    targetMinutes = hours * 60;
    return this;
  }

  public NightAndMorning rule(Rule rule) {
    rules.add(rule);
    return this;
  }

  public WeekInput week(LocalDate firstDay) {
    return period(firstDay, 7);
  }

  public WeekInput period(LocalDate firstDay, int length) {
    List<LocalDate> days = firstDay.datesUntil(firstDay.plusDays(length)).toList();
    List<Demand> demand = new ArrayList<>();
    for (LocalDate day : days) {
      if (day.getDayOfWeek() == DayOfWeek.MONDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY) {
        demand.add(
            Samples.demand(
                day, day.getDayOfWeek() == DayOfWeek.MONDAY ? "Morning" : night, "care", 1));
      }
    }
    Ward ward =
        Ward.newBuilder()
            .setName("W")
            .setStaff(
                Stream.of("ann", "bea", "cleo")
                    .map(
                        id ->
                            Samples.person(id)
                                .setTown("Hill")
                                .setTargetMinutes(targetMinutes)
                                .build())
                    .toList())
            .setDemand(demand)
            .setRequests(requests.stream().filter(it -> days.contains(it.getDay())).toList())
            .setRules(List.copyOf(rules))
            .setHistory(List.of())
            .setMaxQualityLoss(10)
            .build();
    Calendar calendar =
        Calendar.newBuilder(Samples.calendar())
            .setFirstDay(firstDay)
            .setDays(length == 7 ? null : length)
            .setHolidays(List.of())
            .setShifts(
                List.of(
                    Samples.shift("Morning", "07:00", "15:00", Service.ALWAYS),
                    Samples.shift(night, "23:00", "07:00", Service.ALWAYS)))
            .build();
    Hospital hospital =
        Hospital.newBuilder(Samples.hospital())
            .setName(name)
            .setCalendar(calendar)
            .setTowns(List.of(new Town("Hill", "East", 35)))
            .setFares(List.of(Samples.fare("East", "fallback", 1, SHIFT_COST / 2, 0, 1)))
            .build();
    return new WeekInput(hospital, List.of(ward));
  }

  /** Who works on a day. */
  public static List<String> on(LocalDate day, SettledWeek week) {
    return week.wards().get(0).duties().stream()
        .filter(it -> it.getDay().equals(day))
        .map(Duty::getPerson)
        .toList();
  }
}
