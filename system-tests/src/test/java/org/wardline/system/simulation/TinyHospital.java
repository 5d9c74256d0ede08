package org.wardline.system.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.wardline.events.Calendar;
import org.wardline.events.Demand;
import org.wardline.events.Fare;
import org.wardline.events.GiraSettings;
import org.wardline.events.Hospital;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Service;
import org.wardline.events.Town;
import org.wardline.events.VehicleLimit;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.Samples;

/** A random hospital that negotiates in milliseconds, but has something to negotiate. */
final class TinyHospital {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
  private static final List<String> SHIFTS = List.of("Day", "Night");
  private static final List<Preference> WISHES = List.of(Preference.values());
  private static final List<Town> TOWNS =
      List.of(
          new Town("Upper", "North", 30),
          new Town("Lower", "North", 20),
          new Town("Shore", "South", 25));

  private TinyHospital() {}

  /** Every third hospital has a ward that solves with GIRA, and a line that sends one vehicle. */
  static WeekInput generate(long seed) {
    Random random = new Random(seed);
    List<Ward> wards = new ArrayList<>();
    for (int number = 1; number <= 4; number++) {
      wards.add(ward("W" + number, random));
    }
    if (seed % 3 != 1) {
      return new WeekInput(hospital().build(), wards);
    }
    wards.set(0, Ward.newBuilder(wards.get(0)).setGira(new GiraSettings(10, 10, 2.0)).build());
    return new WeekInput(
        hospital().setVehicleLimits(List.of(new VehicleLimit("North", 1))).build(), wards);
  }

  /** One nurse now works in W1, W2 and W3, and another in W3 and W4. */
  static WeekInput withSharedNurses(WeekInput week) {
    return sharing(
        sharing(week, "pool-1", List.of("W1", "W2", "W3")), "pool-2", List.of("W3", "W4"));
  }

  private static WeekInput sharing(WeekInput week, String id, List<String> wards) {
    Person nurse = Person.newBuilder(person(id, new Random(0))).setTown("Upper").build();
    return week.withEachWard(
        ward -> {
          List<String> others = wards.stream().filter(it -> !it.equals(ward.getName())).toList();
          List<Person> staff = new ArrayList<>(ward.getStaff());
          if (others.size() < wards.size()) {
            staff.add(Person.newBuilder(nurse).setOtherWards(others).build());
          }
          return Ward.newBuilder(ward).setStaff(staff).build();
        });
  }

  static WeekInput onOneLine(WeekInput week) {
    List<Town> towns =
        TOWNS.stream().map(it -> Town.newBuilder(it).setLine("North").build()).toList();
    return new WeekInput(
        Hospital.newBuilder(week.hospital()).setTowns(towns).build(), week.wards());
  }

  private static Hospital.Builder hospital() {
    List<Fare> fares = new ArrayList<>();
    for (String line : List.of("North", "South")) {
      fares.add(Samples.fare(line, "taxi", 4, 15_035, 2_000, 2));
      fares.add(Samples.fare(line, "fallback", 1, 9_990, 2_000, 1));
    }
    Calendar calendar =
        Calendar.newBuilder()
            .setFirstDay(MONDAY)
            .setTimezone("Europe/London")
            .setWeekend(List.of())
            .setHolidays(List.of())
            .setShifts(
                List.of(
                    Samples.shift("Day", "07:00", "19:00", Service.ALWAYS),
                    Samples.shift("Night", "19:00", "07:00", Service.ALWAYS)))
            .build();
    return Hospital.newBuilder()
        .setName("Tiny")
        .setCalendar(calendar)
        .setCurrency("GBP")
        .setMinPassengers(3)
        .setPointPrice(100_000)
        .setTowns(TOWNS)
        .setFares(fares);
  }

  private static Ward ward(String name, Random random) {
    List<Person> staff =
        IntStream.range(0, 6).mapToObj(n -> person(name + "-" + n, random)).toList();
    List<Demand> demand = new ArrayList<>();
    List<Request> requests = new ArrayList<>();
    for (LocalDate day : MONDAY.datesUntil(MONDAY.plusDays(7)).toList()) {
      for (String shift : SHIFTS) {
        demand.add(Samples.demand(day, shift, "care", 1));
        requests.add(
            Request.newBuilder()
                .setPerson(staff.get(random.nextInt(staff.size())).getId())
                .setDay(day)
                .setShift(shift)
                .setPreference(WISHES.get(random.nextInt(WISHES.size())))
                .build());
      }
    }

    return Ward.newBuilder()
        .setName(name)
        .setStaff(staff)
        .setDemand(demand)
        .setRequests(requests)
        .setRules(List.of(Samples.rule("min_rest_hours", 11).build()))
        .setHistory(List.of())
        .setMaxQualityLoss(10)
        .build();
  }

  private static Person person(String id, Random random) {
    int home = random.nextInt(TOWNS.size() + 2);
    return Samples.person(id)
        .setTown(home < TOWNS.size() ? TOWNS.get(home).getName() : null)
        .setMinShifts(2)
        .setMaxShifts(4)
        .build();
  }
}
