package org.wardline.rostering.model;

import java.util.Comparator;

/**
 * What one unit of a broken rule costs.
 *
 * @param weight the points per unit at {@link Level#POINTS}, and 1 at the other levels
 */
public record Penalty(Level level, int weight) {
  /** From least to most serious. No amount of one level makes up for a unit of the next. */
  public enum Level {
    POINTS,
    SHORTFALL,
    HIRED,
    UNCOVERED,
    BREACH
  }

  /** A hard minimum. It is missed only where it cannot be met, and then reported as a gap. */
  public static final Penalty SHORTFALL = new Penalty(Level.SHORTFALL, 1);

  /** A place that is filled from outside the ward. It is no gap, but worse than any shortfall. */
  public static final Penalty HIRED = new Penalty(Level.HIRED, 1);

  /** A place that nobody fills. It is a gap, and worse than any hiring. */
  public static final Penalty UNCOVERED = new Penalty(Level.UNCOVERED, 1);

  /** A hard rule that is never broken. */
  public static final Penalty BREACH = new Penalty(Level.BREACH, 1);

  /** The mildest first. */
  public static final Comparator<Penalty> BY_SEVERITY =
      Comparator.comparing(Penalty::level).thenComparingInt(Penalty::weight);

  public static Penalty points(int weight) {
    return new Penalty(Level.POINTS, weight);
  }

  public boolean isHard() {
    return level != Level.POINTS;
  }
}
