package org.wardline.cli.options;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Progress;
import org.wardline.cli.terminal.Screen;
import org.wardline.files.KeyFiles;
import org.wardline.log.signing.SigningKey;
import org.wardline.planning.BadInputException;
import org.wardline.planning.kafka.AgentHosting;
import org.wardline.planning.kafka.Connection;
import org.wardline.planning.kafka.KafkaLog;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.log.SignedPlan;
import org.wardline.planning.week.SettledWeek;
import org.wardline.replay.revisions.LogAuditor;
import org.wardline.reports.MetricsFile;
import org.wardline.reports.OutputFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that publishes a run. */
public final class BatchOptions {

  @Spec private CommandSpec command;

  @Mixin private PublishOptions where;

  @Option(
      names = "--draft",
      description = "Plan the period as a trial, but publish and bill nothing.")
  private boolean draft;

  @Option(
      names = "--ward-timeout",
      paramLabel = "SECONDS",
      description =
          "Go on without a ward that is silent this long (default: 120 with external agents, else 1200; more for more work).")
  private Optional<Integer> timeout = Optional.empty();

  @Option(
      names = "--sign-key",
      paramLabel = "FILE",
      description = "Sign the run's seal with this key, from `wardline keygen`.")
  private Optional<Path> keyFile = Optional.empty();

  @Option(
      names = "--metrics",
      paramLabel = "FILE",
      description = "Write the run's figures in Prometheus' text format, also if it fails.")
  private Optional<Path> metricsFile = Optional.empty();

  /** Does a command's whole work, reports how it ended, and returns the exit code. */
  public int monitored(Supplier<SettledWeek> work) {
    Optional<MetricsFile> metrics = metricsFile.map(it -> new MetricsFile(it, Clock.systemUTC()));
    SettledWeek week;
    try {
      week = work.get();
    } catch (RuntimeException | Error failure) {
      metrics.ifPresent(it -> it.writeFailure(Exit.after(failure), failure));
      throw failure;
    }
    metrics.ifPresent(it -> it.write(Exit.after(week), week));
    return Exit.after(week);
  }

  public boolean isDraft() {
    return draft;
  }

  /**
   * Opens the log, calls the use case, and writes its week. No result appears before its run is on
   * disk.
   */
  public SettledWeek publish(
      OutputFolder folder, BiFunction<PlanningLog, RunObserver, SettledWeek> useCase) {
    if (timeout.orElse(1) < 1) {
      throw new BadInputException("--ward-timeout: give a number of seconds, at least 1.");
    }
    AgentHosting agents = where.hosting(timeout.map(Duration::ofSeconds));
    Optional<SigningKey> key = keyFile.map(KeyFiles::signing);
    PrintWriter err = command.commandLine().getErr();
    try (Connection connection = where.connect()) {
      SignedPlan plan;
      try (Progress progress = new Progress(err, Screen.isTerminal())) {
        plan =
            KafkaLog.use(
                connection.cluster(),
                agents,
                log -> SignedPlan.of(log, key, new LogAuditor(), progress, useCase));
      }
      folder.write(plan.week(), plan.signature(), connection::close);
      Screen.of(command).print(folder.summary(plan.week()));
      return plan.week();
    }
  }
}
