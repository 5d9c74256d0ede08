package org.wardline.bench.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wardline.bench.start.WardAlone;
import org.wardline.bench.tiny.BruteForce;
import org.wardline.bench.tiny.BruteForce.Scored;
import org.wardline.bench.tiny.TinyWeeks;
import org.wardline.negotiation.WeekInput;

class WardCasesTest {
  private static final double POINT_PRICE = 100;
  private static final double DEAREST_RIDE = 20_000;
  private static final double ROUNDING_ERROR = 0.01;

  @Test
  void splitsRaiseTheBoundToTheCheapestRosterAndNeverPastIt() {
    int trials = 0;
    int raised = 0;
    int exact = 0;
    for (long seed = 0; seed < 15; seed++) {
      WeekInput week = TinyWeeks.generate(seed);
      Random random = new Random(seed);
      for (WardAlone alone : WardAlone.all(week, 1)) {
        PricedWard ward = new PricedWard(alone, POINT_PRICE, POINT_PRICE, new HashMap<>());
        WardCases cases = new WardCases(ward);
        List<Scored> rosters = BruteForce.permittedRosters(week.hospital(), alone);
        // The later trials start from cases that were split at other prices.
        for (int trial = 0; trial < 3; trial++, trials++) {
          ward.staff().stream()
              .filter(PricedPerson::commutes)
              .forEach(it -> Arrays.setAll(it.rides, slot -> random.nextDouble(DEAREST_RIDE)));
          double cheapest =
              rosters.stream().mapToDouble(roster -> cost(alone, ward, roster)).min().orElseThrow();
          double before = cases.bound();
          for (int split = 0; split < 12; split++) {
            cases.choose(true);
          }
          double after = cases.bound();
          assertThat(Math.max(before, after))
              .as("seed %d", seed)
              .isLessThan(cheapest + ROUNDING_ERROR);
          raised += after > before + 1 ? 1 : 0;
          exact += after > cheapest - 1 ? 1 : 0;
        }
      }
    }

    assertThat(raised).isGreaterThan(trials / 20);
    // The points of weighted crew rules do not count towards the range, so a few stay below.
    assertThat(exact).isGreaterThan(trials * 9 / 10);
  }

  private static double cost(WardAlone alone, PricedWard ward, Scored roster) {
    double cost = POINT_PRICE * (alone.ownBest().score() - roster.score());
    for (int person = 0; person < ward.staff().size(); person++) {
      for (int slot = 0; slot < ward.slots(); slot++) {
        if (alone.model().works(roster.schedules()[person], slot)) {
          cost += ward.staff().get(person).rides[slot];
        }
      }
    }
    return cost;
  }
}
