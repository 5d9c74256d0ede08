package org.wardline.replay.audit.roster;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.wardline.replay.audit.basis.Violation.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Baseline;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.Slot;
import org.wardline.replay.audit.basis.Timetable;
import org.wardline.replay.audit.basis.Violation;

/** What one person was promised: their pins, and their part of a baseline. */
final class Promises {
  private final Person person;
  private final Timetable timetable;
  private final @Nullable Baseline baseline;
  private final List<Pin> pins;
  private final List<Assignment> told;

  Promises(Person person, Ward ward, Timetable timetable) {
    this.person = person;
    this.timetable = timetable;
    baseline = ward.getBaseline();
    pins = ward.getPins().stream().filter(pin -> pin.getPerson().equals(person.getId())).toList();
    told =
        (baseline == null ? Stream.<Duty>empty() : baseline.getDuties().stream())
            .filter(duty -> duty.getPerson().equals(person.getId()))
            .map(duty -> Assignment.of(duty, timetable))
            .toList();
  }

  static boolean isFrozen(Slot slot, @Nullable Baseline baseline) {
    return baseline != null && slot.start().isBefore(baseline.getFrozenUntil());
  }

  boolean isFrozen(Slot slot) {
    return isFrozen(slot, baseline);
  }

  Judgement judge(List<Assignment> week) {
    List<Judgement> parts = new ArrayList<>();
    for (Pin pin : pins) {
      Slot slot = timetable.slot(pin.getDay(), pin.getShift());
      if (!isFrozen(slot)) {
        parts.add(judge(pin, slot, week));
      }
    }
    if (baseline != null) {
      require(
          frozen(week).equals(frozen(told)),
          "it changes what %s has worked already",
          person.getId());
      long changes = lacking(week, told) + lacking(told, week);
      long anyChange = changes > 0 ? baseline.getPointsPerPerson() : 0;
      parts.add(Judgement.scoring(-changes * baseline.getPointsPerChange() - anyChange));
    }
    return Judgement.sum(parts);
  }

  private Judgement judge(Pin pin, Slot slot, List<Assignment> week) {
    List<String> tasks =
        week.stream().filter(it -> it.slot().equals(slot)).map(Assignment::task).toList();
    String task = pin.getTask();
    if (task != null && !tasks.stream().allMatch(task::equals)) {
      throw new Violation(person.getId() + " is pinned to " + task + " on " + slot);
    }
    Shortage place = new Shortage(slot.day(), slot.shift(), null, person.getId(), 0);
    return Judgement.ofFloor(tasks.isEmpty() ? 1 : 0, pin.getWeight(), place);
  }

  private Map<Assignment, Long> frozen(List<Assignment> week) {
    return week.stream()
        .filter(it -> isFrozen(it.slot()))
        .collect(groupingBy(it -> it, counting()));
  }

  private static long lacking(List<Assignment> one, List<Assignment> other) {
    return one.stream()
        .filter(mine -> other.stream().noneMatch(it -> it.slot().equals(mine.slot())))
        .count();
  }
}
