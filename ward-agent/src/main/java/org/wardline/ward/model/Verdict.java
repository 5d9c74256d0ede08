package org.wardline.ward.model;

import java.util.Comparator;

/** How good a line, a crew or a whole roster is, level by level. Better verdicts sort first. */
public record Verdict(long breaches, long uncovered, long shortfall, long score)
    implements Comparable<Verdict> {
  public static final Verdict ZERO = new Verdict(0, 0, 0, 0);

  private static final Comparator<Verdict> ORDER =
      Comparator.comparingLong(Verdict::breaches)
          .thenComparingLong(Verdict::uncovered)
          .thenComparingLong(Verdict::shortfall)
          .thenComparingLong(verdict -> -verdict.score);

  public Verdict plus(Verdict other) {
    return new Verdict(
        breaches + other.breaches,
        uncovered + other.uncovered,
        shortfall + other.shortfall,
        score + other.score);
  }

  public Verdict plus(Penalty penalty, long units) {
    if (units == 0) {
      return this;
    }
    return switch (penalty.level()) {
      case BREACH -> new Verdict(breaches + units, uncovered, shortfall, score);
      case UNCOVERED -> new Verdict(breaches, uncovered + units, shortfall, score);
      case SHORTFALL -> new Verdict(breaches, uncovered, shortfall + units, score);
      case POINTS -> new Verdict(breaches, uncovered, shortfall, score - units * penalty.weight());
    };
  }

  public boolean keepsAllHardRules() {
    return breaches == 0 && uncovered == 0 && shortfall == 0;
  }

  @Override
  public int compareTo(Verdict other) {
    return ORDER.compare(this, other);
  }
}
