package org.wardline.transport.protocol.market;

import static java.util.Collections.nCopies;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.events.Weighing;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.week.Week;

/**
 * The terms of each of the market's rounds. They go in cycles of three parts:
 *
 * <ol>
 *   <li>Wards weigh all their rosters against the quotes. As the temperature falls, they choose the
 *       vehicles and then the rosters.
 *   <li>Wards search against the quotes, from the rosters that they hold. A share of the table's
 *       price, on a gentle slope, keeps them from chasing a forecast that is not coming true.
 *   <li>The true fares, as the temperature falls, fill the vehicles that were chosen.
 * </ol>
 *
 * Weighing is no use in a few rounds. So with little effort, and in engine 2, the first part is one
 * search on a steep slope, on which every rider changes the price.
 *
 * <p>From one whole cycle up, more effort only adds cycles. The week ends on the best plan seen, so
 * more effort never makes it worse.
 */
final class MarketRounds {
  /**
   * The terms of one round.
   *
   * @param tableShare null if no values are asked for
   * @param weighing null if the wards search
   */
  record Round(
      int number,
      double slope,
      double temperature,
      double work,
      @Nullable Double tableShare,
      @Nullable Weighing weighing) {
    boolean isQuoted() {
      return tableShare != null && tableShare < 1;
    }

    double weightedPrice(double onTable, double quoted) {
      return tableShare == null ? onTable : tableShare * onTable + (1 - tableShare) * quoted;
    }

    /** How much worse a bid may make the total and still be awarded, in minor units. */
    double tolerance() {
      // Rosters that were weighed fit one another, and not the table that they replace.
      return weighing == null ? TOLERANCE * temperature : Double.POSITIVE_INFINITY;
    }

    /** That of the odds on which the quotes rest. */
    double quotingTemperature() {
      return weighing == null ? 0 : weighing.getTemperature();
    }
  }

  /** The temperature and the work are multiples of the usual ones. */
  private record RoundKind(
      double slope,
      double temperature,
      double work,
      @Nullable Double tableShare,
      @Nullable Weighing weighing) {
    static RoundKind search(
        double slope, double temperature, double work, @Nullable Double tableShare) {
      return new RoundKind(slope, temperature, work, tableShare, null);
    }
  }

  // The rounds that weigh. Temperatures are multiples of the usual one.
  private static final int WEIGHING_ROUNDS = 36;

  private static final int PASSES = 8;
  private static final double HOTTEST = 9;
  private static final double COLDEST = 1.35;
  private static final double FIRST_SURPLUS_SHARE = 0.39;
  private static final double LAST_COMMITMENT = 0.4;

  /** In temperatures for each point, at the usual one. It is less by the square of the heat. */
  private static final double STIFFNESS = 0.07;

  // How far through those rounds the share of the surplus ends, and commitment begins.
  private static final double END_OF_SHARING = 0.5;
  private static final double START_OF_COMMITMENT = 0.52;

  // The rounds that search after them.
  private static final int QUOTING_ROUNDS_AFTER_WEIGHING = 6;
  private static final double SLOPE_AFTER_WEIGHING = 0.05;
  private static final double TABLE_SHARE_AFTER_WEIGHING = 0.55;
  private static final double WORK_AFTER_WEIGHING = 0.45;

  private static final double STEEP_SLOPE = 0.8;
  private static final double GENTLE_SLOPE = 0.1;
  private static final double TABLE_SHARE = 0.3;

  /** For each round of a ward that cannot weigh. */
  private static final double WORK_INSTEAD_OF_WEIGHING = 0.3;

  private static final double LEAST_EFFORT_TO_WEIGH = 0.5;

  private static final int QUOTING_ROUNDS = 14;
  private static final int FEWEST_QUOTING_ROUNDS = 2;

  // Fewer wards get more cycles, as these cost little and one unlucky vehicle weighs more.
  private static final double MOST_CYCLES = 6;
  private static final double WARD_CYCLES = 40;

  private static final double USUAL_WORK = 2.2;
  private static final int WARDS_PER_BIDDER = 5;

  /** In temperatures. It admits a search's own noise, but not two wards taking the same seat. */
  private static final double TOLERANCE = 12;

  /**
   * The temperatures suit hospitals where one person's own way there costs about this many points.
   */
  private static final double POINTS_PER_FALLBACK = 125;

  private final List<RoundKind> cycle = new ArrayList<>();
  private final boolean weighs;
  private final int cycles;
  private final int window;
  private final double work;
  private final double temperatureUnit;

  MarketRounds(Hospital hospital, int wards, double effort, boolean mayWeigh) {
    double wanted = effort * Math.max(1, Math.min(MOST_CYCLES, WARD_CYCLES / wards));
    cycles = (int) Math.max(1, Math.round(wanted));
    // Less than a cycle's effort shortens the rounds and the cycle alike.
    double part = Math.sqrt(Math.min(1, wanted));
    // Every round covers the whole period, so a longer one needs more work, and no more rounds.
    work = USUAL_WORK * part * new Week(hospital.getCalendar()).weeks();
    window = Math.max(2, (wards + WARDS_PER_BIDDER - 1) / WARDS_PER_BIDDER);
    temperatureUnit = temperatureUnit(hospital);
    // Odds need a temperature, and where every ride is free there is none.
    weighs = mayWeigh && wanted >= LEAST_EFFORT_TO_WEIGH && temperatureUnit > 0;
    if (weighs) {
      addWeighingCycle();
    } else {
      addSearchingCycle(Math.max(FEWEST_QUOTING_ROUNDS, (int) (QUOTING_ROUNDS * part)));
    }
  }

  private void addSearchingCycle(int quotingRounds) {
    cycle.add(RoundKind.search(STEEP_SLOPE, 1, 1, 1.0));
    cycle.addAll(nCopies(quotingRounds, RoundKind.search(GENTLE_SLOPE, 1, 1, TABLE_SHARE)));
    DoubleStream.of(2.2, 1.6)
        .forEach(heat -> cycle.add(RoundKind.search(GENTLE_SLOPE, heat, 1, null)));
    DoubleStream.of(1.1, 0.5, 0).forEach(heat -> cycle.add(RoundKind.search(0, heat, 1, null)));
  }

  private void addWeighingCycle() {
    for (int round = 0; round < WEIGHING_ROUNDS; round++) {
      // The first round has no quotes yet.
      cycle.add(
          new RoundKind(
              STEEP_SLOPE,
              1,
              WORK_INSTEAD_OF_WEIGHING,
              round == 0 ? 1.0 : 0.0,
              weighing(round / (WEIGHING_ROUNDS - 1.0))));
    }
    cycle.addAll(
        nCopies(
            QUOTING_ROUNDS_AFTER_WEIGHING,
            RoundKind.search(
                SLOPE_AFTER_WEIGHING, 1, WORK_AFTER_WEIGHING, TABLE_SHARE_AFTER_WEIGHING)));
    DoubleStream.of(1.2, 0.6, 0)
        .forEach(heat -> cycle.add(RoundKind.search(0, heat, WORK_AFTER_WEIGHING, null)));
  }

  /** {@code done} goes from 0 in the first round that weighs to 1 in the last. */
  private Weighing weighing(double done) {
    double heat = HOTTEST * StrictMath.pow(COLDEST / HOTTEST, done);
    return Weighing.newBuilder()
        .setTemperature(temperatureUnit * heat)
        .setStiffness(temperatureUnit * STIFFNESS / (heat * heat))
        .setPasses(PASSES)
        .setSurplusShare(FIRST_SURPLUS_SHARE * Math.max(0, 1 - done / END_OF_SHARING))
        .setCommitment(
            LAST_COMMITMENT * Math.max(0, done - START_OF_COMMITMENT) / (1 - START_OF_COMMITMENT))
        .setBid(done == 1)
        .build();
  }

  /** One point, unless points are so cheap or so dear that the fares set the scale. */
  private static double temperatureUnit(Hospital hospital) {
    double fallback =
        hospital.getFares().stream()
            .filter(fare -> fare.getVehicle().equals(FareTable.FALLBACK))
            .mapToLong(Fare::getBaseFare)
            .average()
            .orElse(0);
    double byFares = fallback / POINTS_PER_FALLBACK;
    return Math.max(byFares / 2, Math.min(byFares * 5, Money.pointPrice(hospital)));
  }

  Forecasting forecasting() {
    return weighs ? Forecasting.FOR_ODDS : Forecasting.FOR_SEARCHES;
  }

  int count() {
    return cycles * cycle.size();
  }

  /** How many wards bid at once. More keep more cores busy, but bid on an older table. */
  int window() {
    return window;
  }

  /** Rounds count from 1. */
  Round round(int number) {
    RoundKind kind = cycle.get((number - 1) % cycle.size());
    return new Round(
        number,
        kind.slope(),
        temperatureUnit * kind.temperature(),
        work * kind.work(),
        kind.tableShare(),
        kind.weighing());
  }
}
