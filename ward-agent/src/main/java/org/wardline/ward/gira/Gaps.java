package org.wardline.ward.gira;

import org.wardline.ward.model.Penalty;
import org.wardline.ward.model.Verdict;

/** The hard levels of a verdict as one number, which adds up and sorts as they do. */
final class Gaps {
  private static final long UNCOVERED = 1L << 22;
  static final long BREACH = 1L << 44;

  /** Any gaps at all, but no breach. */
  static final long ANY = BREACH - 1;

  private Gaps() {}

  static long of(Verdict verdict) {
    return Math.min(1, verdict.breaches()) * BREACH
        + verdict.uncovered() * UNCOVERED
        + verdict.shortfall();
  }

  static long of(Penalty penalty, int units) {
    return units == 0 ? 0 : of(Verdict.ZERO.plus(penalty, units));
  }
}
