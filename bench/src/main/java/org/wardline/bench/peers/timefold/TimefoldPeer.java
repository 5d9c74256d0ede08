package org.wardline.bench.peers.timefold;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.wardline.bench.peers.CentralWeek;
import org.wardline.bench.peers.Peer;
import org.wardline.events.Fare;

/**
 * Simulated annealing on the true total. The community edition searches on one thread, so each
 * thread runs a solver of its own, and the best result wins.
 */
public final class TimefoldPeer implements Peer {
  /** The first temperature, as a share of the mean fare. Timefold cools it evenly to zero. */
  private static final double HEAT = 0.12;

  @Override
  public Answer solve(CentralWeek week, Duration limit, int threads, int seed) {
    Instant deadline = Instant.now().plus(limit);
    List<CompletableFuture<Answer>> solvers =
        IntStream.range(0, threads)
            .mapToObj(
                thread ->
                    CompletableFuture.supplyAsync(
                        () -> solveUntil(deadline, week, (long) seed * threads + thread),
                        task -> new Thread(task).start()))
            .toList();
    return solvers.stream()
        .map(CompletableFuture::join)
        .min(Comparator.comparingLong(Answer::total))
        .orElseThrow();
  }

  private static Answer solveUntil(Instant deadline, CentralWeek week, long seed) {
    WeekSolution start = WeekSolution.ownBest(week);
    long left = Math.max(1, Duration.between(Instant.now(), deadline).toMillis());
    return solve(
        start,
        config(week, seed)
            .withTerminationConfig(new TerminationConfig().withMillisecondsSpentLimit(left)));
  }

  static Answer solve(WeekSolution start, SolverConfig config) {
    WeekSolution best = SolverFactory.<WeekSolution>create(config).buildSolver().solve(start);
    return new Answer(
        best.nurses.stream().map(nurse -> nurse.week).toList(),
        -requireNonNull(best.score).softScore());
  }

  /** Without a termination. */
  static SolverConfig config(CentralWeek week, long seed) {
    double meanFare =
        week.hospital().getFares().stream().mapToLong(Fare::getBaseFare).average().orElse(0);
    long temperature = Math.round(HEAT * meanFare * CentralWeek.PER_MINOR_UNIT);
    return new SolverConfig()
        .withSolutionClass(WeekSolution.class)
        .withEntityClasses(NurseWeek.class)
        .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
        .withRandomSeed(seed)
        .withScoreDirectorFactory(
            new ScoreDirectorFactoryConfig().withIncrementalScoreCalculatorClass(Calculator.class))
        .withPhases(
            new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(
                    new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(Trades.class))
                .withAcceptorConfig(
                    new LocalSearchAcceptorConfig()
                        .withSimulatedAnnealingStartingTemperature("0hard/" + temperature + "soft"))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1)));
  }
}
