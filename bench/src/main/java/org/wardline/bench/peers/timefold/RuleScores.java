package org.wardline.bench.peers.timefold;

import java.util.Arrays;
import java.util.List;
import org.wardline.bench.peers.Nurse;
import org.wardline.rostering.model.Constraint;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.rules.MinRest;

/** What weeks score by rules alone, for all who have the same rules. Not thread-safe. */
final class RuleScores {
  /** The score of a week that breaks a hard rule. */
  static final long ILLEGAL = Long.MIN_VALUE;

  private static final int WEEKS_PER_NURSE = 2048;
  private static final int MOST_WEEKS = 1 << 16;

  private final Nurse nurse;

  /** For each slot, those that can never be worked as well. Most illegal weeks fail on these. */
  private final long[] clashes;

  /** Recent weeks, each followed by its score. */
  private final long[] cells;

  /** Takes nurses whose {@link #rulesOf rules} are equal. */
  RuleScores(List<Nurse> alike) {
    nurse = alike.get(0);
    clashes = new long[nurse.model().slots()];
    for (int slot = 0; slot < clashes.length; slot++) {
      for (int later = slot + 1; later < clashes.length; later++) {
        clashes[slot] |= isTooLittleRest(1L << slot | 1L << later) ? 1L << later : 0;
      }
    }
    cells =
        new long[2 * Math.min(MOST_WEEKS, Integer.highestOneBit(alike.size()) * WEEKS_PER_NURSE)];
    Arrays.fill(cells, -1);
  }

  /** Every ward has its own copy of the same times, so those are left out. */
  static List<?> rulesOf(Nurse nurse) {
    return nurse.model().constraints(nurse.person()).stream()
        .map(
            it ->
                it.rule() instanceof MinRest rest
                    ? List.of(
                        rest.tiring(),
                        rest.following(),
                        rest.seconds(),
                        rest.endBefore(),
                        it.penalty())
                    : List.of(it.rule(), it.penalty()))
        .toList();
  }

  long of(long week) {
    for (long rest = week; rest != 0; rest &= rest - 1) {
      if ((clashes[Long.numberOfTrailingZeros(rest)] & week) != 0) {
        return ILLEGAL;
      }
    }
    int at = (int) ((week * 0x9E3779B97F4A7C15L) >>> 44) & (cells.length - 2);
    if (cells[at] != week) {
      Evaluation evaluation = evaluate(week);
      cells[at] = week;
      cells[at + 1] = evaluation.keepsAllHardRules() ? evaluation.score() : ILLEGAL;
    }
    return cells[at + 1];
  }

  /** Unlike some other breaches, no further shift can mend this. */
  private boolean isTooLittleRest(long week) {
    long[] schedule = nurse.schedule(week);
    return nurse.model().constraints(nurse.person()).stream()
        .anyMatch(
            it ->
                it.rule() instanceof MinRest rest
                    && it.penalty().isHard()
                    && rest.units(schedule) > 0);
  }

  private Evaluation evaluate(long week) {
    long[] schedule = nurse.schedule(week);
    Evaluation evaluation = Evaluation.ZERO;
    for (Constraint constraint : nurse.model().constraints(nurse.person())) {
      evaluation = evaluation.plus(constraint.penalty(), constraint.rule().units(schedule));
    }
    return evaluation;
  }
}
