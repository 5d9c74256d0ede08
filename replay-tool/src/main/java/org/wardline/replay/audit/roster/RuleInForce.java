package org.wardline.replay.audit.roster;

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
import org.wardline.replay.audit.basis.WardReadings;
import org.wardline.replay.audit.roster.RuleChecks.Bound;
import org.wardline.replay.audit.roster.RuleChecks.Check;

/**
 * One row of a rules table, or one that the ward's staff list implies, with its check.
 *
 * @param name what an override calls it
 * @param implied whether no row of a rules table states it
 */
record RuleInForce(String name, Rule rule, Check check, Predicate<Person> binds, boolean implied) {
  static List<RuleInForce> of(Ward ward) {
    List<RuleInForce> rules = new ArrayList<>();
    RuleInForce noRest = implied(RuleChecks.NO_OVERLAP, 0, anyone -> true);
    rules.add(new RuleInForce("overlapping shifts", noRest.rule, noRest.check, noRest.binds, true));
    rules.add(implied(RuleChecks.TWO_PARTS, 0, anyone -> true));
    for (Person person : ward.getStaff()) {
      Predicate<Person> alone = other -> other.getId().equals(person.getId());
      Optional.ofNullable(person.getMinShifts())
          .ifPresent(least -> rules.add(implied(RuleChecks.of("min_shifts").get(0), least, alone)));
      Optional.ofNullable(person.getMaxShifts())
          .ifPresent(most -> rules.add(implied(RuleChecks.of("max_shifts").get(0), most, alone)));
    }
    for (Rule rule : ward.getRules()) {
      for (Check check : RuleChecks.of(rule.getKind())) {
        rules.add(
            new RuleInForce(
                rule.getKind(),
                rule,
                check,
                person -> WardReadings.names(rule.getWho(), person),
                false));
      }
    }
    return rules;
  }

  boolean looksAt(AuditSlot slot) {
    return selects(rule.getShifts(), slot) && looksAt(slot.day());
  }

  /** A duty in two parts counts as one shift. */
  boolean counts(AuditSlot slot) {
    return looksAt(slot) && !slot.isSecondPart();
  }

  /** A rule on hours sees on-call even if it does not name it. */
  boolean countsHoursOf(AuditSlot slot) {
    return (rule.getShifts().isEmpty() || slot.isNamedIn(rule.getShifts())) && looksAt(slot.day());
  }

  /** Whether the slot can be the second in a rule about two shifts. */
  boolean looksAtAsSecond(AuditSlot slot) {
    return selects(rule.getThenShifts(), slot);
  }

  private static boolean selects(List<String> shifts, AuditSlot slot) {
    return shifts.isEmpty() ? !slot.isOnCall() : slot.isNamedIn(shifts);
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
    return !one.getId().equals(other.getId())
        && binds.test(one)
        && WardReadings.names(partners, other);
  }

  boolean isHardCeiling() {
    return check.bound() == Bound.CEILING && rule.getWeight() == null;
  }

  /** What it means that a person, or a shift, breaks the rule by so many units. */
  ScoreAndGaps evaluate(long units, AuditGap gap) {
    if (units > 0 && isHardCeiling()) {
      throw new Violation(
          gap.where()
              + " breaks the hard rule "
              + WardReadings.ruleText(rule.getKind(), rule.getValue()));
    }
    return ScoreAndGaps.ofFloor(units, rule.getWeight(), gap);
  }

  private static RuleInForce implied(Check check, int value, Predicate<Person> binds) {
    Rule rule =
        Rule.newBuilder()
            .setKind(check.kind())
            .setWho(List.of())
            .setShifts(List.of())
            .setWeekdays(List.of())
            .setDates(List.of())
            .setValue(value)
            .build();
    return new RuleInForce(check.kind(), rule, check, binds, true);
  }
}
