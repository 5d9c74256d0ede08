package org.wardline.reports.office;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.wardline.events.Person;
import org.wardline.events.RosterReplaced;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.view.ShiftKind;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WeekView;
import org.wardline.reports.view.WorkedShift;

/**
 * Whose calendar file it is. It is the same from each of a shared person's wards.
 *
 * @param ward the first of the person's wards, which is part of every entry's id
 * @param shifts in all the person's wards, in order of time
 * @param kinds the kinds of shift that the person could have, or had in the plans that are replaced
 * @param formerWards the first wards that the person had in those plans, where they were others
 */
record CalendarOwner(
    String ward,
    Person person,
    List<WorkedShift> shifts,
    Set<ShiftKind> kinds,
    Set<String> formerWards) {
  static CalendarOwner of(WeekView week, WardRoster roster, Person person) {
    List<String> names = WardWeek.wardsOf(roster.name(), person);
    List<WorkedShift> shifts = new ArrayList<>();
    Set<String> possible = new HashSet<>();
    for (WardRoster ward : week.wards().stream().filter(it -> names.contains(it.name())).toList()) {
      ward.rows().stream()
          .filter(row -> row.person().getId().equals(person.getId()))
          .forEach(row -> shifts.addAll(row.workedShifts()));
      ward.cover().forEach(cover -> possible.add(cover.shift().getName()));
    }
    shifts.sort(Comparator.comparingInt(worked -> worked.slot().index()));
    Set<String> formerWards = new TreeSet<>();
    for (RosterReplaced earlier : week.earlierRosters()) {
      earlier.getStaff().stream()
          .filter(it -> it.getId().equals(person.getId()))
          .map(it -> WardWeek.wardsOf(earlier.getWard(), it))
          .filter(then -> !Collections.disjoint(then, names))
          .forEach(
              then -> {
                formerWards.add(then.get(0));
                earlier.getDuties().stream()
                    .filter(it -> it.getPerson().equals(person.getId()))
                    .forEach(it -> possible.add(it.getShift()));
              });
    }
    formerWards.remove(names.get(0));
    Set<ShiftKind> kinds = EnumSet.of(ShiftKind.ORDINARY);
    week.run().hospital().getCalendar().getShifts().stream()
        .filter(it -> possible.contains(it.getName()))
        .map(ShiftKind::of)
        .forEach(kinds::add);
    return new CalendarOwner(names.get(0), person, shifts, kinds, formerWards);
  }
}
