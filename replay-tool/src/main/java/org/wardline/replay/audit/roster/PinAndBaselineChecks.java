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
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Violation;

/** What one person was promised: their pins, and their part of a baseline. */
final class PinAndBaselineChecks {
  private final Person person;
  private final AuditCalendar timetable;
  private final @Nullable Baseline baseline;
  private final List<Pin> pins;
  private final List<ShiftTask> told;

  PinAndBaselineChecks(Person person, Ward ward, AuditCalendar timetable) {
    this.person = person;
    this.timetable = timetable;
    baseline = ward.getBaseline();
    pins = ward.getPins().stream().filter(pin -> pin.getPerson().equals(person.getId())).toList();
    told =
        (baseline == null ? Stream.<Duty>empty() : baseline.getDuties().stream())
            .filter(duty -> duty.getPerson().equals(person.getId()))
            .map(duty -> ShiftTask.of(duty, timetable))
            .toList();
  }

  static boolean isFrozen(AuditSlot slot, @Nullable Baseline baseline) {
    return baseline != null && slot.start().isBefore(baseline.getFrozenUntil());
  }

  boolean isFrozen(AuditSlot slot) {
    return isFrozen(slot, baseline);
  }

  RosterScore judge(List<ShiftTask> week) {
    List<RosterScore> parts = new ArrayList<>();
    for (Pin pin : pins) {
      AuditSlot slot = timetable.slot(pin.getDay(), pin.getShift());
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
      parts.add(RosterScore.scoring(-changes * baseline.getPointsPerChange() - anyChange));
    }
    return RosterScore.sum(parts);
  }

  private RosterScore judge(Pin pin, AuditSlot slot, List<ShiftTask> week) {
    List<String> tasks =
        week.stream().filter(it -> it.slot().equals(slot)).map(ShiftTask::task).toList();
    String task = pin.getTask();
    if (task != null && !tasks.stream().allMatch(task::equals)) {
      throw new Violation(person.getId() + " is pinned to " + task + " on " + slot);
    }
    Shortage place = new Shortage(slot.day(), slot.shift(), null, person.getId(), 0);
    return RosterScore.ofFloor(tasks.isEmpty() ? 1 : 0, pin.getWeight(), place);
  }

  private Map<ShiftTask, Long> frozen(List<ShiftTask> week) {
    return week.stream()
        .filter(it -> isFrozen(it.slot()))
        .collect(groupingBy(it -> it, counting()));
  }

  private static long lacking(List<ShiftTask> one, List<ShiftTask> other) {
    return one.stream()
        .filter(mine -> other.stream().noneMatch(it -> it.slot().equals(mine.slot())))
        .count();
  }
}
