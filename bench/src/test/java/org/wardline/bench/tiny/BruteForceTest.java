package org.wardline.bench.tiny;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.wardline.events.Terms;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

class BruteForceTest {
  private static final int WEEKS = 12;

  @Test
  void theMarketNeverBeatsItAndMostlyMeetsIt() {
    Terms terms = Terms.newBuilder().setProtocol("market").setSeed(1).setEffort(0.2).build();
    int met = 0;
    for (long seed = 0; seed < WEEKS; seed++) {
      WeekInput week = TinyWeeks.generate(seed);
      long optimum = BruteForce.optimum(week);
      long total = SettledWeek.of(Agents.negotiate(new Submission(week, terms))).total();
      assertThat(total).as("seed %d", seed).isGreaterThanOrEqualTo(optimum);
      met += total == optimum ? 1 : 0;
    }
    assertThat(met).isGreaterThan(WEEKS / 2);
  }
}
