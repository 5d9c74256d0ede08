package org.wardline.ward.compile;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wardline.events.Rule;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.SlotSelection;

/** One row of a rules table, in the model's terms, and the ways to put it in force. */
final class RuleRow {
  private final Rule rule;
  private final WardCompiler compiler;
  private final List<Integer> people;
  private final Predicate<LocalDate> days;
  private final long shifts;
  private final SlotSelection slots;
  private final String label;

  RuleRow(Rule rule, List<Integer> people, WardCompiler compiler) {
    this(rule, people, compiler, day -> namesNoDay(rule) || names(rule, day), RuleLabel.of(rule));
  }

  private RuleRow(
      Rule rule,
      List<Integer> people,
      WardCompiler compiler,
      Predicate<LocalDate> days,
      String label) {
    this.rule = rule;
    this.people = people;
    this.compiler = compiler;
    this.days = days;
    shifts = compiler.ward().shiftBits(rule.getShifts());
    slots =
        SlotSelection.of(
            compiler.ward().daysInView(), day -> days.test(compiler.ward().date(day)) ? shifts : 0);
    this.label = label;
  }

  /** The row once for each calendar month that the week touches, looking at that month alone. */
  List<RuleRow> byMonth() {
    return Stream.of(ward().date(0), ward().date(Week.DAYS - 1))
        .map(YearMonth::from)
        .distinct()
        .map(month -> narrowedTo(day -> YearMonth.from(day).equals(month)))
        .toList();
  }

  /** The row, looking at the hospital's weekend unless it names days of its own. */
  RuleRow onWeekends() {
    return namesNoDay(rule) ? narrowedTo(ward()::isWeekend) : this;
  }

  RuleRow inThisWeek() {
    return narrowedTo(weekFrom(ward().date(0)));
  }

  /** The row once for this week, and once for each week of another plan that overlaps it. */
  List<RuleRow> byWeek() {
    Stream<RuleRow> overlapping =
        ward().otherPlans().getWeeks().stream()
            .map(
                first ->
                    new RuleRow(
                        rule,
                        people,
                        compiler,
                        days.and(weekFrom(first)),
                        label + " in the week from " + first));
    return Stream.concat(Stream.of(inThisWeek()), overlapping).toList();
  }

  /** The row, looking at the history and at the days that this run plans. */
  RuleRow withoutOtherPlans() {
    return narrowedTo(day -> day.isBefore(ward().date(0)) || ward().isOwn(day));
  }

  private static Predicate<LocalDate> weekFrom(LocalDate first) {
    return day -> !day.isBefore(first) && day.isBefore(first.plusDays(Week.DAYS));
  }

  private RuleRow narrowedTo(Predicate<LocalDate> fewer) {
    return new RuleRow(rule, people, compiler, days.and(fewer), label);
  }

  WardIndex ward() {
    return compiler.ward();
  }

  List<Integer> people() {
    return people;
  }

  List<Integer> partners() {
    return rule.getPartners().isEmpty() ? people : ward().named(rule.getPartners());
  }

  SlotSelection slots() {
    return slots;
  }

  boolean selects(int slot) {
    return slots.anyOf(slot / ward().shifts(), 1L << (slot % ward().shifts()));
  }

  boolean looksAt(LocalDate day) {
    return days.test(day);
  }

  long thenShifts() {
    return ward().shiftBits(rule.getThenShifts());
  }

  PastShifts past(int person) {
    return ward().past(person).only(it -> (shifts >>> it.shift() & 1) != 0 && looksAt(it.day()));
  }

  boolean isHard() {
    return rule.getWeight() == null;
  }

  /** The value as a whole number. */
  int count() {
    return (int) rule.getValue();
  }

  /** The value, which is in hours, in minutes. */
  int minutes() {
    return (int) Math.round(rule.getValue() * 60);
  }

  /** The value, which is in hours, in seconds. */
  long seconds() {
    return Math.round(rule.getValue() * 3600);
  }

  /** The penalty, here and below, is the one for a row without a weight. */
  void addRule(int person, PersonRule personRule, Penalty hard) {
    compiler.add(
        person, new Constraint(label, personRule, penalty(hard)), hard.equals(Penalty.BREACH));
  }

  /** Adds a crew rule for the row's slots that anyone can be rostered on. */
  void limitCrews(int[] weights, int limit, Penalty hard) {
    SlotSelection staffed =
        SlotSelection.of(Week.DAYS, day -> slots.among(day, compiler.staffed(day)));
    List<Integer> each = Arrays.stream(weights).boxed().toList();
    compiler.add(new CrewRule(label, staffed, each, limit, penalty(hard)));
  }

  private Penalty penalty(Penalty hard) {
    return WardCompiler.penalty(rule.getWeight(), hard);
  }

  private static boolean namesNoDay(Rule rule) {
    return rule.getWeekdays().isEmpty() && rule.getDates().isEmpty();
  }

  private static boolean names(Rule rule, LocalDate day) {
    return rule.getWeekdays().contains(Week.weekday(day.getDayOfWeek()))
        || rule.getDates().contains(day);
  }
}
