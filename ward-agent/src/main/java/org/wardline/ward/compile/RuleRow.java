package org.wardline.ward.compile;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Rule;
import org.wardline.negotiation.week.Week;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.CrewRule;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.PersonRule;
import org.wardline.rostering.model.SlotSelection;
import org.wardline.rostering.model.TotalLimit;
import org.wardline.rostering.rules.RunningTotal;

/** One row of a rules table, in the model's terms, and the ways to put it in force. */
final class RuleRow {
  private final Rule rule;
  private final WardCompiler compiler;
  private final List<Integer> people;
  private final Predicate<LocalDate> days;
  private final long shifts;
  private final Span span;
  private final SlotSelection slots;
  private final String label;

  RuleRow(Rule rule, List<Integer> people, WardCompiler compiler) {
    this.rule = rule;
    this.people = people;
    this.compiler = compiler;
    days = day -> namesNoDay(rule) || names(rule, day);
    shifts = compiler.ward().shiftTypes().named(rule.getShifts());
    span = compiler.ward().period();
    label = RuleLabel.of(rule, compiler.ward());
    slots = select();
  }

  private RuleRow(RuleRow row, Predicate<LocalDate> days, long shifts, Span span, String label) {
    rule = row.rule;
    people = row.people;
    compiler = row.compiler;
    this.days = days;
    this.shifts = shifts;
    this.span = span;
    this.label = label;
    slots = select();
  }

  private SlotSelection select() {
    return SlotSelection.of(ward().daysInView(), day -> looksAt(ward().date(day)) ? shifts : 0);
  }

  /** The row with a span of its own, which the words add to its label. */
  RuleRow countedIn(Span counted, String words) {
    return new RuleRow(this, days, shifts, counted, label + words);
  }

  /** The row, looking at no day outside its span. */
  RuleRow withinSpan() {
    return narrowedTo(span::contains);
  }

  /** The row as a count of shifts sees it: without second parts. */
  RuleRow countingShifts() {
    return new RuleRow(this, days, shifts & ward().shiftTypes().counted(), span, label);
  }

  /** The row as a count of hours sees it: with on-call, unless it names its shifts. */
  RuleRow countingHours() {
    return rule.getShifts().isEmpty()
        ? new RuleRow(this, days, ward().shiftTypes().all(), span, label)
        : this;
  }

  /** The row, looking at the hospital's weekend unless it names days of its own. */
  RuleRow onWeekends() {
    return namesNoDay(rule) ? narrowedTo(ward()::isWeekend) : this;
  }

  /** The row, looking at the history and at the days that this run plans. */
  RuleRow withoutOtherPlans() {
    return narrowedTo(day -> day.isBefore(ward().date(0)) || ward().isOwn(day));
  }

  private RuleRow narrowedTo(Predicate<LocalDate> fewer) {
    return new RuleRow(this, days.and(fewer), shifts, span, label);
  }

  /** The days over which it is counted: the period, unless it has been given others. */
  Span span() {
    return span;
  }

  @Nullable CountingPeriod countingPeriod() {
    return rule.getPeriod();
  }

  boolean namesNoShiftOrDay() {
    return rule.getShifts().isEmpty() && namesNoDay(rule);
  }

  FixedShifts fixed() {
    return compiler.fixed();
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
    return slots.has(slot, ward().shifts());
  }

  boolean looksAt(LocalDate day) {
    return days.test(day);
  }

  /** The bits of the shifts that it looks at. */
  long shifts() {
    return shifts;
  }

  long thenShifts() {
    return ward().shiftTypes().named(rule.getThenShifts());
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
        person,
        new Constraint(label, personRule, penalty(hard)),
        hard.equals(Penalty.BREACH),
        this::inQuickestForm);
  }

  /** Adds a ceiling of a weighted row that charges even what staying at home would leave broken. */
  void addInFull(int person, TotalLimit ceiling) {
    compiler.addInFull(person, label, ceiling, penalty(Penalty.BREACH));
  }

  /** The planner is slow with many totals, and with any whose counter has a memory. */
  private PersonRule inQuickestForm(PersonRule inForce) {
    boolean oneOfMany = span.length() <= Week.DAYS || RuleKinds.countsWeekends(rule.getKind());
    if (ward().days() > Week.DAYS && oneOfMany && inForce instanceof TotalLimit limit) {
      return new RunningTotal(
          limit,
          Math.max(0, ward().daysUntil(span.first())),
          Math.min(ward().days() - 1, ward().daysUntil(span.last())));
    }
    return inForce;
  }

  void limitCrews(int[] weights, int limit, Penalty hard) {
    CrewRule crewRule =
        new CrewRule(label, Arrays.stream(weights).boxed().toList(), limit, penalty(hard));
    compiler.addToCrews(slots, crewRule);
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
