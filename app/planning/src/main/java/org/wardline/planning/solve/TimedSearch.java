package org.wardline.planning.solve;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.solver.Solver;

/** Runs the solver on several threads against the wall clock, which no agent may do. */
public final class TimedSearch {
  private TimedSearch() {}

  /** Returns once the time is up, or nothing better can exist. Every thread asks for the time. */
  public static Solver run(Model model, BooleanSupplier timeIsUp, int threads) {
    Solver solver = new Solver(model);
    List<CompletableFuture<Void>> searches =
        IntStream.range(0, threads)
            .mapToObj(
                seed ->
                    CompletableFuture.runAsync(
                        () -> solver.search(seed, work -> timeIsUp.getAsBoolean()),
                        search -> new Thread(search, "solver-" + seed).start()))
            .toList();
    searches.forEach(CompletableFuture::join);
    return solver;
  }
}
