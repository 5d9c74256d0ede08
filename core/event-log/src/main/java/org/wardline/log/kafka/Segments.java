package org.wardline.log.kafka;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_MS_CONFIG;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.wardline.log.LogException;

/**
 * The files of the private topics. Kafka only hides deleted records, and removes a file when all of
 * its records are deleted and a later file exists. So a deletion must end where a file ends.
 */
record Segments(Cluster cluster) {
  private static final String BRIEF_LIFE_MS = "499";

  // Longer than that life. No client can ask a broker whether it acts on a new setting yet.
  private static final Duration TIME_TO_TAKE_EFFECT = Duration.ofSeconds(1);

  /** A replica that is away would not end its file with the others. */
  void requireAllReplicas() {
    for (TopicDescription topic : Offsets.describe(cluster, Topics.PRIVATE)) {
      if (topic.partitions().stream().anyMatch(it -> it.isr().size() < it.replicas().size())) {
        throw new LogException(
            "A replica of %s is not in sync, so its disk would keep the expired records. Start the brokers that are down, and repeat the command."
                .formatted(topic.name()));
      }
    }
  }

  /**
   * Starts a new file in each partition, and returns its first offset.
   *
   * @param unreadKey a key that no reader looks at
   */
  Map<TopicPartition, Long> startNew(Set<TopicPartition> partitions, String unreadKey) {
    if (cluster.isEmbedded()) {
      cluster.embeddedBroker().orElseThrow().startNewSegments(Topics.PRIVATE);
      return Offsets.ends(cluster, partitions);
    }
    // A broker starts a file only when a record comes, and finds the last one older than its life.
    Map<ConfigResource, Collection<AlterConfigOp>> shorten = new HashMap<>();
    Map<ConfigResource, Collection<AlterConfigOp>> restore = new HashMap<>();
    List<ConfigResource> topics = Topics.PRIVATE.stream().map(TopicSetup::resource).toList();
    cluster
        .await(cluster.admin().describeConfigs(topics).all())
        .forEach(
            (topic, config) -> {
              shorten.put(
                  topic,
                  List.of(
                      new AlterConfigOp(
                          new ConfigEntry(SEGMENT_MS_CONFIG, BRIEF_LIFE_MS),
                          AlterConfigOp.OpType.SET)));
              restore.put(topic, List.of(restoring(config.get(SEGMENT_MS_CONFIG))));
            });
    cluster.await(cluster.admin().incrementalAlterConfigs(shorten).all());
    try {
      waitUntil(System.nanoTime() + TIME_TO_TAKE_EFFECT.toNanos());
      return partitions.stream().collect(toMap(identity(), it -> appendEmpty(it, unreadKey)));
    } finally {
      cluster.await(cluster.admin().incrementalAlterConfigs(restore).all());
    }
  }

  void deleteBefore(Map<TopicPartition, Long> offsets) {
    Map<TopicPartition, RecordsToDelete> records =
        offsets.entrySet().stream()
            .collect(toMap(Map.Entry::getKey, it -> RecordsToDelete.beforeOffset(it.getValue())));
    cluster.await(cluster.admin().deleteRecords(records).all());
  }

  /** The brokers of a cluster do this by themselves, and cannot be hurried. */
  void removeDeleted() {
    cluster.embeddedBroker().ifPresent(broker -> broker.removeDeletedSegments(Topics.PRIVATE));
  }

  /** The brief life is never the administrator's, but left over from an attempt that was killed. */
  private static AlterConfigOp restoring(ConfigEntry life) {
    boolean chosen =
        life.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG
            && !BRIEF_LIFE_MS.equals(life.value());
    return new AlterConfigOp(life, chosen ? AlterConfigOp.OpType.SET : AlterConfigOp.OpType.DELETE);
  }

  private long appendEmpty(TopicPartition partition, String key) {
    return cluster
        .await(
            cluster
                .producer()
                .send(
                    new ProducerRecord<>(
                        partition.topic(), partition.partition(), key, new byte[0])))
        .offset();
  }

  private static void waitUntil(long nanoTime) {
    while (nanoTime - System.nanoTime() > 0) {
      LockSupport.parkNanos(nanoTime - System.nanoTime());
    }
  }
}
