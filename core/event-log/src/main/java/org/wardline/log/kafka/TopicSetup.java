package org.wardline.log.kafka;

import static java.util.stream.Collectors.toMap;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_COMPACT;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_DELETE;
import static org.apache.kafka.common.config.TopicConfig.FLUSH_MESSAGES_INTERVAL_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_BYTES_CONFIG;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.apache.kafka.common.errors.UnsupportedVersionException;
import org.wardline.log.LogException;

/** Creates the topics that a cluster lacks, and looks over the settings of those that it has. */
final class TopicSetup {
  // Deals evenly to one, two, three or six threads. Create the topic by hand to have more.
  private static final int WARD_PARTITIONS = 6;
  private static final int REPLICAS = 3;
  private static final Map<String, String> KEEP_FOR_EVER =
      Map.of(
          RETENTION_MS_CONFIG, "-1",
          RETENTION_BYTES_CONFIG, "-1",
          CLEANUP_POLICY_CONFIG, CLEANUP_POLICY_DELETE);

  // Kafka's own topic. The embedded broker would create it too, but without our flushing.
  private static final String TRANSACTIONS = "__transaction_state";
  private static final Map<String, String> KEEP_THE_LATEST =
      Map.of(CLEANUP_POLICY_CONFIG, CLEANUP_POLICY_COMPACT, SEGMENT_BYTES_CONFIG, "1048576");
  private static final ConfigEntry FLUSH_EACH =
      new ConfigEntry(FLUSH_MESSAGES_INTERVAL_CONFIG, "1");

  private final Cluster cluster;
  private final Set<String> existing;
  private final int replicas;

  TopicSetup(Cluster cluster, Set<String> existing) {
    this.cluster = cluster;
    this.existing = existing;
    this.replicas = replicas(cluster);
  }

  /** Counts the brokers that are down too, since a topic keeps its replicas for good. */
  private static int replicas(Cluster cluster) {
    try {
      return replicas(cluster, new DescribeClusterOptions().includeFencedBrokers(true));
    } catch (LogException e) {
      // Before version 4, Kafka lists only the brokers that are up.
      if (e.getCause() instanceof UnsupportedVersionException) {
        return replicas(cluster, new DescribeClusterOptions());
      }
      throw e;
    }
  }

  private static int replicas(Cluster cluster, DescribeClusterOptions options) {
    return Math.min(
        REPLICAS, cluster.await(cluster.admin().describeCluster(options).nodes()).size());
  }

  /** Returns the warnings. */
  List<String> complete() {
    List<String> wanted = new ArrayList<>(Topics.ALL);
    if (cluster.isEmbedded()) {
      wanted.add(TRANSACTIONS);
    }
    List<NewTopic> missing =
        wanted.stream().filter(topic -> !existing.contains(topic)).map(this::newTopic).toList();
    ifAllowed(cluster, cluster.admin().createTopics(missing).values());

    List<String> found = wanted.stream().filter(existing::contains).toList();
    Map<String, Config> configs = configs(cluster, found);
    configs.forEach(this::startFlushing);
    List<String> warnings = new ArrayList<>();
    List<String> ours = found.stream().filter(Topics.ALL::contains).toList();
    for (TopicDescription topic :
        ifAllowed(cluster, cluster.admin().describeTopics(ours).topicNameValues()).values()) {
      Optional<Config> config = Optional.ofNullable(configs.get(topic.name()));
      replicationWarning(topic, config).ifPresent(warnings::add);
      config.ifPresent(actual -> warnings.addAll(retentionWarnings(topic.name(), actual)));
    }
    return warnings.stream().sorted().toList();
  }

  private NewTopic newTopic(String topic) {
    Map<String, String> config =
        new HashMap<>(topic.equals(TRANSACTIONS) ? KEEP_THE_LATEST : KEEP_FOR_EVER);
    config.put(MIN_IN_SYNC_REPLICAS_CONFIG, String.valueOf(wantedInSync()));
    if (flushesEachRecord(topic)) {
      config.put(FLUSH_EACH.name(), FLUSH_EACH.value());
    }
    int partitions = topic.equals(Topics.WARDS) ? WARD_PARTITIONS : 1;
    return new NewTopic(topic, partitions, (short) replicas).configs(config);
  }

  /**
   * The embedded broker has no replicas to save it from a power cut. Events are too many to flush
   * one by one, so {@link Cluster#sync} flushes them before anything depends on them.
   */
  private boolean flushesEachRecord(String topic) {
    return cluster.isEmbedded() && !Topics.EVENTS.contains(topic);
  }

  /** For a data folder that an earlier release made. */
  private void startFlushing(String topic, Config actual) {
    if (flushesEachRecord(topic)
        && !valueOf(actual, FLUSH_EACH.name()).equals(Optional.of(FLUSH_EACH.value()))) {
      AlterConfigOp set = new AlterConfigOp(FLUSH_EACH, AlterConfigOp.OpType.SET);
      cluster.await(
          cluster.admin().incrementalAlterConfigs(Map.of(resource(topic), List.of(set))).all());
    }
  }

  private int wantedInSync() {
    return Math.max(1, replicas - 1);
  }

  private Optional<String> replicationWarning(TopicDescription topic, Optional<Config> config) {
    int fewest =
        topic.partitions().stream().mapToInt(it -> it.replicas().size()).min().orElseThrow();
    if (fewest < replicas) {
      return Optional.of(
          "The topic %s has a replication factor of %d, so a broken broker can stop it or lose events. Raise it to %d with kafka-reassign-partitions, and set %s=%d."
              .formatted(
                  topic.name(), fewest, replicas, MIN_IN_SYNC_REPLICAS_CONFIG, wantedInSync()));
    }
    return config
        .map(TopicSetup::minInSync)
        .filter(actual -> actual < wantedInSync())
        .map(
            actual ->
                "The topic %s has %s=%d, so a broken broker can lose events. Set it to %d."
                    .formatted(topic.name(), MIN_IN_SYNC_REPLICAS_CONFIG, actual, wantedInSync()));
  }

  private static List<String> retentionWarnings(String topic, Config config) {
    List<String> warnings = new ArrayList<>();
    KEEP_FOR_EVER.forEach(
        (name, wanted) -> {
          String actual = valueOf(config, name).orElse(wanted);
          if (!actual.equals(wanted)) {
            warnings.add(
                "The topic %s has %s=%s, so Kafka will delete part of the audit trail. Set it to %s."
                    .formatted(topic, name, actual, wanted));
          }
        });
    return warnings;
  }

  /** The settings of those topics whose settings this principal may see. */
  static Map<String, Config> configs(Cluster cluster, List<String> topics) {
    List<ConfigResource> resources = topics.stream().map(TopicSetup::resource).toList();
    return ifAllowed(cluster, cluster.admin().describeConfigs(resources).values())
        .entrySet()
        .stream()
        .collect(toMap(topic -> topic.getKey().name(), Map.Entry::getValue));
  }

  static int minInSync(Config config) {
    return valueOf(config, MIN_IN_SYNC_REPLICAS_CONFIG).map(Integer::parseInt).orElse(1);
  }

  private static Optional<String> valueOf(Config config, String name) {
    return Optional.ofNullable(config.get(name)).map(ConfigEntry::value);
  }

  static ConfigResource resource(String topic) {
    return new ConfigResource(ConfigResource.Type.TOPIC, topic);
  }

  // An agent's principal cannot see every topic, and two processes may create them at once.
  private static <K, V> Map<K, V> ifAllowed(Cluster cluster, Map<K, ? extends Future<V>> answers) {
    Map<K, V> allowed = new HashMap<>();
    answers.forEach(
        (key, answer) -> {
          try {
            allowed.put(key, cluster.await(answer));
          } catch (LogException e) {
            if (!(e.getCause() instanceof AuthorizationException
                || e.getCause() instanceof TopicExistsException
                || e.getCause() instanceof UnknownTopicOrPartitionException)) {
              throw e;
            }
          }
        });
    return allowed;
  }
}
