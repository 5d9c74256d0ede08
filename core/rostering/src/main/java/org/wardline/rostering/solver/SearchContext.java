package org.wardline.rostering.solver;

import java.util.function.LongPredicate;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.planner.PlannerMemory;
import org.wardline.rostering.search.SeededRandom;

/** What one search carries through all its steps: its dice, its memory and its budget. */
final class SearchContext {
  final PlannerMemory workspace = new PlannerMemory();
  final SeededRandom dice;
  private final LongPredicate enough;

  SearchContext(long seed, LongPredicate enough) {
    dice = new SeededRandom(seed);
    this.enough = enough;
  }

  long spent() {
    return workspace.spent();
  }

  boolean isDone() {
    return enough.test(spent());
  }

  Evaluation evaluate(Model model, long[][] schedules) {
    workspace.spend(40L * model.people() * model.slots());
    return model.evaluate(schedules);
  }
}
