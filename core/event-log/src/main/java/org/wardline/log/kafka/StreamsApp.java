package org.wardline.log.kafka;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.wardline.log.LogException;

/** A running Kafka Streams application, set up for short round trips and quick hand-overs. */
public final class StreamsApp implements AutoCloseable {
  private static final Duration CLOSING = Duration.ofSeconds(10);
  private static final Map<String, String> DEFAULTS =
      Map.of(
          // Each hop of a negotiation waits for the one before, so nothing may linger.
          "producer.linger.ms", "0",
          "consumer.fetch.max.wait.ms", "100",
          "commit.interval.ms", "1000",
          // A killed process's work moves on after this, rather than after Kafka's 45 seconds.
          "consumer.session.timeout.ms", "6000",
          "consumer.heartbeat.interval.ms", "500",
          // A ward may search for minutes between polls. Heartbeats tell whether it is alive.
          "consumer.max.poll.interval.ms", "3600000");

  private final KafkaStreams streams;
  private final Path scratch;
  private final CompletableFuture<LogException> failure = new CompletableFuture<>();

  /** Starts it. Settings from --kafka-config override the defaults, but not the given ones. */
  StreamsApp(
      Cluster cluster,
      String id,
      Topology topology,
      Map<String, String> settings,
      UnaryOperator<Map<TopicPartition, OffsetAndMetadata>> beforeCommit) {
    Map<String, Object> config = cluster.settings();
    DEFAULTS.forEach(config::putIfAbsent);
    config.putAll(settings);
    config.put(StreamsConfig.APPLICATION_ID_CONFIG, id);
    try {
      scratch = Files.createTempDirectory("wardline-streams-");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    config.put(StreamsConfig.STATE_DIR_CONFIG, scratch.toString());
    streams =
        new KafkaStreams(topology, new StreamsConfig(config), new StreamsClients(beforeCommit));
    streams.setUncaughtExceptionHandler(
        cause -> {
          failure.complete(cluster.explain(cause));
          return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
    streams.start();
  }

  /** Throws the failure that stopped the application, if one has. */
  public void check() {
    if (failure.isDone()) {
      throw failure.join();
    }
  }

  /** Whether it has its share of the partitions, and is working on them. */
  public boolean isRunning() {
    return streams.state() == KafkaStreams.State.RUNNING;
  }

  /** Leaves the group, so that the next process need not wait for this one to time out. */
  @Override
  public void close() {
    streams.close(
        CloseOptions.groupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP)
            .withTimeout(CLOSING));
    try {
      Utils.delete(scratch.toFile());
    } catch (IOException e) {
      // Only empty folders are left behind: no application here keeps state on disk.
    }
  }
}
