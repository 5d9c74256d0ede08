package org.wardline.rostering.solver;

import java.util.Arrays;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;

/**
 * The linear relaxation in which each person works a blend of schedules, solved by the method of
 * multipliers with column generation, and dives from it to one schedule each.
 *
 * <p>In one round every person asks the planner for a schedule at the rows' prices. Then, several
 * times, every person shifts shares towards their cheapest schedule and the multipliers follow the
 * prices. A dive goes on with such rounds while a growing pull rewards each person for the slots
 * that they mostly work already, so that the firmest choices settle first and the rest adapt.
 */
final class Relaxation {
  private static final int SWEEPS = 10;
  private static final double MULTIPLIER_STEP = 0.2;

  // These three are in everyday wishes.
  private static final double STIFFNESS = 3;
  private static final double FIRST_PULL = 0.05;
  private static final double FULL_PULL = 1;

  private static final int CALM_ROUNDS = 3;
  private static final double NO_DOUBT = 1e-3;

  private final Model model;
  private final Magnitudes scale;
  private final SearchContext worker;
  private final CouplingRows rows;
  private final ScheduleMix[] blends;
  private double stiffness;

  Relaxation(Model model, long[][] start, Magnitudes scale, SearchContext worker) {
    this.model = model;
    this.scale = scale;
    this.worker = worker;
    rows = new CouplingRows(model, scale.weights());
    blends = new ScheduleMix[model.people()];
    Arrays.setAll(blends, p -> new ScheduleMix(model, p, start[p], rows, scale, worker.workspace));
  }

  /** Settles and dives once, each in so many rounds. */
  static long[][] solve(
      Model model, long[][] start, int rounds, Magnitudes scale, SearchContext worker) {
    Relaxation relaxation = new Relaxation(model, start, scale, worker);
    relaxation.settle(rounds, scale.large());
    return relaxation.dive(rounds);
  }

  /**
   * Moves towards the relaxation's optimum.
   *
   * @param reach how far the prices may still be from theirs. Stiff rows move prices quickly, and
   *     supple ones let shares settle, so the rounds go from the one to the other.
   */
  void settle(int rounds, double reach) {
    stiffness = STIFFNESS * scale.small() * between(0.5, 2, worker.dice.fraction());
    double first = Math.max(stiffness, reach / 3);
    for (int i = 0; i < rounds && !worker.isDone(); i++) {
      round(0, between(first, stiffness, Math.min(1, 2.0 * i / rounds)));
    }
  }

  /** No roster costs less than this, at the scale's weights. It is valid at any prices. */
  double bound() {
    double bound = rows.bound() - model.baseScore();
    for (ScheduleMix blend : blends) {
      if (worker.isDone()) {
        return Double.NEGATIVE_INFINITY;
      }
      blend.pull(0, worker.dice);
      bound += blend.generate();
    }
    return bound;
  }

  /**
   * Pulls everyone to one schedule in about so many rounds. Crews may be left breaking hard rules.
   */
  long[][] dive(int rounds) {
    long[][] best = favourites();
    Evaluation bestEvaluation = worker.evaluate(model, best);
    double growth = StrictMath.pow(FULL_PULL / FIRST_PULL, 1.0 / rounds);
    double pull = FIRST_PULL * scale.small();
    int calm = 0;
    while (calm < CALM_ROUNDS && pull < scale.weights().uncovered() && !worker.isDone()) {
      round(pull, Math.max(stiffness, pull));
      // Past the full pull, only stubborn ties and hard rows are left to force.
      pull *= pull < FULL_PULL * scale.small() ? growth : growth * growth * growth;
      if (doubt() > NO_DOUBT) {
        calm = 0;
        continue;
      }
      long[][] schedules = favourites();
      Evaluation evaluation = worker.evaluate(model, schedules);
      calm += evaluation.keepsAllHardRules() ? 1 : 0;
      if (evaluation.compareTo(bestEvaluation) < 0) {
        best = schedules;
        bestEvaluation = evaluation;
      }
    }
    return worker.evaluate(model, favourites()).compareTo(bestEvaluation) < 0 ? favourites() : best;
  }

  private void round(double pull, double rowStiffness) {
    rows.setStiffness(rowStiffness);
    for (int person = 0; person < blends.length && !worker.isDone(); person++) {
      blends[person].pull(pull, worker.dice);
      blends[person].generate();
      blends[person].balance();
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (ScheduleMix blend : blends) {
        blend.balance();
      }
      rows.updateMultipliers(MULTIPLIER_STEP);
    }
  }

  private double doubt() {
    double doubt = 0;
    for (ScheduleMix blend : blends) {
      doubt += blend.doubt();
    }
    return doubt;
  }

  private long[][] favourites() {
    return Arrays.stream(blends).map(ScheduleMix::favourite).toArray(long[][]::new);
  }

  private static double between(double from, double to, double fraction) {
    return from * StrictMath.pow(to / from, fraction);
  }
}
