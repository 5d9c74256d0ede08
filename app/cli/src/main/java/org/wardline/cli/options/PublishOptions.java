package org.wardline.cli.options;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.wardline.cli.terminal.Screen;
import org.wardline.log.kafka.Topics;
import org.wardline.planning.BadInputException;
import org.wardline.planning.kafka.AgentHosting;
import org.wardline.planning.kafka.Connection;
import org.wardline.planning.kafka.KafkaLog;
import org.wardline.planning.log.PlanningLog;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options of every command that changes the calendar: where the log is, and who bills. */
public final class PublishOptions {
  enum Hosting {
    EMBEDDED,
    EXTERNAL
  }

  @Mixin private final ClusterOptions where = new ClusterOptions();

  @Option(
      names = "--agents",
      paramLabel = "WHERE",
      description = "embedded (the default), or external to leave the work to `wardline agent`.")
  private Hosting hosting = Hosting.EMBEDDED;

  /**
   * Calls a use case that negotiates nothing, on a log that exists. When it returns, the log is on
   * disk.
   */
  public <T> T change(CommandSpec command, Function<PlanningLog, T> useCase) {
    AgentHosting agents = hosting(Optional.empty());
    try (Connection connection = prepared(where.connectToExistingLog(), command)) {
      return KafkaLog.use(connection.cluster(), agents, useCase);
    }
  }

  /** Like {@link #change}, but it creates no topic, so an auditor's rights are enough. */
  public <T> T read(Function<PlanningLog, T> question) {
    return where.ask(question);
  }

  Connection connect(CommandSpec command) {
    return prepared(where.connect(), command);
  }

  AgentHosting hosting(Optional<Duration> wardTimeout) {
    if (hosting == Hosting.EXTERNAL && !where.isExternal()) {
      throw new BadInputException("--agents external needs a cluster. Name one with --bootstrap.");
    }
    return new AgentHosting(hosting == Hosting.EMBEDDED, wardTimeout);
  }

  /** Makes a connection ready for writing, or else closes it. */
  public static Connection prepared(Connection connection, CommandSpec command) {
    try {
      Screen.errors(command).print(Topics.prepare(connection.cluster()));
      return connection;
    } catch (RuntimeException e) {
      connection.close();
      throw e;
    }
  }
}
