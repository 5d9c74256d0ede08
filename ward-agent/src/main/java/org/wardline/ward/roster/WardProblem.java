package org.wardline.ward.roster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Duty;
import org.wardline.events.Gap;
import org.wardline.events.GiraSettings;
import org.wardline.events.Hospital;
import org.wardline.events.Ward;
import org.wardline.rostering.ahead.LookAhead;
import org.wardline.rostering.gira.Gira;
import org.wardline.rostering.gira.Restarts;
import org.wardline.rostering.model.EndPrice;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.odds.RosterOdds;
import org.wardline.rostering.search.Annealer;
import org.wardline.rostering.search.LossLimits;
import org.wardline.rostering.search.OutsidePrices;
import org.wardline.rostering.solver.Solution;
import org.wardline.rostering.solver.Solver;
import org.wardline.ward.ahead.LongerPeriod;
import org.wardline.ward.compile.FixedShifts;
import org.wardline.ward.compile.WardCompiler;
import org.wardline.ward.compile.WardIndex;

/**
 * One ward's period, ready to be solved. Every result follows from the arguments, and from the own
 * best that was last found. It keeps caches between calls, so one thread uses it at a time.
 */
public final class WardProblem {

  // GIRA's budgets, in constraint checks.
  private static final int CHECKS_PER_CHOICE = 15_000;
  private static final double MOST_CHECKS = 1e8;
  private static final int CHECKS_PER_MOVE = 3;
  private static final double LEAST_EFFORT = 0.1;

  private final WardIndex ward;
  private final Model model;
  private final FixedShifts fixed;
  private final Hospital hospital;

  /** What the last search for the own best learned of the coming days. */
  private List<EndPrice> endPrices;

  private boolean looksAhead;

  /** The model of the searches below. In a negotiation it has the limits on load. */
  private Model searched;

  private @Nullable Gira gira;
  private @Nullable Annealer annealer;

  private WardProblem(Hospital hospital, WardIndex ward) {
    this.hospital = hospital;
    this.ward = ward;
    fixed = new FixedShifts(ward);
    model = WardCompiler.compile(ward, fixed);
    searched = model;
    endPrices = EndPrice.none(model.people());
    steerBy(endPrices);
  }

  private void steerBy(List<EndPrice> prices) {
    GiraSettings chosen = ward.ward().getGira();
    endPrices = prices;
    annealer = null;
    gira =
        chosen == null
            ? null
            : new Gira(
                searched,
                new Restarts(chosen.getCutoff(), chosen.getRestarts(), chosen.getFactor()),
                prices);
  }

  private void searchIn(Model wanted) {
    if (!wanted.equals(searched)) {
      searched = wanted;
      steerBy(endPrices);
    }
  }

  /** Throws IllegalArgumentException if the ward names an unknown person, shift, day or rule. */
  public static WardProblem of(Hospital hospital, Ward ward) {
    return new WardProblem(hospital, new WardIndex(hospital, ward));
  }

  /**
   * The best roster with no thought of transport: the fewest uncovered places, then the fewest
   * shifts under a minimum, then the highest score. Effort above 1 scales the work.
   *
   * <p>A ward with coming days weighs those beside the score, and so do all its later searches.
   */
  public Roster ownBest(long seed, double effort) {
    searchIn(model);

    Optional<LookAhead> ahead =
        LongerPeriod.of(hospital, ward)
            .flatMap(
                longer ->
                    LookAhead.plan(model, longer.compile(), longer.daysPlanned(), seed, effort));
    if (ahead.isEmpty()) {
      return bestOfPeriod(seed, effort);
    }
    looksAhead = true;
    steerBy(ahead.get().endPrices());
    Roster best =
        gira == null ? withFewestGaps(ahead.get(), seed, effort) : bestOfPeriod(seed, effort);
    steerBy(ahead.get().endPricesFrom(best.schedules()));
    return best;
  }

  /**
   * The coming days must not cost the period a gap or a hired place, so a roster with any is
   * compared with the period's own.
   */
  private Roster withFewestGaps(LookAhead ahead, long seed, double effort) {
    Roster planned = roster(ahead.solution());
    if (planned.evaluation().keepsAllHardRules()) {
      return planned;
    }
    Roster alone = bestOfPeriod(seed, effort);
    if (planned.evaluation().hardLevels().compareTo(alone.evaluation().hardLevels()) <= 0) {
      return planned;
    }
    return roster(ahead.steer(alone.schedules(), seed));
  }

  private Roster bestOfPeriod(long seed, double effort) {
    if (gira != null) {
      double checks =
          Math.min(MOST_CHECKS, 1.0 * CHECKS_PER_CHOICE * model.people() * model.slots());
      long[][] schedules = gira.best(Math.round(Math.max(LEAST_EFFORT, effort) * checks), seed);
      return roster(schedules);
    }
    return roster(solve(model, seed, effort));
  }

  static Solution solve(Model model, long seed, double effort) {
    Solver solver = new Solver(model);
    double budget = Solver.budget(model, effort);
    solver.search(seed, work -> work >= budget);
    return solver.best();
  }

  /** For a caller that runs a {@link Solver} on its own terms. */
  public Model model() {
    return model;
  }

  WardIndex ward() {
    return ward;
  }

  /** The roster in which people work these schedules. */
  public Roster roster(long[][] schedules) {
    return new Roster(ward, fixed, model, schedules);
  }

  public Roster roster(Solution solution) {
    return roster(solution.schedules());
  }

  /** The roster in which the duties' people work the duties' slots. Tasks are matched afresh. */
  public Roster roster(List<Duty> duties) {
    return roster(ward.schedulesToCome(duties));
  }

  /** The floors that the roster misses: uncovered places by slot, then people under a minimum. */
  public List<Gap> gaps(Roster roster) {
    return GapFinder.find(ward, model, roster);
  }

  public PermittedRange rangeBelow(Roster ownBest) {
    return new PermittedRange(ward, model, ownBest);
  }

  /**
   * Anneals the cost of transport plus the price of the points lost, and returns the roster that it
   * ends on. That roster is legal, has no more gaps than {@code from}, and is in the range if
   * {@code from} is.
   *
   * @param prices holds the seats of {@code from}, and is left holding those of the result
   * @param pointPrice in minor units
   * @param temperature in minor units; zero makes it a descent
   */
  public Roster respond(
      Roster from,
      PermittedRange range,
      SeatPrices prices,
      double pointPrice,
      double temperature,
      long moves,
      long seed) {
    // With no seat at stake, a search could only trade the coming days for the period's score.
    if (looksAhead && IntStream.range(0, model.people()).noneMatch(prices::commutes)) {
      return from;
    }
    searchIn(range.model());
    LossLimits lossLimits = range.from(from);
    OutsidePrices outside = new OutsideSeatPrices(prices);
    long checks = moves * CHECKS_PER_MOVE;
    long[][] schedules =
        gira == null
            ? annealer()
                .searchAtPrices(
                    from.schedules(), lossLimits, outside, pointPrice, temperature, moves, seed)
            : gira.searchAtPrices(
                from.schedules(), lossLimits, outside, pointPrice, temperature, checks, seed);
    Roster found = roster(schedules);
    // A search closes a gap even by hiring more, but no draft may hire more than the own best.
    return found.evaluation().hired() > from.evaluation().hired()
        ? takeBack(found, from, prices)
        : found;
  }

  private Roster takeBack(Roster found, Roster from, SeatPrices prices) {
    for (int person : IntStream.range(0, model.people()).filter(prices::commutes).toArray()) {
      Arrays.stream(found.slots(person)).forEach(slot -> prices.leave(person, slot));
      Arrays.stream(from.slots(person)).forEach(slot -> prices.board(person, slot));
    }
    return from;
  }

  /**
   * By commuter and slot, what it would cost to flip that slot, apart from its own seat's price. It
   * is infinite where no simple legal way exists.
   *
   * @param prices holds the seats of the roster
   * @param excessPrice for each point by which a change would leave the ward's range
   */
  public double[][] flipCosts(
      Roster roster,
      PermittedRange range,
      SeatPrices prices,
      double pointPrice,
      double excessPrice) {
    searchIn(range.model());
    return annealer()
        .flipCosts(
            roster.schedules(),
            range.from(roster),
            new OutsideSeatPrices(prices),
            pointPrice,
            excessPrice);
  }

  /**
   * The odds of the rosters in the range. Empty if the ward has too many to weigh, or has chosen
   * GIRA.
   */
  public Optional<RosterOdds> odds(Roster ownBest, PermittedRange range) {
    return Optional.ofNullable(
        gira != null
            ? null
            : RosterOdds.around(
                range.model(), endPrices, ownBest.schedules(), range.from(ownBest)));
  }

  /** Whether a roster that no search led to may take the place of one that is in the range. */
  public boolean mayReplace(Roster roster, Roster standing, PermittedRange range) {
    Evaluation more = roster.evaluation().minus(standing.evaluation());
    return LongStream.of(more.breaches(), more.uncovered(), more.hired(), more.shortfall())
            .allMatch(units -> units <= 0)
        && range.contains(roster)
        && IntStream.range(0, model.people())
            .allMatch(
                person -> endPrices.get(person).of(roster.schedules()[person]) < EndPrice.NEVER);
  }

  /** Its caches are large, and a problem that only evaluates rosters never needs them. */
  private Annealer annealer() {
    if (annealer == null) {
      annealer = new Annealer(searched, endPrices);
    }
    return annealer;
  }

  private record OutsideSeatPrices(SeatPrices prices) implements OutsidePrices {
    @Override
    public int priceGroup(int person) {
      return prices.commutes(person) ? prices.line(person) : NO_GROUP;
    }

    @Override
    public double change(int person, int slot, boolean works) {
      return works ? prices.board(person, slot) : prices.leave(person, slot);
    }

    @Override
    public OptionalInt dayInQuestion() {
      return prices.dayInQuestion();
    }
  }
}
