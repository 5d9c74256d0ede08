package org.wardline.replay.audit.roster;

import static org.wardline.replay.audit.basis.Violation.require;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wardline.events.Leave;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.replay.audit.basis.Slot;
import org.wardline.replay.audit.basis.Timetable;
import org.wardline.replay.audit.basis.Violation;

/** One of a ward's staff, with their wishes, their history and the rules that bind them alone. */
final class Member {
  private static final Comparator<Slot> BY_TIME =
      Comparator.comparing(Slot::start).thenComparing(Slot::end);

  private final Person person;
  private final Timetable timetable;
  private final List<RuleInForce> rules;
  private final Map<Slot, Preference> shiftWishes = new HashMap<>();
  private final Map<LocalDate, Preference> dayWishes = new HashMap<>();
  private final Set<LocalDate> leave = new HashSet<>();
  private final List<Slot> history = new ArrayList<>();

  Member(Person person, Timetable timetable, List<RuleInForce> wardRules) {
    this.person = person;
    this.timetable = timetable;
    this.rules = wardRules.stream().filter(rule -> rule.binds().test(person)).toList();
  }

  Person person() {
    return person;
  }

  void note(Request request) {
    String shift = request.getShift();
    if (shift == null) {
      dayWishes.put(request.getDay(), request.getPreference());
    } else {
      shiftWishes.put(timetable.slot(request.getDay(), shift), request.getPreference());
    }
  }

  void note(Leave day) {
    leave.add(day.getDay());
  }

  void note(PastShift past) {
    history.add(timetable.pastSlot(past.getDay(), past.getShift()));
  }

  Judgement judge(List<Assignment> week) {
    List<Judgement> parts = new ArrayList<>();
    List<Slot> worked = new ArrayList<>(history);
    for (Assignment assignment : week) {
      parts.add(new Judgement(points(assignment), List.of()));
      worked.add(assignment.slot());
    }
    worked.sort(BY_TIME);
    for (RuleInForce rule : rules) {
      RuleChecks.OfPerson check = rule.check().ofPerson();
      if (check != null) {
        Work work = new Work(person, worked.stream().filter(rule::looksAt).toList(), timetable);
        parts.add(rule.judge(check.units(rule.rule(), work), Shortage.of(person)));
      }
    }
    return Judgement.sum(parts);
  }

  private int points(Assignment assignment) {
    Slot slot = assignment.slot();
    String id = person.getId();
    require(
        person.getTasks().contains(assignment.task()), "%s cannot do %s", id, assignment.task());
    require(!leave.contains(slot.day()), "%s is on leave on %s", id, slot.day());
    Preference allDay = dayWishes.getOrDefault(slot.day(), Preference.NEUTRAL);
    return switch (shiftWishes.getOrDefault(slot, allDay)) {
      case ASK -> 100;
      case LIKE -> 10;
      case NEUTRAL -> 0;
      case DISLIKE -> -10;
      case REFUSE -> throw new Violation(id + " refused " + slot);
    };
  }
}
