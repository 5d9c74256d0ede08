package org.wardline.transport.protocol.market;

import static java.util.Collections.nCopies;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.fares.FareTable;
import org.wardline.negotiation.week.Week;

/**
 * The terms of each of the market's rounds. They go in cycles of three parts:
 *
 * <ol>
 *   <li>On a steep slope every rider changes the price, and wards report what seats are worth to
 *       them.
 *   <li>Quotes from those values choose the vehicles. A share of the table's price, on a gentle
 *       slope, keeps the wards from chasing a forecast that is not coming true.
 *   <li>The true fares, as the temperature falls, fill the vehicles that were chosen.
 * </ol>
 *
 * From one whole cycle up, more effort only adds cycles. The week ends on the best plan seen, so
 * more effort never makes it worse.
 */
final class MarketRounds {
  /**
   * The terms of one round.
   *
   * @param tableShare null if no values are asked for
   */
  record Round(
      int number, double slope, double temperature, double work, @Nullable Double tableShare) {
    boolean isQuoted() {
      return tableShare != null && tableShare < 1;
    }

    double weightedPrice(double onTable, double quoted) {
      return tableShare == null ? onTable : tableShare * onTable + (1 - tableShare) * quoted;
    }

    /** How much worse a bid may make the total and still be awarded, in minor units. */
    double tolerance() {
      return TOLERANCE * temperature;
    }
  }

  private record RoundKind(double slope, double relativeTemperature, @Nullable Double tableShare) {}

  private static final RoundKind STEEP_SLOPE = new RoundKind(0.8, 1, 1.0);
  private static final RoundKind QUOTING = new RoundKind(0.1, 1, 0.3);
  private static final List<RoundKind> FILLING =
      List.of(
          new RoundKind(0.1, 2.2, null),
          new RoundKind(0.1, 1.6, null),
          new RoundKind(0, 1.1, null),
          new RoundKind(0, 0.5, null),
          new RoundKind(0, 0, null));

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
  private final int cycles;
  private final int window;
  private final double work;
  private final double temperatureUnit;

  MarketRounds(Hospital hospital, int wards, double effort) {
    double wanted = effort * Math.max(1, Math.min(MOST_CYCLES, WARD_CYCLES / wards));
    cycles = (int) Math.max(1, Math.round(wanted));
    // Less than a cycle's effort shortens the rounds and the cycle alike.
    double part = Math.sqrt(Math.min(1, wanted));
    // Every round covers the whole period, so a longer one needs more work, and no more rounds.
    work = USUAL_WORK * part * new Week(hospital.getCalendar()).weeks();
    cycle.add(STEEP_SLOPE);
    cycle.addAll(nCopies(Math.max(FEWEST_QUOTING_ROUNDS, (int) (QUOTING_ROUNDS * part)), QUOTING));
    cycle.addAll(FILLING);
    window = Math.max(2, (wards + WARDS_PER_BIDDER - 1) / WARDS_PER_BIDDER);
    temperatureUnit = temperatureUnit(hospital);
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
        temperatureUnit * kind.relativeTemperature(),
        work,
        kind.tableShare());
  }
}
