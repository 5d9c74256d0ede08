package org.wardline.rostering.planner;

import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Penalty;

/**
 * What a unit of each hard level costs, in points, where one number must stand for an evaluation.
 */
public record LevelWeights(double shortfall, double hired, double uncovered, double breach) {
  public double of(Penalty penalty) {
    return switch (penalty.level()) {
      case POINTS -> penalty.weight();
      case SHORTFALL -> shortfall;
      case HIRED -> hired;
      case UNCOVERED -> uncovered;
      case BREACH -> breach;
    };
  }

  /** The cost of so many units. None cost nothing, even at an infinite weight. */
  double of(Penalty penalty, long units) {
    return units == 0 ? 0 : of(penalty) * units;
  }

  public double of(Evaluation evaluation) {
    return of(Penalty.BREACH, evaluation.breaches())
        + of(Penalty.UNCOVERED, evaluation.uncovered())
        + of(Penalty.HIRED, evaluation.hired())
        + of(Penalty.SHORTFALL, evaluation.shortfall())
        - evaluation.score();
  }
}
