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

/** Checks one person's pins, and their part of a baseline. */
final class PinAndBaselineChecks {
  private final Person person;
  private final AuditCalendar calendar;
  private final @Nullable Baseline baseline;
  private final List<Pin> pins;
  private final List<AuditPost> baselineDuties;

  PinAndBaselineChecks(Person person, Ward ward, AuditCalendar calendar) {
    this.person = person;
    this.calendar = calendar;
    baseline = ward.getBaseline();
    pins = ward.getPins().stream().filter(pin -> pin.getPerson().equals(person.getId())).toList();
    baselineDuties =
        (baseline == null ? Stream.<Duty>empty() : baseline.getDuties().stream())
            .filter(duty -> duty.getPerson().equals(person.getId()))
            .map(duty -> AuditPost.of(duty, calendar))
            .toList();
  }

  static boolean isFrozen(AuditSlot slot, @Nullable Baseline baseline) {
    return baseline != null && slot.start().isBefore(baseline.getFrozenUntil());
  }

  boolean isFrozen(AuditSlot slot) {
    return isFrozen(slot, baseline);
  }

  ScoreAndGaps evaluate(List<AuditPost> duties) {
    List<ScoreAndGaps> parts = new ArrayList<>();
    for (Pin pin : pins) {
      AuditSlot slot = calendar.slot(pin.getDay(), pin.getShift());
      if (!isFrozen(slot)) {
        parts.add(evaluate(pin, slot, duties));
      }
    }
    if (baseline != null) {
      require(
          frozen(duties).equals(frozen(baselineDuties)),
          "it changes what %s has worked already",
          person.getId());
      long changes = lacking(duties, baselineDuties) + lacking(baselineDuties, duties);
      long anyChange = changes > 0 ? baseline.getPointsPerPerson() : 0;
      parts.add(ScoreAndGaps.scoring(-changes * baseline.getPointsPerChange() - anyChange));
    }
    return ScoreAndGaps.sum(parts);
  }

  private ScoreAndGaps evaluate(Pin pin, AuditSlot slot, List<AuditPost> duties) {
    List<String> tasks =
        duties.stream().filter(it -> it.slot().equals(slot)).map(AuditPost::task).toList();
    String task = pin.getTask();
    if (task != null && !tasks.stream().allMatch(task::equals)) {
      throw new Violation(person.getId() + " is pinned to " + task + " on " + slot);
    }
    AuditGap gap = new AuditGap(slot.day(), slot.shift(), null, person.getId(), 0);
    return ScoreAndGaps.ofFloor(tasks.isEmpty() ? 1 : 0, pin.getWeight(), gap);
  }

  private Map<AuditPost, Long> frozen(List<AuditPost> duties) {
    return duties.stream()
        .filter(it -> isFrozen(it.slot()))
        .collect(groupingBy(it -> it, counting()));
  }

  private static long lacking(List<AuditPost> one, List<AuditPost> other) {
    return one.stream()
        .filter(mine -> other.stream().noneMatch(it -> it.slot().equals(mine.slot())))
        .count();
  }
}
