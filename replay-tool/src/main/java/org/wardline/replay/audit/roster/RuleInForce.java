package org.wardline.replay.audit.roster;

import static org.wardline.replay.audit.basis.Violation.require;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.Slot;
import org.wardline.replay.audit.basis.Timetable;
import org.wardline.replay.audit.roster.RuleChecks.Bound;
import org.wardline.replay.audit.roster.RuleChecks.Check;

/** One row of a rules table, or one that the ward's staff list implies, with its check. */
record RuleInForce(Rule rule, Check check, Predicate<Person> binds) {
  static List<RuleInForce> of(Ward ward) {
    List<RuleInForce> rules = new ArrayList<>();
    // With no rest at all, this forbids overlapping shifts.
    rules.add(implied("min_rest_hours", 0, anyone -> true));
    for (Person person : ward.getStaff()) {
      Predicate<Person> alone = other -> other.getId().equals(person.getId());
      Optional.ofNullable(person.getMinShifts())
          .ifPresent(least -> rules.add(implied("min_shifts", least, alone)));
      Optional.ofNullable(person.getMaxShifts())
          .ifPresent(most -> rules.add(implied("max_shifts", most, alone)));
    }
    for (Rule rule : ward.getRules()) {
      rules.add(new RuleInForce(rule, RuleChecks.of(rule), person -> names(rule, person)));
    }
    return rules;
  }

  boolean looksAt(Slot slot) {
    boolean everyDay = rule.getWeekdays().isEmpty() && rule.getDates().isEmpty();
    return (rule.getShifts().isEmpty() || rule.getShifts().contains(slot.shift()))
        && (everyDay
            || rule.getWeekdays().contains(Timetable.weekday(slot.day()))
            || rule.getDates().contains(slot.day()));
  }

  /** What it means that a person, or a shift, breaks the rule by so many units. */
  Judgement judge(long units, Shortage place) {
    Integer weight = rule.getWeight();
    if (units == 0) {
      return Judgement.NOTHING;
    }
    if (weight != null) {
      return new Judgement(-units * weight, List.of());
    }
    require(
        check.bound() == Bound.FLOOR,
        "%s breaks the hard rule %s %s",
        place.where(),
        rule.getKind(),
        BigDecimal.valueOf(rule.getValue()).stripTrailingZeros().toPlainString());
    return new Judgement(0, List.of(place.by(units)));
  }

  private static boolean names(Rule rule, Person person) {
    List<String> who = rule.getWho();
    return who.isEmpty()
        || who.contains(person.getId())
        || person.getGroups().stream().anyMatch(who::contains);
  }

  private static RuleInForce implied(String kind, int value, Predicate<Person> binds) {
    Rule rule =
        Rule.newBuilder()
            .setKind(kind)
            .setWho(List.of())
            .setShifts(List.of())
            .setWeekdays(List.of())
            .setDates(List.of())
            .setValue(value)
            .build();
    return new RuleInForce(rule, RuleChecks.of(rule), binds);
  }
}
