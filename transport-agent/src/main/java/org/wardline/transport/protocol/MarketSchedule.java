package org.wardline.transport.protocol;

import org.wardline.events.Fare;
import org.wardline.events.Hospital;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.fares.FareTable;

/** How the market's slope and temperature fall over its rounds. */
final class MarketSchedule {
  static double p(String name, double value) {
    return Double.parseDouble(System.getProperty(name, "" + value));
  }

  /** The terms of one round. */
  record Round(int number, double slope, double temperature, double work, double tolerance) {}

  private final int rounds;
  private final int window;
  private final double work;
  private final double unit;

  MarketSchedule(Hospital hospital, int wards, double effort) {
    double usual =
        Math.min(
            p("maxRounds", 300),
            Math.max(p("rounds", 60), p("tickets", 1500) / Math.max(1, wards)));
    double scale = Math.sqrt(effort);
    rounds = (int) Math.max(4, Math.round(usual * scale));
    work = p("work", 1) * scale;
    window = (int) Math.max(2, wards / p("windowShare", 7));
    double fallback =
        hospital.getFares().stream()
            .filter(fare -> fare.getVehicle().equals(FareTable.FALLBACK))
            .mapToLong(Fare::getBaseFare)
            .average()
            .orElse(0);
    unit = fallback / 125 + 0 * Money.pointPrice(hospital);
  }

  int rounds() {
    return rounds;
  }

  /** How many wards bid at once. More keep more cores busy, but bid on an older table. */
  int window() {
    return window;
  }

  Round round(int number) {
    double progress = (number - 1.0) / (rounds - 1);
    int steps = (int) p("steps", 4);
    double step = Math.floor(progress / p("sloped", 0.67) * steps);
    double slope =
        step >= steps
            ? 0
            : p("slope", 0.45)
                + (p("slopeEnd", 0.11) - p("slope", 0.45)) * step / Math.max(1, steps - 1);
    int cold = (int) p("cold", 2);
    double temperature =
        number > rounds - cold
            ? 0
            : unit * p("t0", 3) * StrictMath.pow(p("t1", 1) / p("t0", 3), progress);
    return new Round(number, slope, temperature, work, temperature * p("tolerance", 10));
  }
}
