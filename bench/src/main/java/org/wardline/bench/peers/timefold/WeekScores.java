package org.wardline.bench.peers.timefold;

import java.util.stream.IntStream;
import org.wardline.bench.peers.Nurse;
import org.wardline.rostering.model.Model;

/** What weeks score for one nurse, by their rules and their wishes. */
final class WeekScores {
  private final RuleScores rules;
  private final long barred;
  private final int[] points;

  WeekScores(Nurse nurse, RuleScores rules) {
    Model model = nurse.model();
    this.rules = rules;
    barred =
        IntStream.range(0, model.slots())
            .filter(slot -> !model.mayWork(nurse.person(), slot))
            .mapToLong(slot -> 1L << slot)
            .sum();
    points =
        IntStream.range(0, model.slots()).map(slot -> model.points(nurse.person(), slot)).toArray();
  }

  boolean isLegal(long week) {
    return (week & barred) == 0 && rules.of(week) != RuleScores.ILLEGAL;
  }

  /** The week must be legal. */
  long of(long week) {
    long score = rules.of(week);
    for (long rest = week; rest != 0; rest &= rest - 1) {
      score += points[Long.numberOfTrailingZeros(rest)];
    }
    return score;
  }
}
