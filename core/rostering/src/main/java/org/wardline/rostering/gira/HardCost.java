package org.wardline.rostering.gira;

import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Penalty;

/**
 * The hard levels of an evaluation as one number, which adds up and sorts as they do. Shortfalls
 * and uncovered places have 18 bits each, hired places have 14 between them, and breaches lie above
 * them.
 */
final class HardCost {
  private static final long HIRED = 1L << 18;
  private static final long UNCOVERED = 1L << 32;
  static final long BREACH = 1L << 50;

  /** Any gaps at all, but no breach. */
  static final long ANY = BREACH - 1;

  private HardCost() {}

  static long of(Evaluation evaluation) {
    return Math.min(1, evaluation.breaches()) * BREACH
        + evaluation.uncovered() * UNCOVERED
        + evaluation.hired() * HIRED
        + evaluation.shortfall();
  }

  static long of(Penalty penalty, int units) {
    return units == 0 ? 0 : of(Evaluation.ZERO.plus(penalty, units));
  }
}
