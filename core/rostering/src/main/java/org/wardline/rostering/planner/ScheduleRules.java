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
 * @param main the resource with the widest range, which the planner's table has an axis for
 * @param side the other resources, which are priced in the table and enforced by the beam
 */
record ScheduleRules(RuleAutomaton automaton, LimitedTotal main, List<LimitedTotal> side) {
  /** A finer resource than this would make the table large and mostly empty. */
  private static final int MOST_UNITS_A_DAY = 32;

  static ScheduleRules of(List<Constraint> constraints, DayOptions options, LevelWeights weights) {
    RuleAutomaton all = RuleAutomaton.free(options);
    Map<DayByDayRule, List<Constraint>> talliesByCounter = new LinkedHashMap<>();
    for (Constraint constraint : constraints) {
      if (constraint.rule() instanceof TotalLimit tally) {
        talliesByCounter.computeIfAbsent(tally.counter(), any -> new ArrayList<>()).add(constraint);
      } else if (constraint.rule() instanceof DayByDayRule rule) {
        all = join(all, RuleAutomaton.of(options, rule, n -> weights.of(constraint.penalty(), n)));
      }
    }
    List<LimitedTotal> side = new ArrayList<>();
    for (var entry : talliesByCounter.entrySet()) {
      RuleAutomaton counter = RuleAutomaton.of(options, entry.getKey(), count -> count);
      if (counter == null) {
        continue;
      }
      LimitedTotal resource =
          new LimitedTotal(options, counter, n -> penalty(entry.getValue(), n, weights));
      if (resource.matters() && resource.hasMemory()) {
        all = join(all, resource.asAutomaton());
      } else if (resource.matters()) {
        side.add(resource);
      }
    }
    LimitedTotal main =
        side.stream()
            .filter(resource -> resource.cap() <= MOST_UNITS_A_DAY * options.days())
            .max(Comparator.comparingInt(LimitedTotal::cap))
            .orElseGet(() -> LimitedTotal.none(options));
    side.remove(main);
    return new ScheduleRules(all, main, side);
  }

  private static RuleAutomaton join(RuleAutomaton all, @Nullable RuleAutomaton more) {
    RuleAutomaton both = more == null ? null : all.and(more);
    return both == null ? all : both;
  }

  private static double penalty(List<Constraint> tallies, int count, LevelWeights weights) {
    double sum = 0;
    for (Constraint tally : tallies) {
      sum += weights.of(tally.penalty(), ((TotalLimit) tally.rule()).unitsAt(count));
    }
    return sum;
  }
}
