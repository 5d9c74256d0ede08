package org.wardline.rostering.solver;

import java.util.function.LongPredicate;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.planner.PlannerMemory;
import org.wardline.rostering.search.SeededRandom;

/** What one search carries through all its steps: its random numbers, its memory and its budget. */
final class SearchContext {
  /** Units of work to evaluate a roster, for each person and slot. */
  private static final long WORK_PER_CELL = 40;

  final PlannerMemory memory = new PlannerMemory();
  final SeededRandom random;
  private final LongPredicate enough;

  SearchContext(long seed, LongPredicate enough) {
    random = new SeededRandom(seed);
    this.enough = enough;
  }

  long spent() {
    return memory.spent();
  }

  boolean isDone() {
    return enough.test(spent());
  }

  Evaluation evaluate(Model model, long[][] schedules) {
    memory.spend(WORK_PER_CELL * model.people() * model.slots());
    return model.evaluate(schedules);
  }
}
