package org.wardline.bench.peers.cpsat;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.time.Duration;
import java.time.Instant;
import org.wardline.bench.peers.CentralWeek;
import org.wardline.bench.peers.Peer;

/** Hands the whole model to CP-SAT, set up for a large model, few workers and little time. */
public final class CpSatPeer implements Peer {
  @Override
  public Answer solve(CentralWeek week, Duration limit, int threads, int seed) {
    Instant deadline = Instant.now().plus(limit);
    WeekModel model = new WeekModel(week);
    CpSolver solver = new CpSolver();
    tune(solver.getParameters())
        .setNumWorkers(threads)
        .setRandomSeed(seed)
        .setMaxTimeInSeconds(
            Math.max(0, Duration.between(Instant.now(), deadline).toMillis()) / 1e3);
    CpSolverStatus status = solver.solve(model.model());
    return switch (status) {
      case OPTIMAL, FEASIBLE -> model.found(solver);
      case UNKNOWN -> model.start();
      default -> throw new IllegalStateException(status + ": " + solver.getSolutionInfo());
    };
  }

  /**
   * By default one of two workers searches the whole model to little effect, after a presolve that
   * takes most of the time. The other starts on neighbourhoods of half the hospital, with no linear
   * relaxation. So both search small neighbourhoods instead, with the full relaxation.
   */
  private static SatParameters.Builder tune(SatParameters.Builder parameters) {
    return parameters
        .setCpModelPresolve(false)
        .setSymmetryLevel(0)
        .setUseLnsOnly(true)
        .setLnsInitialDifficulty(0.15)
        .setSolutionPoolSize(1)
        .addIgnoreSubsolvers("graph_dec_lns")
        .addSubsolverParams(
            SatParameters.newBuilder()
                .setName("lns_base")
                .setLinearizationLevel(2)
                .setMaxPresolveIterations(1));
  }
}
