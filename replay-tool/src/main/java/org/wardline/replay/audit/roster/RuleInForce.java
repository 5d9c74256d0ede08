package org.wardline.replay.audit.roster;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.replay.audit.basis.AuditCalendar;
import org.wardline.replay.audit.basis.AuditSlot;
import org.wardline.replay.audit.basis.Violation;
import org.wardline.replay.audit.roster.RuleChecks.Bound;
import org.wardline.replay.audit.roster.RuleChecks.Check;

/**
 * One row of a rules table, or one that the ward's staff list implies, with its check.
 *
 * @param name what an override calls it
 */
record RuleInForce(String name, Rule rule, Check check, Predicate<Person> binds) {
  static List<RuleInForce> of(Ward ward) {
    List<RuleInForce> rules = new ArrayList<>();
    // With no rest at all, this forbids overlapping shifts.
    RuleInForce noRest = implied("min_rest_hours", 0, anyone -> true);
    rules.add(new RuleInForce("overlapping shifts", noRest.rule, noRest.check, noRest.binds));
    for (Person person : ward.getStaff()) {
      Predicate<Person> alone = other -> other.getId().equals(person.getId());
      Optional.ofNullable(person.getMinShifts())
          .ifPresent(least -> rules.add(implied("min_shifts", least, alone)));
      Optional.ofNullable(person.getMaxShifts())
          .ifPresent(most -> rules.add(implied("max_shifts", most, alone)));
    }
    for (Rule rule : ward.getRules()) {
      for (Check check : RuleChecks.of(rule)) {
        rules.add(
            new RuleInForce(rule.getKind(), rule, check, person -> names(rule.getWho(), person)));
      }
    }
    return rules;
  }

  boolean looksAt(AuditSlot slot) {
    return (rule.getShifts().isEmpty() || rule.getShifts().contains(slot.shift()))
        && looksAt(slot.day());
  }

  boolean looksAt(LocalDate day) {
    return !namesDays()
        || rule.getWeekdays().contains(AuditCalendar.weekday(day))
        || rule.getDates().contains(day);
  }

  boolean namesDays() {
    return !rule.getWeekdays().isEmpty() || !rule.getDates().isEmpty();
  }

  /** Whether the rule binds the one, and has the other as their partner. */
  boolean pairs(Person one, Person other) {
    List<String> partners = rule.getPartners().isEmpty() ? rule.getWho() : rule.getPartners();
    return !one.getId().equals(other.getId()) && binds.test(one) && names(partners, other);
  }

  boolean isHardCeiling() {
    return check.bound() == Bound.CEILING && rule.getWeight() == null;
  }

  /** What it means that a person, or a shift, breaks the rule by so many units. */
  ScoreAndGaps evaluate(long units, AuditGap gap) {
    if (units > 0 && isHardCeiling()) {
      String value = BigDecimal.valueOf(rule.getValue()).stripTrailingZeros().toPlainString();
      throw new Violation(gap.where() + " breaks the hard rule " + rule.getKind() + " " + value);
    }
    return ScoreAndGaps.ofFloor(units, rule.getWeight(), gap);
  }

  private static boolean names(List<String> who, Person person) {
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
    return new RuleInForce(kind, rule, RuleChecks.of(rule).get(0), binds);
  }
}
