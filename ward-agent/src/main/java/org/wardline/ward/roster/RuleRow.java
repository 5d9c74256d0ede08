package org.wardline.ward.roster;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.negotiation.week.Week;
import org.wardline.ward.model.Constraint;
import org.wardline.ward.model.Model;
import org.wardline.ward.model.Penalty;
import org.wardline.ward.model.PersonRule;
import org.wardline.ward.model.Selection;
import org.wardline.ward.model.ShiftRule;
import org.wardline.ward.rules.Timetable;

/** One row of a rules table, in the model's terms, and the ways to put it in force. */
final class RuleRow {
  private final Rule rule;
  private final WardIndex ward;
  private final Model.Builder model;
  private final List<Integer> people;
  private final Selection slots;
  private final String label;

  RuleRow(Rule rule, List<Integer> people, WardIndex ward, Model.Builder model) {
    this.rule = rule;
    this.people = people;
    this.ward = ward;
    this.model = model;
    long shifts = ward.shiftBits(this::looksAt);
    slots = Selection.of(Week.DAYS, day -> looksAt(ward.date(day)) ? shifts : 0);
    label = describe(rule);
  }

  /** The people whom a rule's list of groups and ids names. An empty list names all. */
  static List<Integer> named(List<String> who, List<Person> staff) {
    List<Integer> named = new ArrayList<>();
    for (int i = 0; i < staff.size(); i++) {
      Person person = staff.get(i);
      if (who.isEmpty()
          || who.contains(person.getId())
          || !Collections.disjoint(who, person.getGroups())) {
        named.add(i);
      }
    }
    return named;
  }

  Selection slots() {
    return slots;
  }

  Timetable times() {
    return ward.times();
  }

  /** The value as a whole number. */
  int count() {
    return (int) rule.getValue();
  }

  /** The value, which is in hours, in seconds. */
  long seconds() {
    return Math.round(rule.getValue() * 3600);
  }

  /** Gives each of the row's people a rule made from their own past. */
  void bindEach(Penalty hard, Function<Past, PersonRule> unit) {
    for (int person : people) {
      Past past = ward.past(person, shift -> looksAt(shift.getDay()) && looksAt(shift.getShift()));
      model.add(person, new Constraint(label, unit.apply(past), penalty(hard)));
    }
  }

  /** Adds a shift rule in which each of the row's people has this weight. */
  void limitCrews(int weight, int limit, Penalty hard) {
    List<Integer> weights = new ArrayList<>(Collections.nCopies(ward.staff().size(), 0));
    people.forEach(person -> weights.set(person, weight));
    model.add(new ShiftRule(label, slots, weights, limit, penalty(hard)));
  }

  private Penalty penalty(Penalty hard) {
    Integer weight = rule.getWeight();
    return weight == null ? hard : Penalty.points(weight);
  }

  private boolean looksAt(String shift) {
    return rule.getShifts().isEmpty() || rule.getShifts().contains(shift);
  }

  private boolean looksAt(LocalDate day) {
    return (rule.getWeekdays().isEmpty() && rule.getDates().isEmpty())
        || rule.getWeekdays().contains(Week.weekday(day.getDayOfWeek()))
        || rule.getDates().contains(day);
  }

  private static String describe(Rule rule) {
    List<String> scope = new ArrayList<>(rule.getShifts());
    rule.getWeekdays().stream()
        .map(day -> DayOfWeek.valueOf(day.name()))
        .forEach(day -> scope.add(day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)));
    rule.getDates().forEach(date -> scope.add(date.toString()));
    String value = BigDecimal.valueOf(rule.getValue()).stripTrailingZeros().toPlainString();
    return rule.getKind()
        + " "
        + value
        + (scope.isEmpty() ? "" : " (" + String.join(", ", scope) + ")");
  }
}
