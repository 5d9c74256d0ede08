package org.wardline.replay.audit.roster;

import static java.util.stream.Collectors.groupingBy;
import static org.wardline.replay.audit.roster.RuleChecks.Bound.CEILING;
import static org.wardline.replay.audit.roster.RuleChecks.Bound.FLOOR;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Person;
import org.wardline.replay.audit.basis.Violation;

/** The rules that the audit knows. A new rule is one small function and one entry here. */
final class RuleChecks {
  /** What becomes of a broken rule that has no weight. */
  enum Bound {
    /** It makes the roster illegal. */
    CEILING,
    /** It must be reported as a gap. */
    FLOOR
  }

  /** Counts the units by which one person breaks a rule. */
  interface OfPerson {
    Units units(CountedWork work);
  }

  /** Counts the units by which everyone in one slot breaks a rule. */
  interface OfCrew {
    Units units(RuleInForce rule, List<Person> crew);
  }

  /** Exactly one of the two counts is there. */
  record Check(String kind, Bound bound, @Nullable OfPerson ofPerson, @Nullable OfCrew ofCrew) {}

  /** It holds for everyone without a row. With no rest at all, it forbids overlapping shifts. */
  static final Check NO_OVERLAP = person("min_rest_hours", CEILING, SequenceChecks::overlaps);

  /** It holds for everyone without a row. */
  static final Check TWO_PARTS = person("two_parts", CEILING, SequenceChecks::halfDuties);

  private static final Map<String, List<Check>> KINDS =
      Stream.of(
              person("min_shifts", FLOOR, WorkloadChecks::minShifts),
              person("max_shifts", CEILING, WorkloadChecks::maxShifts),
              person("min_hours", FLOOR, WorkloadChecks::minHours),
              person("max_hours", CEILING, WorkloadChecks::maxHours),
              person("max_weekends", CEILING, WorkloadChecks::maxWeekends),
              person("hours_balance", CEILING, work -> WorkloadChecks.hoursOutsideBalance(work, 1)),
              person("hours_balance", FLOOR, work -> WorkloadChecks.hoursOutsideBalance(work, -1)),
              person("max_shifts_per_month", CEILING, WorkloadChecks::maxShiftsPerMonth),
              person("max_hours_per_month", CEILING, WorkloadChecks::maxHoursPerMonth),
              person("max_weekends_per_month", CEILING, WorkloadChecks::maxWeekendsPerMonth),
              person("fair_share", CEILING, FairShares::over),
              person("fair_share", FLOOR, FairShares::under),
              person("min_rest_hours", CEILING, SequenceChecks::minRestHours),
              person("min_rest_after", CEILING, SequenceChecks::minRestAfter),
              person("min_weekly_rest_hours", CEILING, SequenceChecks::minWeeklyRestHours),
              person("max_days_off", FLOOR, SequenceChecks::maxDaysOff),
              person("min_consecutive", FLOOR, SequenceChecks::minConsecutive),
              person("max_consecutive", CEILING, SequenceChecks::maxConsecutive),
              person("min_days_off", CEILING, SequenceChecks::minDaysOff),
              person("min_gap_days", CEILING, SequenceChecks::minGapDays),
              person("days_off_after", CEILING, SequenceChecks::daysOffAfter),
              person("whole_weekends", FLOOR, SequenceChecks::wholeWeekends),
              person("forbidden_pair", CEILING, work -> SequenceChecks.forbidden(work, 0)),
              person(
                  "forbidden_succession",
                  CEILING,
                  work -> SequenceChecks.forbidden(work, work.limit())),
              crew("min_per_shift", FLOOR, (rule, crew) -> Units.of(-excess(rule, crew))),
              crew("max_per_shift", CEILING, (rule, crew) -> Units.of(excess(rule, crew))),
              crew("only_with", CEILING, RuleChecks::onlyWith),
              crew("never_with", CEILING, RuleChecks::neverWith))
          .collect(groupingBy(Check::kind));

  private RuleChecks() {}

  static List<Check> of(String kind) {
    return Violation.present(KINDS.get(kind), "this release cannot check the rule " + kind);
  }

  static Set<String> kinds() {
    return KINDS.keySet();
  }

  private static long excess(RuleInForce rule, List<Person> crew) {
    return crew.stream().filter(rule.binds()).count() - (long) rule.rule().getValue();
  }

  private static Units onlyWith(RuleInForce rule, List<Person> crew) {
    return Units.at(
        crew.stream().filter(rule.binds()),
        person -> crew.stream().anyMatch(other -> rule.pairs(person, other)) ? 0 : 1);
  }

  private static Units neverWith(RuleInForce rule, List<Person> crew) {
    long pairs = 0;
    for (int i = 0; i < crew.size(); i++) {
      for (Person other : crew.subList(0, i)) {
        pairs += rule.pairs(crew.get(i), other) || rule.pairs(other, crew.get(i)) ? 1 : 0;
      }
    }
    return Units.of(pairs);
  }

  private static Check person(String kind, Bound bound, OfPerson units) {
    return new Check(kind, bound, units, null);
  }

  private static Check crew(String kind, Bound bound, OfCrew units) {
    return new Check(kind, bound, null, units);
  }
}
