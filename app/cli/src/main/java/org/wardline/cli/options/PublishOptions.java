package org.wardline.cli.options;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.wardline.planning.BadInputException;
import org.wardline.planning.kafka.AgentHosting;
import org.wardline.planning.kafka.Connection;
import org.wardline.planning.kafka.KafkaLog;
import org.wardline.planning.log.PlanningLog;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that changes the calendar: where the log is, and who bills. */
public final class PublishOptions {
  enum Hosting {
    EMBEDDED,
    EXTERNAL
  }

  @Mixin private ClusterOptions where;

  @Option(
      names = "--agents",
      paramLabel = "WHERE",
      description = "embedded (the default), or external to leave the work to `wardline agent`.")
  private Hosting hosting = Hosting.EMBEDDED;

  /**
   * Calls a use case that negotiates nothing, on a log that exists. When it returns, the log is on
   * disk.
   */
  public <T> T change(Function<PlanningLog, T> useCase) {
    AgentHosting agents = hosting(Optional.empty());
    try (Connection connection = where.prepared(where.connectToExistingLog())) {
      return KafkaLog.use(connection.cluster(), agents, useCase);
    }
  }

  /** Like {@link #change}, but it creates no topic, so an auditor's rights are enough. */
  public <T> T read(Function<PlanningLog, T> question) {
    return where.ask(question);
  }

  Connection connect() {
    return where.prepared(where.connect());
  }

  AgentHosting hosting(Optional<Duration> wardTimeout) {
    if (hosting == Hosting.EXTERNAL && !where.isExternal()) {
      throw new BadInputException("--agents external needs a cluster. Name one with --bootstrap.");
    }
    return new AgentHosting(hosting == Hosting.EMBEDDED, wardTimeout);
  }
}
