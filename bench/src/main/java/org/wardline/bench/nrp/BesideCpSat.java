package org.wardline.bench.nrp;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.wardline.bench.start.Usage;
import org.wardline.files.benchmark.InstanceReader;
import org.wardline.planning.solve.TimedSearch;
import org.wardline.rostering.benchmark.Instance;
import org.wardline.rostering.model.Evaluation;
import org.wardline.rostering.model.Model;
import org.wardline.rostering.solver.Solver;

/**
 * Gives each solver the same seconds and threads on each instance, one after the other, and prints
 * a Markdown table. Both rosters are judged by the same model. With --peer-only, it runs CP-SAT
 * alone.
 */
public final class BesideCpSat {
  private static final String NO_ROSTER = "no legal roster | ";

  private BesideCpSat() {}

  public static void main(String[] words) {
    boolean peerOnly = words.length > 0 && words[0].equals("--peer-only");
    String[] args = Arrays.copyOfRange(words, peerOnly ? 1 : 0, words.length);
    Usage.require(args.length >= 3, "[--peer-only] SECONDS THREADS FILE...");
    double seconds = Double.parseDouble(args[0]);
    int threads = Integer.parseInt(args[1]);
    System.out.println("| Instance | Wardline | Bound | Seconds | CP-SAT | Bound | Seconds |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|");
    for (int i = 2; i < args.length; i++) {
      Path file = Path.of(args[i]);
      Instance instance = InstanceReader.read(file);
      System.out.printf(
          "| %s | %s | %s |%n",
          file.getFileName(),
          peerOnly ? " | | " : timed(() -> wardline(instance, seconds, threads)),
          timed(() -> cpSat(instance, seconds, threads)));
    }
  }

  private static String wardline(Instance instance, double seconds, int threads) {
    long deadline = System.nanoTime() + (long) (seconds * 1e9);
    Model model = instance.model();
    Solver solver = TimedSearch.run(model, () -> System.nanoTime() - deadline >= 0, threads);
    OptionalLong score = solver.bestPossibleScore();
    return cells(
        model, solver.best().schedules(), score.isPresent() ? "" + -score.getAsLong() : "");
  }

  /** Building the model is not counted against its limit. */
  private static String cpSat(Instance instance, double seconds, int threads) {
    return new CpSatRoster(instance)
        .solve(seconds, threads)
        .map(it -> cells(instance.model(), it.schedules().toArray(long[][]::new), "" + it.bound()))
        .orElse(NO_ROSTER);
  }

  private static String cells(Model model, long[][] schedules, String bound) {
    Evaluation evaluation = model.evaluate(schedules);
    return evaluation.keepsAllHardRules() ? -evaluation.score() + " | " + bound : NO_ROSTER;
  }

  private static String timed(Supplier<String> run) {
    long start = System.nanoTime();
    String cells = run.get();
    return String.format(Locale.ROOT, "%s | %.1f", cells, (System.nanoTime() - start) / 1e9);
  }
}
