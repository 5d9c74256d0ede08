package org.wardline.rostering.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.DayByDayRule;
import org.wardline.rostering.model.TotalLimit;

/**
 * One person's rules, sorted by how the planner treats them. Rules of unknown shape, or with too
 * many states, are left out, which can only make a schedule look cheaper than it is.
 *
 * @param automaton every rule that remembers something from day to day
 * @param main the total with the widest range, which the planner's table has an axis for
 * @param side the other totals, which are priced in the table and enforced by the beam
 */
record ScheduleRules(RuleAutomaton automaton, LimitedTotal main, List<LimitedTotal> side) {
  /** A finer total than this would make the table large and mostly empty. */
  private static final int MOST_UNITS_A_DAY = 32;

  static ScheduleRules of(List<Constraint> constraints, DayOptions options, LevelWeights weights) {
    RuleAutomaton all = RuleAutomaton.free(options);
    Map<DayByDayRule, List<Constraint>> limitsByCounter = new LinkedHashMap<>();
    for (Constraint constraint : constraints) {
      if (constraint.rule() instanceof TotalLimit limit) {
        limitsByCounter.computeIfAbsent(limit.counter(), any -> new ArrayList<>()).add(constraint);
      } else if (constraint.rule() instanceof DayByDayRule rule) {
        all = join(all, RuleAutomaton.of(options, rule, n -> weights.of(constraint.penalty(), n)));
      }
    }
    List<LimitedTotal> side = new ArrayList<>();
    for (var entry : limitsByCounter.entrySet()) {
      RuleAutomaton counter = RuleAutomaton.of(options, entry.getKey(), count -> count);
      if (counter == null) {
        continue;
      }
      LimitedTotal limited =
          new LimitedTotal(options, counter, n -> penalty(entry.getValue(), n, weights));
      if (limited.matters() && limited.hasMemory()) {
        all = join(all, limited.asAutomaton());
      } else if (limited.matters()) {
        side.add(limited);
      }
    }
    LimitedTotal main =
        side.stream()
            .filter(limited -> limited.largestAllowed() <= MOST_UNITS_A_DAY * options.days())
            .max(Comparator.comparingInt(LimitedTotal::largestAllowed))
            .orElseGet(() -> LimitedTotal.none(options));
    side.remove(main);
    return new ScheduleRules(all, main, side);
  }

  private static RuleAutomaton join(RuleAutomaton all, @Nullable RuleAutomaton more) {
    RuleAutomaton both = more == null ? null : all.and(more);
    return both == null ? all : both;
  }

  private static double penalty(List<Constraint> limits, int count, LevelWeights weights) {
    double sum = 0;
    for (Constraint limit : limits) {
      sum += weights.of(limit.penalty(), ((TotalLimit) limit.rule()).unitsAt(count));
    }
    return sum;
  }
}
