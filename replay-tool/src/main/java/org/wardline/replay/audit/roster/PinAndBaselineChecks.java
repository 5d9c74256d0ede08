package org.wardline.replay.audit.roster;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.wardline.replay.audit.basis.Violation.require;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Baseline;
import org.wardline.events.Duty;
import org.wardline.events.Edit;
import org.wardline.events.Person;
import org.wardline.events.Pin;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;

/** Checks one person's pins, edits and overridden duties, and their part of a baseline. */
final class PinAndBaselineChecks {
  // The uncovered places that it is worth to miss each.
  private static final int PIN = 7;
  private static final int EDIT = 22;
  private static final int OVERRIDDEN_DUTY = 67;

  /** A slot that the person is to work. */
  private record Wanted(AuditSlot slot, @Nullable Integer weight, int places) {}

  private final Person person;
  private final PlannedDays days;
  private final @Nullable Baseline baseline;
  private final List<AuditPost> baselineDuties;
  private final List<Wanted> wanted = new ArrayList<>();
  private final Set<AuditSlot> takenOff = new HashSet<>();
  private final Map<AuditSlot, String> tasks = new HashMap<>();

  /** The slots that an edit or an override puts the person on. */
  private final Set<AuditSlot> putOn = new HashSet<>();

  PinAndBaselineChecks(
      Person person, Ward ward, AuditCalendar calendar, PlannedDays days, WardDecisions decisions) {
    this.person = person;
    this.days = days;
    baseline = ward.getBaseline();
    baselineDuties = own(baseline == null ? List.of() : baseline.getDuties(), calendar);
    for (Pin pin : ward.getPins()) {
      AuditSlot slot = calendar.slot(pin.getDay(), pin.getShift());
      if (pin.getPerson().equals(person.getId()) && days.isOpen(slot)) {
        want(new Wanted(slot, pin.getWeight(), PIN), pin.getTask());
      }
    }
    for (Edit edit : decisions.editsOf(person)) {
      AuditSlot slot = calendar.slot(edit.getDay(), edit.getShift());
      if (edit.getWorks()) {
        decide(slot, edit.getTask(), EDIT);
      } else {
        lift(slot);
        takenOff.add(slot);
      }
    }
    own(decisions.overridden(), calendar)
        .forEach(post -> decide(post.slot(), post.task(), OVERRIDDEN_DUTY));
  }

  private List<AuditPost> own(List<Duty> duties, AuditCalendar calendar) {
    return duties.stream()
        .filter(duty -> duty.getPerson().equals(person.getId()))
        .map(duty -> AuditPost.of(duty, calendar))
        .toList();
  }

  private void decide(AuditSlot slot, @Nullable String task, int places) {
    lift(slot);
    want(new Wanted(slot, null, places), task);
    putOn.add(slot);
  }

  private void lift(AuditSlot slot) {
    wanted.removeIf(it -> it.slot().equals(slot));
  }

  private void want(Wanted pin, @Nullable String task) {
    wanted.add(pin);
    if (task != null) {
      tasks.put(pin.slot(), task);
    }
  }

  /** Whether neither the baseline nor a pin, an edit or an override has the person on the slot. */
  boolean isUnasked(AuditSlot slot) {
    return Stream.concat(
            baselineDuties.stream().map(AuditPost::slot), wanted.stream().map(Wanted::slot))
        .noneMatch(slot::equals);
  }

  ScoreAndGaps evaluate(List<AuditPost> duties) {
    String id = person.getId();
    for (AuditPost post : duties) {
      require(!takenOff.contains(post.slot()), "an edit takes %s off %s", id, post.slot());
      String task = tasks.getOrDefault(post.slot(), post.task());
      require(task.equals(post.task()), "%s is pinned to %s on %s", id, task, post.slot());
    }
    List<ScoreAndGaps> parts = new ArrayList<>();
    for (Wanted pin : wanted) {
      if (duties.stream().noneMatch(it -> it.slot().equals(pin.slot()))) {
        AuditGap gap = new AuditGap(pin.slot().day(), pin.slot().shift(), null, id, 0);
        parts.add(ScoreAndGaps.ofMissedPin(pin.weight(), gap, pin.places()));
      }
    }
    if (baseline != null) {
      require(
          frozen(duties).equals(frozen(baselineDuties)),
          "it changes what %s has worked already",
          id);
      long changes = lacking(duties, baselineDuties) + lacking(baselineDuties, duties);
      long anyChange = changes > 0 ? baseline.getPointsPerPerson() : 0;
      parts.add(ScoreAndGaps.scoring(-changes * baseline.getPointsPerChange() - anyChange));
    }
    return ScoreAndGaps.sum(parts);
  }

  /** Objects unless the duties are those of the baseline, less leave, with the edits applied. */
  void requireEditsOnly(List<AuditPost> duties, Predicate<LocalDate> onLeave) {
    Map<AuditSlot, List<String>> due = new HashMap<>();
    for (AuditPost post : baselineDuties) {
      AuditSlot slot = post.slot();
      if (days.isOpen(slot)
          && !takenOff.contains(slot)
          && (putOn.contains(slot) || !onLeave.test(slot.day()))) {
        due.put(slot, List.of(post.task()));
      }
    }
    for (AuditSlot slot : putOn) {
      if (tasks.containsKey(slot)) {
        due.put(slot, List.of(tasks.get(slot)));
      } else if (!person.getTasks().isEmpty()) {
        due.putIfAbsent(slot, person.getTasks());
      }
    }
    for (AuditPost post : duties) {
      List<String> allowed = requireNonNullElse(due.remove(post.slot()), List.of());
      require(
          days.isFrozen(post.slot()) || allowed.contains(post.task()),
          "no edit gives %s the task %s on %s",
          person.getId(),
          post.task(),
          post.slot());
    }
    require(due.isEmpty(), "no edit takes %s off %s", person.getId(), due.keySet());
  }

  private Map<AuditPost, Long> frozen(List<AuditPost> duties) {
    return duties.stream()
        .filter(it -> days.isFrozen(it.slot()))
        .collect(groupingBy(it -> it, counting()));
  }

  private static long lacking(List<AuditPost> one, List<AuditPost> other) {
    return one.stream()
        .filter(mine -> other.stream().noneMatch(it -> it.slot().equals(mine.slot())))
        .count();
  }
}
