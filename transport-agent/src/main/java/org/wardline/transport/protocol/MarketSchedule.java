package org.wardline.transport.protocol;

import java.util.List;
import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.fares.FareTable;

/**
 * The slope and temperature of each of the market's rounds.
 *
 * <p>The rounds go in short cycles from a slope down to the true fares. A slope melts the vehicles
 * that barely pay and leaves the rest, so each cycle builds on the last.
 */
final class MarketSchedule {
  /**
   * The terms of one round.
   *
   * @param tolerance how much worse a bid may make the total and still be awarded, in minor units
   */
  record Round(int number, double slope, double temperature, double work, double tolerance) {}

  private record Stage(double slope, double heat) {}

  private static final List<Stage> CYCLE =
      List.of(
          new Stage(0.42, 2.6),
          new Stage(0.42, 2.6),
          new Stage(0.26, 2.6),
          new Stage(0.26, 2.6),
          new Stage(0.10, 2.6),
          new Stage(0.10, 2.6),
          new Stage(0, 1.6),
          new Stage(0, 0.8));
  private static final List<Stage> FINISH = List.of(new Stage(0, 0.5), new Stage(0, 0));

  // Fewer wards get more cycles, as these cost little and one unlucky vehicle weighs more.
  private static final double LEAST_CYCLES = 6;
  private static final double MOST_CYCLES = 36;
  private static final double WARD_CYCLES = 280;

  private static final double USUAL_WORK = 0.7;
  private static final int WARDS_PER_BIDDER = 7;

  /** In temperatures. It admits a search's own noise, but not two wards taking the same seat. */
  private static final double TOLERANCE = 10;

  /** The heats suit hospitals where one person's own way there costs about this many points. */
  private static final double POINTS_PER_FALLBACK = 125;

  private final int cycles;
  private final int window;
  private final double work;
  private final double unitOfHeat;

  MarketSchedule(Hospital hospital, int wards, double effort) {
    double usual = Math.max(LEAST_CYCLES, Math.min(MOST_CYCLES, WARD_CYCLES / wards));
    cycles = (int) Math.max(1, Math.round(usual * StrictMath.pow(effort, 0.75)));
    work = USUAL_WORK * effort * usual / cycles;
    window = Math.max(2, wards / WARDS_PER_BIDDER);
    unitOfHeat = unitOfHeat(hospital);
  }

  /** One point, unless points are so cheap or so dear that the fares set the scale. */
  private static double unitOfHeat(Hospital hospital) {
    double fallback =
        hospital.getFares().stream()
            .filter(fare -> fare.getVehicle().equals(FareTable.FALLBACK))
            .mapToLong(Fare::getBaseFare)
            .average()
            .orElse(0);
    double byFares = fallback / POINTS_PER_FALLBACK;
    return Math.max(byFares / 2, Math.min(byFares * 5, Money.pointPrice(hospital)));
  }

  int rounds() {
    return cycles * CYCLE.size() + FINISH.size();
  }

  /** How many wards bid at once. More keep more cores busy, but bid on an older table. */
  int window() {
    return window;
  }

  /** Rounds count from 1. */
  Round round(int number) {
    int finishing = number - 1 - cycles * CYCLE.size();
    Stage stage = finishing < 0 ? CYCLE.get((number - 1) % CYCLE.size()) : FINISH.get(finishing);
    double temperature = unitOfHeat * stage.heat();
    return new Round(number, stage.slope(), temperature, work, temperature * TOLERANCE);
  }
}
