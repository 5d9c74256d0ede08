package org.wardline.rostering.model;

import java.util.Comparator;

/**
 * How good a schedule, a crew or a whole roster is, level by level. Better evaluations sort first.
 */
public record Evaluation(long breaches, long uncovered, long hired, long shortfall, long score)
    implements Comparable<Evaluation> {
  public static final Evaluation ZERO = new Evaluation(0, 0, 0, 0);

  private static final Comparator<Evaluation> ORDER =
      Comparator.comparingLong(Evaluation::breaches)
          .thenComparingLong(Evaluation::uncovered)
          .thenComparingLong(Evaluation::hired)
          .thenComparingLong(Evaluation::shortfall)
          .thenComparingLong(evaluation -> -evaluation.score);

  /** An evaluation with no place hired. */
  public Evaluation(long breaches, long uncovered, long shortfall, long score) {
    this(breaches, uncovered, 0, shortfall, score);
  }

  public Evaluation plus(Evaluation other) {
    return new Evaluation(
        breaches + other.breaches,
        uncovered + other.uncovered,
        hired + other.hired,
        shortfall + other.shortfall,
        score + other.score);
  }

  public Evaluation plus(Penalty penalty, long units) {
    if (units == 0) {
      return this;
    }
    return switch (penalty.level()) {
      case BREACH -> new Evaluation(breaches + units, uncovered, hired, shortfall, score);
      case UNCOVERED -> new Evaluation(breaches, uncovered + units, hired, shortfall, score);
      case HIRED -> new Evaluation(breaches, uncovered, hired + units, shortfall, score);
      case SHORTFALL -> new Evaluation(breaches, uncovered, hired, shortfall + units, score);
      case POINTS ->
          new Evaluation(breaches, uncovered, hired, shortfall, score - units * penalty.weight());
    };
  }

  public Evaluation minus(Evaluation other) {
    return new Evaluation(
        breaches - other.breaches,
        uncovered - other.uncovered,
        hired - other.hired,
        shortfall - other.shortfall,
        score - other.score);
  }

  /** The evaluation without its score. */
  public Evaluation hardLevels() {
    return new Evaluation(breaches, uncovered, hired, shortfall, 0);
  }

  /** Whether the ward's own people keep every hard rule, with nobody hired. */
  public boolean keepsAllHardRules() {
    return breaches == 0 && uncovered == 0 && hired == 0 && shortfall == 0;
  }

  @Override
  public int compareTo(Evaluation other) {
    return ORDER.compare(this, other);
  }
}
