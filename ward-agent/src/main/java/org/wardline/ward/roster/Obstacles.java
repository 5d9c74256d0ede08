package org.wardline.ward.roster;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.events.Preference;
import org.wardline.negotiation.week.Slot;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Crew;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.PersonRule;
import org.wardline.ward.compile.AbsentPeople;
import org.wardline.ward.compile.Decisions;
import org.wardline.ward.compile.WardIndex;

/** Says what keeps people off shifts, with the rest of a roster as it stands. */
final class Obstacles {
  static final String FREE = "Free";

  private static final int MOST_NAMES = 40;

  private final WardIndex ward;
  private final Model model;
  private final long[][] schedules;
  private final Decisions decisions;
  private final AbsentPeople absent;

  Obstacles(WardIndex ward, Model model, long[][] schedules) {
    this.ward = ward;
    this.model = model;
    this.schedules = schedules;
    decisions = new Decisions(ward);
    absent = new AbsentPeople(ward);
  }

  /** Such as "On leave: Ann. Stopped by max_shifts 5: Bob, Cat." */
  String ofPeople(List<Integer> people, int slot) {
    return list(people, person -> of(person, slot), person -> ward.staff().get(person).getName());
  }

  /** The same for the slots that would bring one person nearer to a floor. */
  String ofSlots(int person, PersonRule floor) {
    int missing = floor.units(schedules[person]);
    List<Slot> helpful =
        ward.slots().stream()
            .filter(slot -> !model.posts(slot.index()).isEmpty())
            .filter(slot -> !model.works(schedules[person], slot.index()))
            .filter(slot -> floor.units(with(person, slot.index())) < missing)
            .toList();
    return helpful.isEmpty()
        ? "No one further shift in the demand would mend it."
        : list(
            helpful,
            slot -> of(person, slot.index()),
            slot -> slot.day() + " " + ward.label(slot.shift()));
  }

  String of(int person, int slot) {
    if (model.works(schedules[person], slot)) {
      return "Already on this shift";
    }
    Optional<String> bar =
        ward.withOtherPart(slot).stream().flatMap(part -> bar(person, part).stream()).findFirst();
    if (bar.isPresent()) {
      return bar.get();
    }
    long[][] joined = schedules.clone();
    joined[person] = with(person, slot);
    Crew before = Crew.of(model, schedules, slot);
    Crew after = Crew.of(model, joined, slot);
    Stream<String> own =
        model.constraints(person).stream()
            .filter(it -> it.penalty().isHard())
            .filter(it -> it.rule().units(joined[person]) > it.rule().units(schedules[person]))
            .map(Constraint::label);
    Stream<String> shared =
        model.crewRules(slot).stream()
            .filter(rule -> rule.penalty().isHard() && after.units(rule) > before.units(rule))
            .map(CrewRule::label);
    String rules = Stream.concat(own, shared).distinct().collect(joining(" and "));
    if (!rules.isEmpty()) {
      return "Stopped by " + rules;
    }
    return after.evaluate().breaches() > 0 ? "No place left" : FREE;
  }

  /** What keeps the person off the slot, whatever else they work. */
  private Optional<String> bar(int person, int slot) {
    if (!ward.contract(person).isEmployed(ward.slots().get(slot).day())) {
      return Optional.of("Not employed on that day");
    }
    if (ward.isOnLeave(person, slot / model.shifts())) {
      return Optional.of("On leave");
    }
    if (ward.wish(person, slot) == Preference.REFUSE) {
      return Optional.of("Refused");
    }
    if (ward.runsIntoLeave(person, slot)) {
      return Optional.of("On leave on the day that it ends");
    }
    if (decisions.isTakenOff(person, slot)) {
      return Optional.of("Taken off by an edit");
    }
    if (ward.isKeptOff(person, slot)) {
      return Optional.of("Shared with another ward");
    }
    if (absent.runsIntoAbsence(person, slot)) {
      return Optional.of("Absent on the day that it ends");
    }
    return model.mayWork(person, slot)
        ? Optional.empty()
        : Optional.of("No demand for their tasks");
  }

  /** The person's schedule with the slot, and with its other part if it has one. */
  long[] with(int person, int slot) {
    long[] schedule = schedules[person].clone();
    for (int part : ward.withOtherPart(slot)) {
      if (!model.works(schedule, part)) {
        model.toggle(schedule, part);
      }
    }
    return schedule;
  }

  private static <T> String list(
      List<T> items, Function<T, String> obstacle, Function<T, String> name) {
    Map<String, List<String>> stopped = new LinkedHashMap<>();
    for (T item : items) {
      stopped.computeIfAbsent(obstacle.apply(item), any -> new ArrayList<>()).add(name.apply(item));
    }
    return stopped.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + some(entry.getValue()) + ".")
        .collect(joining(" "));
  }

  private static String some(List<String> names) {
    int more = names.size() - MOST_NAMES;
    return more <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MOST_NAMES)) + " and " + more + " more";
  }
}
