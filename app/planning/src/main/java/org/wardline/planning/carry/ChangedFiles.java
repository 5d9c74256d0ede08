package org.wardline.planning.carry;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wardline.events.Calendar;
import org.wardline.events.Hospital;
import org.wardline.events.Leave;
import org.wardline.events.Person;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.week.SettledWeek;

/** Fits a hospital's files, as they now are, to a plan whose past must stay. */
public final class ChangedFiles {
  private ChangedFiles() {}

  /** The first thing that the files have changed, and that the plan's past depends on. */
  public static Optional<String> lost(WeekInput files, SettledWeek plan) {
    Hospital was = plan.hospital();
    Hospital now = files.hospital();
    Calendar sameDays =
        Calendar.newBuilder(now.getCalendar())
            .setFirstDay(was.getCalendar().getFirstDay())
            .setDays(was.getCalendar().getDays())
            .build();
    List<String> lost = new ArrayList<>();
    if (!now.getName().equals(was.getName())) {
      lost.add("the hospital's name, " + was.getName());
    }
    if (!now.getCurrency().equals(was.getCurrency())) {
      lost.add("the currency");
    }
    if (!new Week(sameDays).slots().equals(plan.week().slots())) {
      lost.add("the shifts, their times, and the days on which they have transport");
    }
    was.getTowns().stream()
        .filter(
            town ->
                now.getTowns().stream()
                    .noneMatch(
                        it ->
                            it.getName().equals(town.getName())
                                && it.getLine().equals(town.getLine())))
        .forEach(town -> lost.add("the town " + town.getName() + " on line " + town.getLine()));
    was.getFares().stream()
        .filter(
            fare -> now.getFares().stream().noneMatch(it -> it.getLine().equals(fare.getLine())))
        .forEach(fare -> lost.add("fares for line " + fare.getLine()));
    plan.wards().stream()
        .filter(ward -> files.wards().stream().noneMatch(it -> it.getName().equals(ward.name())))
        .forEach(ward -> lost.add("the ward " + ward.name()));
    return lost.stream().findFirst();
  }

  /** Whoever has left the staff table stays, on leave, since their past shifts and rides do. */
  public static Ward withFormerStaff(Ward stated, Ward earlier, List<LocalDate> days) {
    Set<String> staying = stated.getStaff().stream().map(Person::getId).collect(toSet());
    List<Person> staff = new ArrayList<>(stated.getStaff());
    List<Leave> leave = new ArrayList<>(stated.getLeave());
    for (Person person : earlier.getStaff()) {
      if (!staying.contains(person.getId())) {
        staff.add(person);
        days.forEach(day -> leave.add(new Leave(person.getId(), day)));
      }
    }
    return Ward.newBuilder(stated).setStaff(staff).setLeave(leave).build();
  }
}
