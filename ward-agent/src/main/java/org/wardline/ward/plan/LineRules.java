package org.wardline.ward.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.ward.model.Constraint;
import org.wardline.ward.model.DayByDayRule;
import org.wardline.ward.model.Tally;

/**
 * One person's rules, sorted by how the planner treats them. Rules of unknown shape, or with too
 * many states, are left out, which can only make a line look cheaper than it is.
 *
 * @param automaton every rule that remembers something from day to day
 * @param main the resource with the widest range, which the planner's table has an axis for
 * @param side the other resources, which are priced in the table and enforced by the beam
 */
record LineRules(Automaton automaton, Resource main, List<Resource> side) {
  /** A finer resource than this would make the table large and mostly empty. */
  private static final int MOST_UNITS_A_DAY = 32;

  static LineRules of(List<Constraint> constraints, DayOptions options, Weights weights) {
    Automaton all = Automaton.free(options);
    Map<DayByDayRule, List<Constraint>> talliesByCounter = new LinkedHashMap<>();
    for (Constraint constraint : constraints) {
      if (constraint.rule() instanceof Tally tally) {
        talliesByCounter.computeIfAbsent(tally.counter(), any -> new ArrayList<>()).add(constraint);
      } else if (constraint.rule() instanceof DayByDayRule rule) {
        all = join(all, Automaton.of(options, rule, n -> weights.of(constraint.penalty(), n)));
      }
    }
    List<Resource> side = new ArrayList<>();
    for (var entry : talliesByCounter.entrySet()) {
      Automaton counter = Automaton.of(options, entry.getKey(), count -> count);
      if (counter == null) {
        continue;
      }
      Resource resource =
          new Resource(options, counter, n -> penalty(entry.getValue(), n, weights));
      if (resource.matters() && resource.hasMemory()) {
        all = join(all, resource.asAutomaton());
      } else if (resource.matters()) {
        side.add(resource);
      }
    }
    Resource main =
        side.stream()
            .filter(resource -> resource.cap() <= MOST_UNITS_A_DAY * options.days())
            .max(Comparator.comparingInt(Resource::cap))
            .orElseGet(() -> Resource.none(options));
    side.remove(main);
    return new LineRules(all, main, side);
  }

  private static Automaton join(Automaton all, @Nullable Automaton more) {
    Automaton both = more == null ? null : all.and(more);
    return both == null ? all : both;
  }

  private static double penalty(List<Constraint> tallies, int count, Weights weights) {
    double sum = 0;
    for (Constraint tally : tallies) {
      sum += weights.of(tally.penalty(), ((Tally) tally.rule()).unitsAt(count));
    }
    return sum;
  }
}
