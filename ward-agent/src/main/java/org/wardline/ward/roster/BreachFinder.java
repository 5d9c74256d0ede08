package org.wardline.ward.roster;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Baseline;
import org.wardline.events.Duty;
import org.wardline.events.Facts;
import org.wardline.events.Hospital;
import org.wardline.events.OtherPlans;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.RuleOverride;
import org.wardline.events.Ward;
import org.wardline.negotiation.week.Slot;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Crew;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Penalty;
import org.wardline.ward.compile.BuiltInRule;
import org.wardline.ward.compile.Decisions;
import org.wardline.ward.compile.EditedBaseline;
import org.wardline.ward.compile.RuleLabel;
import org.wardline.ward.compile.WardIndex;

/**
 * Finds what an edited roster breaks. It learns which shifts take part in a breach by leaving them
 * out one at a time, so it needs to know nothing of any rule.
 */
final class BreachFinder {
  private final Hospital hospital;
  private final Ward ward;
  private final WardIndex index;
  private final EditedBaseline edited;
  private final List<Breach> found = new ArrayList<>();

  /** The units broken, by the label of each row, of one person or of one crew. */
  private interface Judge {
    Map<String, Integer> broken(Model model, long[][] schedules);
  }

  BreachFinder(Hospital hospital, Ward ward) {
    this.hospital = hospital;
    this.ward = ward;
    index = new WardIndex(hospital, ward);
    edited = new EditedBaseline(index);
  }

  List<Breach> find() {
    Decisions decisions = new Decisions(index);
    for (Duty duty : edited.duties()) {
      decisions
          .forbidding(index.person(duty.getPerson()), index.slot(duty), duty.getTask())
          .forEach(rule -> add(rule, List.of(duty)));
    }
    edited.overfullPosts().forEach(duties -> add(BuiltInRule.DEMAND, duties));
    Model model = WardProblem.of(hospital, ward).model();
    long[][] schedules = index.schedulesToCome(edited.duties());
    for (Person person : ward.getStaff()) {
      Judge judge = ofPerson(index.person(person.getId()));
      byRule(judge.broken(model, schedules))
          .forEach((rule, labels) -> addOfPerson(person.getId(), rule, labels, judge));
    }
    for (Slot slot : index.slots()) {
      Judge judge = ofCrew(slot.index());
      byRule(judge.broken(model, schedules))
          .forEach((rule, labels) -> addOfCrew(slot, rule, labels, judge));
    }
    return List.copyOf(found);
  }

  private void add(BuiltInRule rule, List<Duty> duties) {
    Duty duty = duties.get(0);
    String what =
        switch (rule) {
          case EMPLOYMENT -> "is not employed on that day";
          case LEAVE ->
              index.isOnLeave(index.person(duty.getPerson()), index.daysUntil(duty.getDay()))
                  ? "is on leave that day"
                  : "is on leave on the day that it ends";
          case REFUSAL -> "has refused that shift";
          case TASK -> "does not have that task";
          case PIN -> "is pinned to another task";
          case DEMAND -> "the demand has no room for so many";
          case OVERLAP, TWO_PARTS ->
              throw new IllegalArgumentException(rule + " is about a whole schedule");
        };
    String sentence =
        "%s would do %s on %s %s, but %s."
            .formatted(
                names(duties), duty.getTask(), duty.getDay(), index.label(duty.getShift()), what);
    found.add(
        new Breach(
            rule.text(),
            rule == BuiltInRule.DEMAND ? null : duty.getPerson(),
            List.of(duty.getDay()),
            duties,
            sentence));
  }

  private void addOfPerson(String person, String rule, String labels, Judge judge) {
    List<Duty> duties =
        fewestToOverride(rule, person, judge, duty -> duty.getPerson().equals(person));
    SortedSet<LocalDate> days = daysTakingPart(rule, person, judge);
    duties.forEach(duty -> days.add(duty.getDay()));
    String sentence =
        "%s would break the rule %s, with the shifts on %s."
            .formatted(
                name(person),
                labels,
                days.stream().map(LocalDate::toString).collect(joining(", ")));
    found.add(new Breach(rule, person, List.copyOf(days), duties, sentence));
  }

  private void addOfCrew(Slot slot, String rule, String labels, Judge judge) {
    List<Duty> duties =
        fewestToOverride(rule, null, judge, duty -> index.slot(duty) == slot.index());
    String sentence =
        "%s would break the rule %s on %s %s."
            .formatted(names(duties), labels, slot.day(), index.label(slot.shift()));
    found.add(new Breach(rule, null, List.of(slot.day()), duties, sentence));
  }

  private List<Duty> fewestToOverride(
      String rule, @Nullable String person, Judge judge, Predicate<Duty> concerned) {
    List<Duty> all = edited.duties().stream().filter(concerned).toList();
    List<Duty> needed = all;
    for (Duty duty : all) {
      List<Duty> fewer = filtered(needed, it -> !it.equals(duty));
      Facts facts = index.facts();
      List<RuleOverride> overrides = new ArrayList<>(facts.getOverrides());
      overrides.add(new Breach(rule, person, List.of(), fewer, "").overridden(""));
      Ward trial =
          Ward.newBuilder(ward)
              .setFacts(Facts.newBuilder(facts).setOverrides(overrides).build())
              .build();
      if (units(rule, judge, trial, edited.duties()) == 0) {
        needed = fewer;
      }
    }
    return needed;
  }

  /** The days farthest from the period are left out first, so that the nearest ones remain. */
  private SortedSet<LocalDate> daysTakingPart(String rule, String person, Judge judge) {
    List<PastShift> others =
        Stream.concat(ward.getHistory().stream(), index.otherPlans().getShifts().stream()).toList();
    LocalDate middle = index.date(index.days() / 2);
    List<LocalDate> farthestFirst =
        Stream.concat(
                others.stream().filter(it -> it.getPerson().equals(person)).map(PastShift::getDay),
                index.slots().stream().map(Slot::day))
            .distinct()
            .sorted(
                Comparator.comparingLong(day -> -Math.abs(ChronoUnit.DAYS.between(middle, day))))
            .toList();
    int units = units(rule, judge, ward, edited.duties());
    Set<LocalDate> leftOut = new HashSet<>();
    BiPredicate<String, LocalDate> stays =
        (id, day) -> !id.equals(person) || !leftOut.contains(day);
    SortedSet<LocalDate> days = new TreeSet<>();
    for (LocalDate day : filtered(farthestFirst, daysWithShifts(person, others)::contains)) {
      leftOut.add(day);
      if (units(rule, judge, withOnly(stays), only(stays, edited.duties())) != units) {
        leftOut.remove(day);
        days.add(day);
      }
    }
    return days;
  }

  /** To leave any other day out would change nothing, and each trial compiles the ward again. */
  private Set<LocalDate> daysWithShifts(String person, List<PastShift> others) {
    Stream<Duty> duties =
        Stream.of(
                Stream.of(edited.duties()),
                Stream.ofNullable(ward.getBaseline()).map(Baseline::getDuties),
                index.facts().getOverrides().stream().map(RuleOverride::getDuties))
            .flatMap(lists -> lists.flatMap(List::stream));
    return Stream.concat(
            duties.filter(it -> it.getPerson().equals(person)).map(Duty::getDay),
            others.stream().filter(it -> it.getPerson().equals(person)).map(PastShift::getDay))
        .collect(toSet());
  }

  private Ward withOnly(BiPredicate<String, LocalDate> stays) {
    Predicate<PastShift> shiftStays = it -> stays.test(it.getPerson(), it.getDay());
    List<RuleOverride> overrides =
        index.facts().getOverrides().stream()
            .map(it -> RuleOverride.newBuilder(it).setDuties(only(stays, it.getDuties())).build())
            .toList();
    Baseline baseline = ward.getBaseline();
    return Ward.newBuilder(ward)
        .setHistory(filtered(ward.getHistory(), shiftStays))
        .setOtherPlans(
            OtherPlans.newBuilder(index.otherPlans())
                .setShifts(filtered(index.otherPlans().getShifts(), shiftStays))
                .build())
        .setFacts(Facts.newBuilder(index.facts()).setOverrides(overrides).build())
        .setBaseline(
            baseline == null
                ? null
                : Baseline.newBuilder(baseline)
                    .setDuties(only(stays, baseline.getDuties()))
                    .build())
        .build();
  }

  private int units(String rule, Judge judge, Ward trial, List<Duty> duties) {
    return judge
        .broken(WardProblem.of(hospital, trial).model(), index.schedulesToCome(duties))
        .entrySet()
        .stream()
        .filter(it -> RuleLabel.ruleOf(it.getKey()).equals(rule))
        .mapToInt(Map.Entry::getValue)
        .sum();
  }

  private static Judge ofPerson(int person) {
    return (model, schedules) ->
        model.constraints(person).stream()
            .filter(it -> it.penalty().equals(Penalty.BREACH))
            .collect(
                toMap(Constraint::label, it -> it.rule().units(schedules[person]), Integer::sum));
  }

  private static Judge ofCrew(int slot) {
    return (model, schedules) ->
        model.crewRules(slot).stream()
            .filter(it -> it.penalty().equals(Penalty.BREACH))
            .collect(toMap(CrewRule::label, Crew.of(model, schedules, slot)::units, Integer::sum));
  }

  /** An override names a rule and not a row, so the broken rows of one rule are one breach. */
  private static Map<String, String> byRule(Map<String, Integer> broken) {
    return broken.entrySet().stream()
        .filter(it -> it.getValue() > 0)
        .map(Map.Entry::getKey)
        .sorted()
        .collect(groupingBy(RuleLabel::ruleOf, TreeMap::new, joining(" and ")));
  }

  private String names(List<Duty> duties) {
    return duties.stream().map(duty -> name(duty.getPerson())).collect(joining(" and "));
  }

  private String name(String id) {
    return ward.getStaff().get(index.person(id)).getName() + " (" + id + ")";
  }

  private static List<Duty> only(BiPredicate<String, LocalDate> stays, List<Duty> duties) {
    return filtered(duties, it -> stays.test(it.getPerson(), it.getDay()));
  }

  private static <T> List<T> filtered(List<T> items, Predicate<T> kept) {
    return items.stream().filter(kept).toList();
  }
}
