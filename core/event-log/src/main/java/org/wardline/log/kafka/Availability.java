package org.wardline.log.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.DescribeFeaturesOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.errors.NotEnoughReplicasException;
import org.apache.kafka.common.errors.RetriableException;
import org.wardline.log.LogException;

/**
 * Tells whether a cluster can store events. That it answers is not enough: one broker of three
 * still answers, and if the controllers went with the other two, it even says that all is well.
 */
public final class Availability {
  private static final Duration PAUSE = Duration.ofMillis(250);
  private static final Duration LONGEST_TRY = Duration.ofSeconds(5);

  private final Cluster cluster;
  private final Map<String, Integer> minInSync = new HashMap<>();

  public Availability(Cluster cluster) {
    this.cluster = cluster;
  }

  /**
   * Returns when it can, and whether it could at once. Throws if it cannot within the cluster's
   * patience.
   */
  public boolean await() {
    if (cluster.isEmbedded()) {
      return true;
    }
    long deadline = System.nanoTime() + cluster.patience().toNanos();
    for (boolean atOnce = true; ; atOnce = false) {
      try {
        check();
        return atOnce;
      } catch (LogException e) {
        if (!(e.getCause() instanceof RetriableException) || System.nanoTime() - deadline > 0) {
          throw e;
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }

  private void check() {
    DescribeTopicsOptions options = new DescribeTopicsOptions().timeoutMs(timeoutMs());
    Set<Node> inSync = new HashSet<>();
    for (TopicDescription topic :
        cluster
            .await(cluster.admin().describeTopics(Topics.EVENTS, options).allTopicNames())
            .values()) {
      for (TopicPartitionInfo partition : topic.partitions()) {
        int needed = Math.min(minInSync(topic.name()), partition.replicas().size());
        if (partition.leader() == null || partition.isr().size() < needed) {
          throw tooFew(
              "%s needs %d in sync, and has %d"
                  .formatted(topic.name(), needed, partition.isr().size()));
        }
        inSync.addAll(partition.isr());
      }
    }
    // A write waits for every replica that counts as in sync.
    List<Integer> silent = silentOf(inSync);
    if (!silent.isEmpty()) {
      throw tooFew("no answer from the brokers " + silent);
    }
  }

  /** Any principal may ask a broker for its features. */
  private List<Integer> silentOf(Set<Node> brokers) {
    Map<Integer, CompletableFuture<Boolean>> answered = new TreeMap<>();
    for (Node broker : brokers) {
      DescribeFeaturesOptions options =
          new DescribeFeaturesOptions().nodeId(broker.id()).timeoutMs(timeoutMs());
      answered.put(
          broker.id(),
          cluster
              .admin()
              .describeFeatures(options)
              .featureMetadata()
              .toCompletionStage()
              .handle((features, failure) -> !(failure instanceof RetriableException))
              .toCompletableFuture());
    }
    return answered.entrySet().stream()
        .filter(broker -> !cluster.await(broker.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private int minInSync(String topic) {
    return minInSync.computeIfAbsent(
        topic,
        name ->
            Optional.ofNullable(TopicSetup.configs(cluster, List.of(name)).get(name))
                .map(TopicSetup::minInSync)
                .orElse(1));
  }

  private int timeoutMs() {
    return (int) Math.min(LONGEST_TRY.toMillis(), cluster.patience().toMillis());
  }

  private LogException tooFew(String why) {
    return cluster.explain(new NotEnoughReplicasException(why));
  }
}
