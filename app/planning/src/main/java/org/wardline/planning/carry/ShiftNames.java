package org.wardline.planning.carry;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wardline.events.Hospital;
import org.wardline.events.MovedShifts;
import org.wardline.events.PastShift;
import org.wardline.events.Shift;
import org.wardline.planning.week.SettledWeek;

/** What this week calls another plan's shifts. A shift that was renamed is known by its hours. */
final class ShiftNames {
  private final Map<String, String> now = new HashMap<>();

  ShiftNames(Hospital hospital, SettledWeek other) {
    List<Shift> shifts = hospital.getCalendar().getShifts();
    for (Shift then : other.hospital().getCalendar().getShifts()) {
      shifts.stream()
          .filter(it -> it.getName().equals(then.getName()))
          .findFirst()
          .or(
              () ->
                  shifts.stream()
                      .filter(
                          it ->
                              it.getStart().equals(then.getStart())
                                  && it.getEnd().equals(then.getEnd()))
                      .findFirst())
          .ifPresent(it -> now.put(then.getName(), it.getName()));
    }
  }

  /** Empty if this week has no such shift. */
  Optional<String> of(String then) {
    return Optional.ofNullable(now.get(then));
  }

  /** A shift that is gone keeps its name, since it still counts among all shifts. */
  MovedShifts renamed(MovedShifts then) {
    return MovedShifts.newBuilder(then)
        .setShift(of(then.getShift()).orElse(then.getShift()))
        .build();
  }

  Stream<PastShift> worked(String person, LocalDate day, String then) {
    return of(then).map(shift -> new PastShift(person, day, shift)).stream();
  }
}
