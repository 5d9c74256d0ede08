package org.wardline.bench.peers.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wardline.bench.peers.CentralWeek;
import org.wardline.bench.peers.Judge;
import org.wardline.bench.peers.Peer.Answer;
import org.wardline.bench.tiny.BruteForce;
import org.wardline.bench.tiny.TinyWeeks;
import org.wardline.negotiation.WeekInput;

@Tag("slow")
class WeekModelTest {
  static LongStream seeds() {
    return LongStream.range(0, 40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void itsProvenOptimumIsTheTrueOne(long seed) {
    WeekInput input = TinyWeeks.generate(seed);
    CentralWeek week = CentralWeek.of(input, 1);

    Answer best = solve(new WeekModel(week), false);

    assertThat(best.total())
        .isEqualTo(BruteForce.optimum(input) * CentralWeek.PER_MINOR_UNIT)
        .isEqualTo(new Judge(week).total(best.weeks()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void itsHintIsTheOwnBestRostersAtTheirTrueTotal(long seed) {
    CentralWeek week = CentralWeek.of(TinyWeeks.generate(seed), 1);
    WeekModel model = new WeekModel(week);

    assertThat(solve(model, true))
        .isEqualTo(model.start())
        .isEqualTo(new Answer(week.ownBestWeeks(), new Judge(week).total(week.ownBestWeeks())));
  }

  @Test
  void itKeepsTheLimitsOnLoadWhichTheJudgeEnforces() {

    int dearer = 0;
    for (long seed = 0; seed < 8; seed++) {
      WeekInput input = TinyWeeks.generate(seed);
      CentralWeek week = CentralWeek.of(TinyWeeks.withLoadTolerance(input, 0), 1);

      Answer best = solve(new WeekModel(week), false);
      Answer free = solve(new WeekModel(CentralWeek.of(input, 1)), false);

      assertThat(new Judge(week).total(best.weeks())).isEqualTo(best.total());
      if (free.total() < best.total()) {
        dearer++;
        assertThatThrownBy(() -> new Judge(week).total(free.weeks()))
            .hasMessageContaining("moves too much load");
      }
    }
    assertThat(dearer).isPositive();
  }

  private static Answer solve(WeekModel model, boolean hintOnly) {
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setFixVariablesToTheirHintedValue(hintOnly);
    assertThat(solver.solve(model.model())).isEqualTo(CpSolverStatus.OPTIMAL);
    return model.found(solver);
  }
}
