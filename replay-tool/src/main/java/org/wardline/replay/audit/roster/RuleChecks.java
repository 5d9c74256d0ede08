package org.wardline.replay.audit.roster;

import java.time.Duration;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Person;
import org.wardline.events.Rule;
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
    long units(Rule rule, Work work);
  }

  /** Counts the units by which one shift breaks a rule, given those on it whom the rule names. */
  interface OfShift {
    long units(Rule rule, List<Person> crew);
  }

  /** Exactly one of the two counts is there. */
  record Check(Bound bound, @Nullable OfPerson ofPerson, @Nullable OfShift ofShift) {}

  private static final Map<String, Check> KINDS =
      Map.ofEntries(
          person("min_shifts", Bound.FLOOR, (rule, work) -> under(rule, work.thisWeek().size())),
          person("max_shifts", Bound.CEILING, (rule, work) -> over(rule, work.thisWeek().size())),
          person("max_consecutive", Bound.CEILING, RuleChecks::maxConsecutive),
          person("min_gap_days", Bound.CEILING, RuleChecks::minGapDays),
          person("min_rest_hours", Bound.CEILING, RuleChecks::minRestHours),
          shift("max_per_shift", Bound.CEILING, (rule, crew) -> over(rule, crew.size())));

  private RuleChecks() {}

  static Check of(Rule rule) {
    return Violation.present(
        KINDS.get(rule.getKind()), "this release cannot check the rule " + rule.getKind());
  }

  static Set<String> kinds() {
    return KINDS.keySet();
  }

  private static long maxConsecutive(Rule rule, Work work) {
    long units = 0;
    long run = 0;
    List<LocalDate> days = work.days();
    for (int i = 0; i < days.size(); i++) {
      run = i > 0 && days.get(i - 1).plusDays(1).equals(days.get(i)) ? run + 1 : 1;
      units += work.isThisWeek(days.get(i)) && over(rule, run) > 0 ? 1 : 0;
    }
    return units;
  }

  private static long minGapDays(Rule rule, Work work) {
    return pairs(
        work.days(),
        (before, day) ->
            work.isThisWeek(day) && under(rule, ChronoUnit.DAYS.between(before, day) - 1) > 0);
  }

  private static long minRestHours(Rule rule, Work work) {
    Duration rest = Duration.ofSeconds(Math.round(rule.getValue() * 3600));
    return pairs(
        work.shifts(),
        (before, slot) ->
            work.isThisWeek(slot.day()) && before.end().plus(rest).isAfter(slot.start()));
  }

  private static long over(Rule rule, long count) {
    return Math.max(0, count - (long) rule.getValue());
  }

  private static long under(Rule rule, long count) {
    return Math.max(0, (long) rule.getValue() - count);
  }

  /** Counts the neighbours that are at fault. */
  private static <T> long pairs(List<T> items, BiPredicate<T, T> atFault) {
    return IntStream.range(1, items.size())
        .filter(i -> atFault.test(items.get(i - 1), items.get(i)))
        .count();
  }

  private static Map.Entry<String, Check> person(String kind, Bound bound, OfPerson units) {
    return Map.entry(kind, new Check(bound, units, null));
  }

  private static Map.Entry<String, Check> shift(String kind, Bound bound, OfShift units) {
    return Map.entry(kind, new Check(bound, null, units));
  }
}
