package org.wardline.files.ward;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.wardline.events.Leave;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.files.value.DateSpan;

/** What a ward's people have said about their days, with their leave, which goes before it. */
final class StaffWishes {
  /** Stands for a shift where the whole day is meant. */
  static final String WHOLE_DAY = "";

  private final List<String> shifts;
  private final Set<String> used;
  private final boolean leaveTakesWholeDay;
  private final Map<PersonDay, Map<String, Preference>> preferences =
      new TreeMap<>(PersonDay.ORDER);
  private final Map<PersonDay, Set<String>> leave = new TreeMap<>(PersonDay.ORDER);

  /** {@code used} are those of the ward's {@code shifts} for which it has demand. */
  StaffWishes(Collection<String> shifts, Set<String> used, boolean leaveTakesWholeDay) {
    this.shifts = List.copyOf(shifts);
    this.used = used;
    this.leaveTakesWholeDay = leaveTakesWholeDay;
  }

  List<String> shifts() {
    return shifts;
  }

  void put(PersonDay day, String shift, Preference preference) {
    preferences.computeIfAbsent(day, key -> new HashMap<>()).put(shift, preference);
  }

  void addLeave(PersonDay day, String shift) {
    Set<String> away = leave.computeIfAbsent(day, key -> new HashSet<>());
    away.add(shift);
    // A grid with a column for each shift has no other way to show a day of leave.
    boolean fromAll = away.containsAll(shifts) || (away.size() > 1 && away.containsAll(used));
    if (leaveTakesWholeDay || fromAll) {
      away.add(WHOLE_DAY);
    }
  }

  boolean isOnLeave(PersonDay day, String shift) {
    Set<String> away = leave.getOrDefault(day, Set.of());
    return away.contains(WHOLE_DAY) || away.contains(shift);
  }

  boolean refuses(PersonDay day, String shift) {
    return preference(day, shift) == Preference.REFUSE;
  }

  private Preference preference(PersonDay day, String shift) {
    return isOnLeave(day, shift)
        ? Preference.REFUSE
        : preferences.getOrDefault(day, Map.of()).getOrDefault(shift, Preference.NEUTRAL);
  }

  /** Takes over someone's leave and refusals from another of their wards, shift by label. */
  void respect(StaffWishes other, String person) {
    for (PersonDay day : other.days().stream().filter(it -> it.person().equals(person)).toList()) {
      if (other.isOnLeave(day, WHOLE_DAY)) {
        addLeave(day, WHOLE_DAY);
      }
      boolean allDay = other.shifts.stream().allMatch(shift -> other.refuses(day, shift));
      shifts.stream()
          .filter(shift -> allDay || other.refuses(day, shift))
          .forEach(shift -> put(day, shift, Preference.REFUSE));
    }
  }

  private Set<PersonDay> days() {
    Set<PersonDay> days = new TreeSet<>(PersonDay.ORDER);
    days.addAll(preferences.keySet());
    days.addAll(leave.keySet());
    return days;
  }

  List<Request> requests(DateSpan span) {
    List<Request> requests = new ArrayList<>();
    for (PersonDay day : days()) {
      if (span.contains(day.date())) {
        Map<String, Preference> byShift = new LinkedHashMap<>();
        shifts.forEach(shift -> byShift.put(shift, preference(day, shift)));
        requests.addAll(RequestsTable.canonical(day.person(), day.date(), byShift));
      }
    }
    return requests;
  }

  /** The whole days of leave. */
  List<Leave> leave(DateSpan span) {
    return leave.keySet().stream()
        .filter(day -> span.contains(day.date()) && isOnLeave(day, WHOLE_DAY))
        .map(day -> new Leave(day.person(), day.date()))
        .toList();
  }
}
