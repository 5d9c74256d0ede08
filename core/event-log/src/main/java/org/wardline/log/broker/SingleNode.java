package org.wardline.log.broker;

import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.locks.LockSupport;
import kafka.server.BrokerServer;
import kafka.server.ControllerServer;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.server.Server;
import kafka.server.SharedServer;
import kafka.server.StandardFaultHandlerFactory;
import org.apache.kafka.common.errors.BrokerIdNotRegisteredException;
import org.apache.kafka.common.errors.NotControllerException;
import org.apache.kafka.common.message.RequestHeaderData;
import org.apache.kafka.common.security.auth.KafkaPrincipal;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.controller.ControllerRequestContext;
import org.apache.kafka.metadata.properties.MetaPropertiesEnsemble;
import org.apache.kafka.raft.QuorumConfig;
import org.apache.kafka.server.ServerSocketFactory;
import org.apache.kafka.storage.internals.log.UnifiedLog;
import org.slf4j.LoggerFactory;

/**
 * Kafka's controller and broker. {@link KafkaRaftServer} starts both in one step, and we need to
 * act between the two.
 */
final class SingleNode {
  private static final Duration PAUSE = Duration.ofMillis(5);

  private final ControllerServer controller;
  private final BrokerServer broker;

  SingleNode(KafkaConfig config) {
    var stored =
        KafkaRaftServer.initializeLogDirs(
            config, LoggerFactory.getLogger(KafkaRaftServer.class), "");
    MetaPropertiesEnsemble identity = stored._1();
    SharedServer shared =
        new SharedServer(
            config,
            identity,
            Time.SYSTEM,
            Server.initializeMetrics(config, Time.SYSTEM, identity.clusterId().orElseThrow()),
            CompletableFuture.completedFuture(
                QuorumConfig.parseVoterConnections(config.quorumConfig().voters())),
            List.of(),
            new StandardFaultHandlerFactory(),
            ServerSocketFactory.INSTANCE);
    broker = new BrokerServer(shared);
    controller = new ControllerServer(shared, KafkaRaftServer.configSchema(), stored._2());
  }

  void start() {
    controller.startup();
    try {
      unregisterLastBroker();
      broker.startup();
    } catch (Exception e) {
      controller.shutdown();
      throw e;
    }
  }

  /**
   * The controller admits no broker while the last one's session lasts, and ours never ends. The
   * lock on the data folder proves that the last one is gone.
   */
  private void unregisterLastBroker() {
    while (true) {
      ControllerRequestContext request =
          new ControllerRequestContext(
              new RequestHeaderData(), KafkaPrincipal.ANONYMOUS, OptionalLong.empty());
      try {
        controller.controller().unregisterBroker(request, BrokerSettings.NODE).join();
        return;
      } catch (CompletionException e) {
        if (e.getCause() instanceof BrokerIdNotRegisteredException) {
          return;
        } else if (!(e.getCause() instanceof NotControllerException)) {
          throw e;
        }
        // It has yet to read its own log.
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }

  /** Costs nothing for a partition that has no new records. */
  void flush() {
    broker.logManager().allLogs().forEach(log -> log.flush(false));
  }

  List<UnifiedLog> logsOf(List<String> topics) {
    return broker.logManager().allLogs().stream()
        .filter(log -> topics.contains(log.topicPartition().topic()))
        .toList();
  }

  void stop() {
    broker.shutdown();
    controller.shutdown();
  }
}
