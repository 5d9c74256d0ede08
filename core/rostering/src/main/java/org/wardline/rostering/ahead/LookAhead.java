package org.wardline.rostering.ahead;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.search.Annealer;
import org.wardline.rostering.solver.FirstDaysSearch;
import org.wardline.rostering.solver.Magnitudes;
import org.wardline.rostering.solver.Solution;
import org.wardline.rostering.solver.Solver;

/**
 * A period's roster that was planned together with the coming days, and the prices that keep later
 * searches to that.
 */
public final class LookAhead {
  /**
   * How near a plan must come to its bound at an effort of 1, in typical wishes for each person.
   */
  private static final double TOLERANCE = 0.1;

  private static final long MOVES_PER_DAY = 2_000;
  private static final int COOLING = 10;

  private final Model period;
  private final ComingWeights weights;
  private final FirstDaysSearch.Result plan;

  private LookAhead(Model period, ComingWeights weights, FirstDaysSearch.Result plan) {
    this.period = period;
    this.weights = weights;
    this.plan = plan;
  }

  /**
   * Plans so many days. It is empty if that is too large a problem.
   *
   * @param longer the same people, shifts and tasks from the same first day, on to the end of every
   *     limit that is to be paced
   */
  public static Optional<LookAhead> plan(
      Model period, Model longer, int days, long seed, double effort) {
    ComingWeights weights = new ComingWeights((int) Magnitudes.of(longer).largestWeight());
    List<JointRules> rules =
        IntStream.range(0, period.people())
            .mapToObj(person -> JointRules.of(period, longer, person, days, weights))
            .toList();
    Model joint = JointModel.of(period, longer, days, weights, rules);
    if (!FirstDaysSearch.fits(joint)) {
      return Optional.empty();
    }
    FirstDaysSearch search =
        new FirstDaysSearch(
            period,
            joint,
            rules.stream().map(JointRules::priceOfPace).toList(),
            seed,
            Solver.budget(joint, effort));
    return Optional.of(new LookAhead(period, weights, search.run(TOLERANCE / Math.max(1, effort))));
  }

  /**
   * The period's roster. A search of the period alone may find one that is better on the hard
   * levels.
   */
  public Solution solution() {
    return plan.solution();
  }

  /** Anneals a roster that was made without looking ahead. No hard level gets worse. */
  public long[][] steer(long[][] schedules, long seed) {
    double wish = Magnitudes.of(period).typicalWish();
    return new Annealer(period, endPrices())
        .cool(
            schedules, wish, wish / COOLING, MOVES_PER_DAY * period.people() * period.days(), seed);
  }

  /** One for each person. */
  public List<EndPrice> endPrices() {
    return plan.endPrices();
  }

  /**
   * The prices for searches that start from this roster. A fall in price counts by half, since
   * several people may be after the same gain. They bar a state that is so much worse that it must
   * cost a pin or a place.
   */
  public List<EndPrice> endPricesFrom(long[][] schedules) {
    return IntStream.range(0, period.people())
        .mapToObj(person -> barringWorse(endPrices().get(person), schedules[person]))
        .toList();
  }

  private EndPrice barringWorse(EndPrice price, long[] from) {
    int start = price.of(from);
    long highest = (long) start + weights.halfOfPlace();
    // A schedule that the longer model forbids has no price to compare others with.
    return start == EndPrice.NEVER
        ? EndPrice.NONE
        : schedule -> {
          int points = price.of(schedule);
          return points > highest ? EndPrice.NEVER : Math.max(points, (points + start) / 2);
        };
  }
}
