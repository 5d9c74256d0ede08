package org.wardline.system.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.wardline.events.Calendar;
import org.wardline.events.Demand;
import org.wardline.events.EvenLoad;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Rule;
import org.wardline.events.Service;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.Samples;

/** Two small wards whose rules bite at every join, with wishes that change from run to run. */
final class RandomHospital {
  static final LocalDate FIRST_MONDAY = LocalDate.of(2027, 1, 18);
  static final List<String> WARDS = List.of("A", "B");
  static final List<String> PEOPLE = List.of("p", "q", "r", "s");
  static final int REST_HOURS = 11;
  static final int MOST_IN_A_ROW = 3;
  static final int MOST_IN_A_WEEK = 4;
  static final int MOST_NIGHTS_IN_A_MONTH = 4;

  private static final List<Shift> SHIFTS =
      List.of(
          Samples.shift("Day", "07:00", "19:00", Service.ALWAYS),
          Samples.shift("Night", "19:00", "07:00", Service.ALWAYS));

  private RandomHospital() {}

  static WeekInput week(LocalDate firstDay, Random random) {
    Calendar calendar =
        Calendar.newBuilder(Samples.calendar())
            .setFirstDay(firstDay)
            .setTimezone("UTC")
            .setHolidays(List.of())
            .setShifts(SHIFTS)
            .build();
    Hospital hospital = Hospital.newBuilder(Samples.hospital()).setCalendar(calendar).build();
    return new WeekInput(
        hospital, WARDS.stream().map(name -> ward(name, new Week(calendar), random)).toList());
  }

  private static Ward ward(String name, Week week, Random random) {
    List<Demand> demand = new ArrayList<>();
    List<Request> requests = new ArrayList<>();
    for (Slot slot : week.slots()) {
      if (slot.shift().equals("Day") || slot.day().getDayOfWeek().getValue() % 2 == 1) {
        demand.add(Samples.demand(slot.day(), slot.shift(), "care", 1));
        requests.add(
            Request.newBuilder()
                .setPerson(PEOPLE.get(random.nextInt(PEOPLE.size())))
                .setDay(slot.day())
                .setShift(slot.shift())
                .setPreference(Preference.LIKE)
                .build());
      }
    }
    List<Person> staff =
        PEOPLE.stream()
            .map(
                id ->
                    Samples.person(id)
                        .setName(name + id)
                        .setMaxShifts(MOST_IN_A_WEEK)
                        .setTown(id.equals("s") ? null : id.equals("p") ? "Mill" : "Hill")
                        .build())
            .toList();
    List<Rule> rules =
        List.of(
            Samples.rule("min_rest_hours", REST_HOURS).build(),
            Samples.rule("max_consecutive", MOST_IN_A_ROW).build(),
            Samples.rule("max_shifts_per_month", MOST_NIGHTS_IN_A_MONTH)
                .setShifts(List.of("Night"))
                .build());
    return Ward.newBuilder()
        .setName(name)
        .setStaff(staff)
        .setDemand(demand)
        .setRequests(requests)
        .setRules(rules)
        .setHistory(List.of())
        .setMaxQualityLoss(10)
        .setEvenLoad(name.equals("A") ? EvenLoad.newBuilder().setTolerance(1).build() : null)
        .build();
  }
}
