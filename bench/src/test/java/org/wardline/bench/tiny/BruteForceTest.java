package org.wardline.bench.tiny;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wardline.bench.start.SingleWeek;
import org.wardline.events.Terms;
import org.wardline.negotiation.WeekInput;

class BruteForceTest {
  private static final int WEEKS = 12;

  @Test
  void theMarketNeverBeatsItAndMostlyMeetsIt() {
    Terms.Builder terms = SingleWeek.terms("market", 1).setEffort(0.2);
    int met = 0;
    for (long seed = 0; seed < WEEKS; seed++) {
      WeekInput week = TinyWeeks.generate(seed);
      long optimum = BruteForce.optimum(week);
      long total = SingleWeek.negotiate(week, terms).total();
      assertThat(total).as("seed %d", seed).isGreaterThanOrEqualTo(optimum);
      met += total == optimum ? 1 : 0;
    }
    assertThat(met).isGreaterThan(WEEKS / 2);
  }
}
