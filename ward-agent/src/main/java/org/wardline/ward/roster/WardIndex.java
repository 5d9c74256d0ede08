package org.wardline.ward.roster;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.wardline.events.Calendar;
import org.wardline.events.Demand;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Shift;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Slot;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.rules.Timetable;

/** Translates between a ward's names and dates and the model's numbers. */
final class WardIndex {
  private final Ward ward;
  private final Calendar calendar;
  private final Week week;
  private final Timetable times;
  private final List<String> tasks;
  private final Map<String, Integer> people = new HashMap<>();
  private final Map<String, List<PastShift>> history = new HashMap<>();

  WardIndex(Calendar calendar, Ward ward) {
    this.ward = ward;
    this.calendar = calendar;
    week = new Week(calendar);
    times =
        new Timetable(
            shifts(),
            week.slots().stream().mapToLong(slot -> slot.start().getEpochSecond()).toArray(),
            week.slots().stream().mapToLong(slot -> slot.end().getEpochSecond()).toArray());
    tasks = ward.getDemand().stream().map(Demand::getTask).distinct().toList();
    ward.getStaff().forEach(person -> people.put(person.getId(), people.size()));
    for (PastShift shift : ward.getHistory()) {
      history.computeIfAbsent(shift.getPerson(), id -> new ArrayList<>()).add(shift);
    }
  }

  Ward ward() {
    return ward;
  }

  List<Person> staff() {
    return ward.getStaff();
  }

  int person(String id) {
    Integer person = people.get(id);
    if (person == null) {
      throw new IllegalArgumentException("Ward " + ward.getName() + " has nobody with id " + id);
    }
    return person;
  }

  /** The tasks that the demand names, in the model's order. */
  List<String> tasks() {
    return tasks;
  }

  int shifts() {
    return calendar.getShifts().size();
  }

  long shiftBits(Predicate<String> chosen) {
    long bits = 0;
    for (int shift = 0; shift < shifts(); shift++) {
      bits |= chosen.test(calendar.getShifts().get(shift).getName()) ? 1L << shift : 0;
    }
    return bits;
  }

  LocalDate date(int day) {
    return calendar.getFirstDay().plusDays(day);
  }

  List<Slot> slots() {
    return week.slots();
  }

  int slot(LocalDate day, String shift) {
    return week.slot(day, shift).index();
  }

  Timetable times() {
    return times;
  }

  Past past(int person, Predicate<PastShift> chosen) {
    List<Past.Worked> worked = new ArrayList<>();
    for (PastShift past : history.getOrDefault(staff().get(person).getId(), List.of())) {
      LocalDate day = past.getDay();
      int daysAgo = (int) ChronoUnit.DAYS.between(day, calendar.getFirstDay());
      if (daysAgo > 0 && chosen.test(past)) {
        Shift shift = calendar.getShifts().get(slot(date(0), past.getShift()));
        worked.add(new Past.Worked(daysAgo, week.start(day, shift), week.end(day, shift)));
      }
    }
    return new Past(worked);
  }
}
