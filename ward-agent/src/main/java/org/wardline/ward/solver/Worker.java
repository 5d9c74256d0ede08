package org.wardline.ward.solver;

import java.util.function.LongPredicate;
import org.wardline.ward.model.Model;
import org.wardline.ward.model.Verdict;
import org.wardline.ward.plan.Workspace;
import org.wardline.ward.search.Dice;

/** What one search carries through all its steps: its dice, its memory and its budget. */
final class Worker {
  final Workspace workspace = new Workspace();
  final Dice dice;
  private final LongPredicate enough;

  Worker(long seed, LongPredicate enough) {
    dice = new Dice(seed);
    this.enough = enough;
  }

  long spent() {
    return workspace.spent();
  }

  boolean isDone() {
    return enough.test(spent());
  }

  Verdict judge(Model model, long[][] lines) {
    workspace.spend(40L * model.people() * model.slots());
    return model.judge(lines);
  }
}
