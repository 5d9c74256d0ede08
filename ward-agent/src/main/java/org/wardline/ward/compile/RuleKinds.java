package org.wardline.ward.compile;

import static org.wardline.rostering.model.Penalty.BREACH;
import static org.wardline.rostering.model.Penalty.SHORTFALL;
import static org.wardline.ward.compile.RuleForm.BALANCE;
import static org.wardline.ward.compile.RuleForm.COMPANY;
import static org.wardline.ward.compile.RuleForm.COUNT;
import static org.wardline.ward.compile.RuleForm.COUNT_IN_PERIOD;
import static org.wardline.ward.compile.RuleForm.HOURS;
import static org.wardline.ward.compile.RuleForm.HOURS_AFTER;
import static org.wardline.ward.compile.RuleForm.HOURS_IN_PERIOD;
import static org.wardline.ward.compile.RuleForm.MARGIN;
import static org.wardline.ward.compile.RuleForm.PAIR;
import static org.wardline.ward.compile.RuleForm.PLAIN;
import static org.wardline.ward.compile.RuleForm.SUCCESSION;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wardline.rostering.model.Penalty;
import org.wardline.rostering.model.PersonRule;

/**
 * The rules that a rules table may name. A new rule is one record and one registration here.
 *
 * <p>A rule may be a breach only if nobody can break it by staying at home. The empty roster is
 * then always legal, so rules that conflict end in gaps.
 */
public final class RuleKinds {
  private record RuleKind(RuleForm form, Consumer<RuleRow> putInForce) {}

  private static final Map<String, RuleKind> KINDS = new LinkedHashMap<>();

  static {
    add("min_shifts", COUNT_IN_PERIOD, floor(WorkloadRules::minShifts));
    add("max_shifts", COUNT_IN_PERIOD, ceiling(WorkloadRules::maxShifts));
    add("min_hours", HOURS_IN_PERIOD, floor(WorkloadRules::minHours));
    add("max_hours", HOURS_IN_PERIOD, ceiling(WorkloadRules::maxHours));
    add("max_weekends", COUNT_IN_PERIOD, onWeekends(ceiling(WorkloadRules::maxWeekends)));
    add("hours_balance", BALANCE, WorkloadRules::keepBalances);
    add("max_shifts_per_month", COUNT, monthly(WorkloadRules::maxShifts));
    add("max_hours_per_month", HOURS, monthly(WorkloadRules::maxHours));
    add("max_weekends_per_month", COUNT, onWeekends(monthly(WorkloadRules::maxWeekends)));
    add("fair_share", MARGIN, FairShare::putInForce);
    add("min_rest_hours", HOURS, each(BREACH, SequenceRules::minRest));
    add("min_rest_after", HOURS_AFTER, each(BREACH, SequenceRules::minRestAfter));
    add("min_weekly_rest_hours", HOURS, weekly(each(BREACH, SequenceRules::weeklyRest)));
    add("min_consecutive", COUNT, each(SHORTFALL, SequenceRules::minRun));
    add("max_consecutive", COUNT, each(BREACH, SequenceRules::maxRun));
    add("min_days_off", COUNT, each(BREACH, SequenceRules::minDaysOff));
    add("max_days_off", COUNT, each(SHORTFALL, SequenceRules::maxDaysOff));
    add("min_gap_days", COUNT, each(BREACH, SequenceRules::minGap));
    add("days_off_after", COUNT, each(BREACH, SequenceRules::daysOffAfter));
    add("whole_weekends", PLAIN, onWeekends(each(SHORTFALL, SequenceRules::wholeWeekends)));
    add("forbidden_pair", PAIR, each(BREACH, SequenceRules::pair));
    add("forbidden_succession", SUCCESSION, each(BREACH, SequenceRules::succession));
    add("min_per_shift", COUNT, CrewRules::atLeast);
    add("max_per_shift", COUNT, CrewRules::atMost);
    add("only_with", COMPANY, CrewRules::onlyWith);
    add("never_with", COMPANY, CrewRules::neverWith);
  }

  private RuleKinds() {}

  public static List<String> names() {
    return List.copyOf(KINDS.keySet());
  }

  public static RuleForm form(String name) {
    return kind(name).form();
  }

  /** Whether a row of this kind is broken, rather than idle, in a ward with none of its people. */
  public static boolean needsItsPeople(String name) {
    return name.equals("min_per_shift");
  }

  static boolean countsWeekends(String name) {
    return name.startsWith("max_weekends");
  }

  static void apply(String name, RuleRow row) {
    kind(name).putInForce().accept(row);
  }

  /** The staff table's maximum, which differs from a row of max_shifts in that leave uses it up. */
  static void applyMostShiftsOfContract(RuleRow row) {
    ceiling(WorkloadRules::maxShiftsOfContract).accept(row);
  }

  private static RuleKind kind(String name) {
    RuleKind known = KINDS.get(name);
    if (known == null) {
      throw new IllegalArgumentException("There is no rule " + name + ". Use one of " + names());
    }
    return known;
  }

  private static void add(String name, RuleForm form, Consumer<RuleRow> putInForce) {
    KINDS.put(name, new RuleKind(form, putInForce));
  }

  /** Makes the rule that a row means for one of its people. */
  private interface RuleFactory {
    PersonRule of(RuleRow row, int person);
  }

  /** A rule that binds each person alone, with its penalty where it has no weight. */
  private static Consumer<RuleRow> each(Penalty hard, RuleFactory factory) {
    return row ->
        row.people().forEach(person -> row.addRule(person, factory.of(row, person), hard));
  }

  private static Consumer<RuleRow> floor(RuleFactory floor) {
    return row -> CountedSpans.ofFloor(row).forEach(each(SHORTFALL, floor));
  }

  private static Consumer<RuleRow> ceiling(RuleFactory ceiling) {
    return row -> CountedSpans.ofCeiling(row).forEach(each(BREACH, ceiling));
  }

  private static Consumer<RuleRow> monthly(RuleFactory ceiling) {
    return row -> CountedSpans.months(row).forEach(each(BREACH, ceiling));
  }

  private static Consumer<RuleRow> weekly(Consumer<RuleRow> rule) {
    return row -> CountedSpans.weeksOfAllPlans(row).forEach(rule);
  }

  private static Consumer<RuleRow> onWeekends(Consumer<RuleRow> rule) {
    return row -> rule.accept(row.onWeekends());
  }
}
