package org.wardline.cli.solve;

import java.nio.file.Path;
import java.util.Locale;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.jvm.OptimisingCompiler;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.files.SingleWard;
import org.wardline.files.TypedPeriod;
import org.wardline.files.WardFiles;
import org.wardline.files.benchmark.InstanceReader;
import org.wardline.planning.BadInputException;
import org.wardline.reports.folder.WholeFile;
import org.wardline.reports.solve.InstanceInput;
import org.wardline.reports.solve.SolveInput;
import org.wardline.reports.solve.SolveOutcome;
import org.wardline.reports.solve.WardInput;
import org.wardline.rostering.solver.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Finds the best roster for one benchmark instance or one ward, within a time limit. */
@Command(name = "solve", description = "Rosters one ward or benchmark instance, without transport.")
public final class SolveCommand extends Subcommand {
  private static final double MOST_SECONDS = 1e6;

  /** Each thread holds its own planning graphs, so more would cost much memory for little. */
  private static final int MOST_THREADS = 4;

  @Parameters(
      paramLabel = "FILE",
      description = "A benchmark instance, or a ward's folder or workbook.")
  private Path input;

  @Option(names = "--out", paramLabel = "CSV", required = true, description = "The roster's file.")
  private Path out;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      defaultValue = "60",
      description = "60 by default. It stops sooner if it proves its roster the best.")
  private double seconds;

  @Option(
      names = "--week",
      paramLabel = "DATE",
      defaultValue = "next",
      description = "For a ward: the first day, or next (the default).")
  private String week;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "For a ward: how many days to plan, from 7 (the default) to 42.")
  private @Nullable Integer days;

  @Override
  public Integer call() {
    long start = System.nanoTime();
    if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
      throw new BadInputException("--time-limit is out of range. Give seconds, such as 60.");
    }
    OptimisingCompiler.allow();
    SolveInput problem =
        WardFiles.mayBeWard(input) ? readWard() : new InstanceInput(InstanceReader.read(input));
    WholeFile roster = WholeFile.at(out, input);
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    long deadline = start + (long) (seconds * 1e9);
    SolveOutcome outcome =
        SolveOutcome.search(problem, () -> System.nanoTime() - deadline >= 0, threads);
    Solution best = outcome.solver().best();
    roster.write(problem.table(best).bytes());
    errors().print(outcome.warnings());
    screen()
        .print(
            String.format(
                Locale.ROOT,
                "Wrote %s in %.1f s, with %s.%s",
                out,
                (System.nanoTime() - start) / 1e9,
                problem.describe(best.evaluation().score()),
                outcome.verdict()));
    return outcome.gaps().isEmpty() ? Exit.DONE : Exit.GAPS;
  }

  private SolveInput readWard() {
    SingleWard files =
        SingleWard.read(
            input, new TypedPeriod(week, null, days, OptionalInt.of(0)), errors()::print);
    return new WardInput(files.hospital(), files.ward());
  }
}
