package org.wardline.rostering.gira;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.search.LossLimits;
import org.wardline.rostering.search.OutsidePrices;
import org.wardline.rostering.search.SeededRandom;

/**
 * Runs FC-CBJ again and again with fresh random choices and a growing cutoff, which makes it
 * complete. Budgets are in constraint checks. One thread uses it at a time.
 *
 * <p>GIRA satisfies constraints; it has no objective. To improve a roster it is given a series of
 * problems with constraints added: most places keep their people, one must change, and the result
 * may cost only so much more. Each is removed again before the next.
 */
public final class Gira {
  // In points.
  private static final double NOISE = 8;
  private static final double HOT = 6;

  private static final int COOLING_STEPS = 10;
  private static final int CHECKS_PER_VALUE = 4;

  private final Model model;
  private final Restarts restarts;
  private final List<EndPrice> endPrices;
  private final PlaceAssignment roster;
  private SeededRandom random = new SeededRandom(0);

  public Gira(Model model, Restarts restarts) {
    this(model, restarts, EndPrice.none(model.people()));
  }

  /** Every improvement also weighs these prices, one for each person. */
  public Gira(Model model, Restarts restarts, List<EndPrice> endPrices) {
    this.endPrices = endPrices;
    this.model = model;
    this.restarts = restarts;
    roster = new PlaceAssignment(model, endPrices);
  }

  /** The constraint checks made so far: each weighs one value for one place. */
  public long checks() {
    return roster.checks();
  }

  /** Looks for a roster that keeps every hard rule and scores at least so much. */
  public SearchOutcome solve(long lowestScore, long checks, long seed) {
    random = new SeededRandom(seed);
    return solveAll(
        AddedConstraints.gapsUpTo(0).accepting(it -> it.score() >= lowestScore), checks);
  }

  /** What {@link #solve} found. */
  long[][] solution() {
    return roster.roster();
  }

  /** The fewest gaps that half the budget finds, and then the best score that the rest does. */
  public long[][] best(long checks, long seed) {
    long end = checks() + checks;
    long[][] best =
        solve(Long.MIN_VALUE, checks / 4, seed) == SearchOutcome.SOLVED
            ? solution()
            : withFewestGaps(checks / 4);
    roster.load(best);
    for (int step = COOLING_STEPS - 1; step >= 0; step--) {
      double temperature = HOT * step / COOLING_STEPS;
      improve(any -> true, temperature, NOISE, (end - checks()) / (step + 1));
      best =
          EndPrice.evaluate(model, endPrices, solution())
                      .compareTo(EndPrice.evaluate(model, endPrices, best))
                  < 0
              ? solution()
              : best;
    }
    return best;
  }

  private long[][] withFewestGaps(long checks) {
    long end = checks() + checks;
    long[][] best = new long[model.people()][model.days()];
    long most = HardCost.ANY;
    while (most > 0
        && solveAll(AddedConstraints.gapsUpTo(most), end - checks()) == SearchOutcome.SOLVED) {
      best = solution();
      most = HardCost.of(model.evaluate(best)) - 1;
    }
    return best;
  }

  /**
   * Weighs outside prices against points, and returns the roster that it ends on. That has no more
   * gaps than {@code from}, and is within the loss limits.
   *
   * @param temperature how much more costly a step may readily be. At zero it is a descent
   */
  public long[][] searchAtPrices(
      long[][] from,
      LossLimits lossLimits,
      OutsidePrices prices,
      double pointPrice,
      double temperature,
      long checks,
      long seed) {
    random = new SeededRandom(seed);
    roster.load(from);
    roster.priceWith(prices, pointPrice);
    long lowest = roster.score() - lossLimits.total();
    long[] lowestOf =
        IntStream.range(0, model.people())
            .mapToLong(
                person -> roster.schedule(person).score - lossLimits.ofPerson().applyAsLong(person))
            .toArray();
    Predicate<PlaceAssignment> allowed =
        it ->
            it.score() >= lowest
                && IntStream.range(0, lowestOf.length)
                    .allMatch(
                        p ->
                            it.schedule(p).score >= lowestOf[p]
                                && it.schedule(p).endPrice < EndPrice.NEVER);
    improve(allowed, temperature, NOISE * Math.max(1, pointPrice), checks);
    // Matching the tasks afresh may close a gap, at a cost in points that the places did not show.
    Evaluation matched = model.evaluate(solution());
    if (matched.score() < lowest) {
      roster.load(from);
    }
    roster.priceWith(OutsidePrices.NONE, 1);
    return solution();
  }

  private void improve(
      Predicate<PlaceAssignment> allowed, double temperature, double noise, long checks) {
    long end = checks() + checks;
    Neighbourhoods neighbourhoods = new Neighbourhoods(roster, random);
    while (checks() < end && !roster.places.isEmpty()) {
      List<Place> places = neighbourhoods.next();
      long gaps = roster.gaps();
      // Annealing's rule of acceptance, drawn beforehand so that it can be a constraint.
      double tolerance = -temperature * StrictMath.log(1 - random.fraction());
      roster.mark();
      int[] before = places.stream().mapToInt(roster::clear).toArray();
      int slot = places.get(0).slot();
      AddedConstraints added =
          AddedConstraints.gapsUpTo(Math.min(gaps, HardCost.ANY))
              .barring((place, value) -> place.slot() == slot && value == before[0])
              .accepting(
                  it -> (it.gaps() < gaps || it.costSinceMark() <= tolerance) && allowed.test(it));
      long budget = (long) CHECKS_PER_VALUE * places.size() * model.people();
      if (restart(places, added, noise, budget) != SearchOutcome.SOLVED) {
        for (int i = 0; i < before.length; i++) {
          roster.fill(places.get(i), before[i]);
        }
      }
    }
  }

  SearchOutcome solveAll(AddedConstraints added, long checks) {
    roster.places.forEach(roster::clear);
    return restart(roster.places, added, NOISE, checks);
  }

  /** The algorithm itself. */
  private SearchOutcome restart(
      List<Place> open, AddedConstraints added, double noise, long checks) {
    long end = checks() + Math.min(checks, Long.MAX_VALUE / 2);
    BackjumpingSearch search = new BackjumpingSearch(roster, open, added, random, noise);
    SearchOutcome outcome = SearchOutcome.UNDECIDED;
    for (long searches = 0; outcome == SearchOutcome.UNDECIDED && checks() < end; searches++) {
      outcome = search.search(restarts.cutoffAfter(searches), end);
    }
    return outcome;
  }
}
