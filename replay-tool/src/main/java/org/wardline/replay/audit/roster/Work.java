package org.wardline.replay.audit.roster;

import java.time.LocalDate;
import java.util.List;
import org.wardline.events.Person;
import org.wardline.replay.audit.basis.Slot;
import org.wardline.replay.audit.basis.Timetable;

/**
 * One person's work, as one rule sees it.
 *
 * @param shifts those that the rule looks at, history included, in order of time
 */
record Work(Person person, List<Slot> shifts, Timetable timetable) {
  boolean isThisWeek(LocalDate day) {
    return !day.isBefore(timetable.firstDay());
  }

  List<Slot> thisWeek() {
    return shifts.stream().filter(slot -> isThisWeek(slot.day())).toList();
  }

  /** The dates of the shifts, each once and in order. */
  List<LocalDate> days() {
    return shifts.stream().map(Slot::day).distinct().sorted().toList();
  }
}
