package org.wardline.cli.options;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Progress;
import org.wardline.cli.terminal.Screen;
import org.wardline.planning.BadInputException;
import org.wardline.planning.kafka.AgentHosting;
import org.wardline.planning.kafka.Connection;
import org.wardline.planning.kafka.KafkaLog;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.SettledWeek;
import org.wardline.reports.OutputFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of every command that publishes a run. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class BatchOptions {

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
  private @Nullable Integer timeout;

  public boolean isDraft() {
    return draft;
  }

  /**
   * Opens the log, calls the use case, and writes its week. No result appears before its run is on
   * disk.
   */
  public int publish(
      CommandSpec command,
      OutputFolder folder,
      BiFunction<PlanningLog, RunObserver, SettledWeek> useCase) {
    if (timeout != null && timeout < 1) {
      throw new BadInputException("--ward-timeout: give a number of seconds, at least 1.");
    }
    AgentHosting agents = where.hosting(Optional.ofNullable(timeout).map(Duration::ofSeconds));
    PrintWriter err = command.commandLine().getErr();
    try (Connection connection = where.connect(command)) {
      SettledWeek week;
      try (Progress progress = new Progress(err, Boolean.getBoolean("wardline.terminal"))) {
        week = KafkaLog.use(connection.cluster(), agents, log -> useCase.apply(log, progress));
      }
      folder.write(week, connection::close);
      Screen.of(command).print(folder.summary(week));
      return Exit.after(week);
    }
  }
}
