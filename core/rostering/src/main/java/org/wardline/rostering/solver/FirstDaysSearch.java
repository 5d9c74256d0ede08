package org.wardline.rostering.solver;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.model.Post;
import org.wardline.rostering.search.Annealer;

/**
 * Finds the roster of a period as the first days of a longer plan. Only the period is decided. On
 * the later days everyone keeps a mix of schedules, so the roster is not fitted to one guess at
 * them.
 */
public final class FirstDaysSearch {
  private static final int FIRST_ROUNDS = 24;
  private static final int MOST_ROUNDS = 50;

  /** A dive that has begun may go on to so many times the budget. */
  private static final int OVERRUN = 4;

  /** Annealing's work for each unit of a dive's. */
  private static final double ANNEALING = 0.1;

  /** For one move of annealing. */
  private static final long WORK_PER_DAY_AND_RULE = 2;

  // Temperatures, in typical wishes.
  private static final double HOT = 0.3;
  private static final double COLD = 0.1;

  /**
   * A roster of the period.
   *
   * @param endPrices one for each person, by the plan for the later days that goes with this roster
   * @param cost an estimate for the whole plan
   */
  public record Result(Solution solution, List<EndPrice> endPrices, double cost) {}

  private static final Comparator<Result> BEST_FIRST =
      Comparator.comparing((Result it) -> it.solution.evaluation().hardLevels())
          .thenComparingDouble(Result::cost);

  private final Model period;
  private final Model whole;
  private final List<EndPrice> onlyInWhole;
  private final Magnitudes magnitudes;
  private final SearchContext context;
  private final Relaxation relaxation;
  private final double budget;

  /** By slot and task. */
  private final int[][] ableToFill;

  /**
   * The whole model starts with the period's days, and has no hard floor on its later ones.
   *
   * @param onlyInWhole by person, what the whole model charges on the period's days beyond the
   *     period's own model
   */
  public FirstDaysSearch(
      Model period, Model whole, List<EndPrice> onlyInWhole, long seed, double budget) {
    this.onlyInWhole = onlyInWhole;
    this.period = period;
    this.whole = whole;
    this.budget = budget;
    ableToFill = new int[whole.slots()][Model.MAX_SHIFTS_OR_TASKS];
    for (int slot = 0; slot < whole.slots(); slot++) {
      for (int person = 0; person < whole.people(); person++) {
        for (long rest = whole.tasks(person, slot); rest != 0; rest &= rest - 1) {
          ableToFill[slot][Long.numberOfTrailingZeros(rest)]++;
        }
      }
    }
    magnitudes = Magnitudes.of(whole);
    context = new SearchContext(seed, work -> work >= OVERRUN * budget);
    relaxation =
        new Relaxation(
            whole, period.days(), new long[whole.people()][whole.days()], magnitudes, context);
  }

  /** Whether the model is small enough for this search. */
  public static boolean fits(Model whole) {
    return whole.people() > 0 && WholeSearch.fits(whole);
  }

  /**
   * Dives, slower each time, until the budget is spent or the plan is good enough.
   *
   * @param tolerance how far above its bound the plan may cost, in typical wishes for each person
   */
  public Result run(double tolerance) {
    Result best = null;
    double bound = Double.NEGATIVE_INFINITY;
    double priceError = Magnitudes.of(period).largestWeight();
    for (int rounds = FIRST_ROUNDS; ; rounds = Math.min(2 * rounds, MOST_ROUNDS)) {
      long before = context.spent();
      relaxation.settle(rounds, priceError);
      bound = Math.max(bound, relaxation.bound());
      Result found = dive(rounds, before);
      best = best == null || BEST_FIRST.compare(found, best) < 0 ? found : best;

      boolean legal = best.solution.evaluation().keepsAllHardRules();
      if (context.spent() >= budget
          || (legal
              && best.cost - bound <= tolerance * magnitudes.typicalWish() * period.people())) {
        return best;
      }
      priceError = legal ? priceError / 3 : magnitudes.weights().uncovered();
    }
  }

  private Result dive(int rounds, long spentBefore) {
    Solution dived = relaxation.diveFirstDays(rounds, period);
    long[][] schedules = dived.schedules();

    List<EndPrice> prices =
        IntStream.range(0, period.people())
            .mapToObj(
                person ->
                    relaxation
                        .endPrice(person, slot -> rewardForKeeping(person, slot))
                        .plus(onlyInWhole.get(person)))
            .toList();
    double ofPeople =
        IntStream.range(0, period.people())
            .mapToDouble(
                person -> magnitudes.weights().of(period.evaluate(person, schedules[person])))
            .sum();
    double ofLaterDays = relaxation.costWithoutFirstCrews() - ofPeople;

    // The prices may promise a gain that only one person could have, so annealing counts just their
    // rises.
    List<EndPrice> rises =
        IntStream.range(0, period.people())
            .mapToObj(person -> riseFrom(schedules[person], prices.get(person)))
            .toList();
    long[][] cooled =
        anneal(schedules, rises, (long) (ANNEALING * (context.spent() - spentBefore)));
    return new Result(
        new Solution(cooled, context.evaluate(period, cooled)),
        prices,
        ofLaterDays - EndPrice.evaluate(period, rises, cooled).score());
  }

  private static EndPrice riseFrom(long[] start, EndPrice price) {
    int atStart = price.of(start);
    return schedule -> Math.max(0, price.of(schedule) - atStart);
  }

  /** Corrects what a dive left broken, and honours rules that the planner cannot read. */
  private long[][] anneal(long[][] schedules, List<EndPrice> prices, long work) {
    context.memory.spend(work);
    double wish = magnitudes.typicalWish();
    long moves =
        work / (WORK_PER_DAY_AND_RULE * period.days() * (1 + period.constraints(0).size()));
    return new Annealer(period, prices)
        .cool(schedules, HOT * wish, COLD * wish, moves, context.random.next());
  }

  /**
   * Prices alone would let all of the few people who can fill a later post give it up at once. So
   * whoever has it in the plan earns its penalty, times a rough chance that nobody else could step
   * in. One spare person counts as none, since the same search may take them too.
   */
  private double rewardForKeeping(int person, int slot) {
    double reward = 0;
    for (Post post : slot < period.slots() ? List.<Post>of() : whole.posts(slot)) {
      Post.Tier first = post.tiers().get(0);
      long able = ableToFill[slot][post.task()];
      if (whole.mayDo(person, slot, post.task()) && first.places() > 0) {
        double busy = Math.min(1, (double) first.places() / able);
        reward =
            Math.max(
                reward,
                first.ifEmpty().weight()
                    * StrictMath.pow(busy, (double) Math.max(0, able - first.places() - 1)));
      }
    }
    return reward;
  }
}
