package org.wardline.bench.peers.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.wardline.bench.peers.CentralWeek;
import org.wardline.bench.peers.Judge;
import org.wardline.bench.peers.Peer.Answer;
import org.wardline.bench.tiny.BruteForce;
import org.wardline.bench.tiny.TinyWeeks;
import org.wardline.negotiation.WeekInput;

@Tag("slow")
class TimefoldPeerTest {
  private static final int WEEKS = 16;

  @Test
  void itsScoreIsTheJudgedTotalAndMostlyTheOptimum() {
    int optimal = 0;
    for (long seed = 0; seed < WEEKS; seed++) {
      WeekInput input = TinyWeeks.generate(seed);
      CentralWeek week = CentralWeek.of(input, 1);

      Answer best =
          TimefoldPeer.solve(
              WeekSolution.ownBest(week),
              TimefoldPeer.config(week, seed)
                  .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                  .withTerminationConfig(new TerminationConfig().withMoveCountLimit(400L)));

      assertThat(best.total()).as("seed %d", seed).isEqualTo(new Judge(week).total(best.weeks()));
      optimal += best.total() == BruteForce.optimum(input) * CentralWeek.PER_MINOR_UNIT ? 1 : 0;
    }
    assertThat(optimal).isGreaterThan(WEEKS / 2);
  }
}
