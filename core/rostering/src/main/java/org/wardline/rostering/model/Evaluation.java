package org.wardline.rostering.model;

import java.util.Comparator;

/**
 * How good a schedule, a crew or a whole roster is, level by level. Better evaluations sort first.
 */
public record Evaluation(long breaches, long uncovered, long shortfall, long score)
    implements Comparable<Evaluation> {
  public static final Evaluation ZERO = new Evaluation(0, 0, 0, 0);

  private static final Comparator<Evaluation> ORDER =
      Comparator.comparingLong(Evaluation::breaches)
          .thenComparingLong(Evaluation::uncovered)
          .thenComparingLong(Evaluation::shortfall)
          .thenComparingLong(evaluation -> -evaluation.score);

  public Evaluation plus(Evaluation other) {
    return new Evaluation(
        breaches + other.breaches,
        uncovered + other.uncovered,
        shortfall + other.shortfall,
        score + other.score);
  }

  public Evaluation plus(Penalty penalty, long units) {
    if (units == 0) {
      return this;
    }
    return switch (penalty.level()) {
      case BREACH -> new Evaluation(breaches + units, uncovered, shortfall, score);
      case UNCOVERED -> new Evaluation(breaches, uncovered + units, shortfall, score);
      case SHORTFALL -> new Evaluation(breaches, uncovered, shortfall + units, score);
      case POINTS ->
          new Evaluation(breaches, uncovered, shortfall, score - units * penalty.weight());
    };
  }

  public boolean keepsAllHardRules() {
    return breaches == 0 && uncovered == 0 && shortfall == 0;
  }

  @Override
  public int compareTo(Evaluation other) {
    return ORDER.compare(this, other);
  }
}
