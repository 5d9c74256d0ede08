package org.wardline.log.kafka;

import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_DELETE;
import static org.apache.kafka.common.config.TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.wardline.log.LogException;
import org.wardline.log.agent.Address;

/**
 * Each topic is the inbox of one kind of reader, so that ACLs on topics keep the wards' secrets.
 */
public final class Topics {
  /** The catalog. */
  public static final String RUNS = "wardline.runs";

  /** Which plan stands on which date. */
  public static final String CALENDAR = "wardline.calendar";

  /** The wards' inputs, and all that is said to them. Private. */
  public static final String WARDS = "wardline.wards";

  /** The wards' rosters. Private. */
  public static final String RECORDS = "wardline.records";

  public static final String TRANSPORT = "wardline.transport";
  public static final String SETTLEMENTS = "wardline.settlements";
  public static final String CHARGES = "wardline.billing.charges";
  public static final String TOTALS = "wardline.billing.totals";

  /** Together they hold every event of a run. */
  public static final List<String> EVENTS = List.of(WARDS, RECORDS, TRANSPORT, SETTLEMENTS);

  public static final List<String> ALL =
      List.of(RUNS, CALENDAR, WARDS, RECORDS, TRANSPORT, SETTLEMENTS, CHARGES, TOTALS);

  // Deals evenly to one, two, three or six threads. Create the topic by hand to have more.
  private static final int WARD_PARTITIONS = 6;
  private static final int REPLICAS = 3;
  private static final Map<String, String> KEEP_FOR_EVER =
      Map.of(
          RETENTION_MS_CONFIG, "-1",
          RETENTION_BYTES_CONFIG, "-1",
          CLEANUP_POLICY_CONFIG, CLEANUP_POLICY_DELETE);

  private Topics() {}

  static String inboxOf(String recipient) {
    return switch (recipient) {
      case Address.TRANSPORT -> TRANSPORT;
      case Address.RECORDS -> RECORDS;
      case Address.BILLING -> SETTLEMENTS;
      default -> WARDS;
    };
  }

  /** Three, or as many as the cluster has brokers. */
  public static int replicas(Cluster cluster) {
    return Math.min(REPLICAS, cluster.countBrokers(Duration.ofSeconds(30)));
  }

  /**
   * Creates the topics that are missing, as far as this principal may. Returns a warning for each
   * setting of an existing topic that would lose events.
   */
  public static List<String> prepare(Cluster cluster) {
    Set<String> existing = existing(cluster);
    int replicas = replicas(cluster);
    Map<String, String> config = new HashMap<>(KEEP_FOR_EVER);
    config.put(MIN_IN_SYNC_REPLICAS_CONFIG, String.valueOf(Math.max(1, replicas - 1)));
    List<NewTopic> missing =
        ALL.stream()
            .filter(topic -> !existing.contains(topic))
            .map(topic -> new NewTopic(topic, partitions(topic), (short) replicas).configs(config))
            .toList();
    cluster
        .admin()
        .createTopics(missing)
        .values()
        .values()
        .forEach(done -> ifAllowed(cluster, done));
    List<ConfigResource> found =
        ALL.stream()
            .filter(existing::contains)
            .map(topic -> new ConfigResource(ConfigResource.Type.TOPIC, topic))
            .toList();
    List<String> warnings = new ArrayList<>();
    for (var topic : cluster.admin().describeConfigs(found).values().entrySet()) {
      ifAllowed(cluster, topic.getValue())
          .ifPresent(actual -> warnings.addAll(warnings(topic.getKey().name(), actual)));
    }
    return warnings.stream().sorted().toList();
  }

  /** How many threads can share the wards. */
  public static int wardPartitions(Cluster cluster) {
    return Offsets.partitions(cluster, List.of(WARDS)).size();
  }

  /** Whether anything was ever run on this cluster. */
  public static boolean exist(Cluster cluster) {
    return existing(cluster).stream().anyMatch(ALL::contains);
  }

  /**
   * Throws if this principal may not know, since to take that for a no would hide the topic's
   * records.
   */
  static boolean has(Cluster cluster, String topic) {
    try {
      cluster.await(cluster.admin().describeTopics(List.of(topic)).allTopicNames());
      return true;
    } catch (LogException e) {
      if (e.getCause() instanceof UnknownTopicOrPartitionException) {
        return false;
      }
      throw e;
    }
  }

  private static Set<String> existing(Cluster cluster) {
    return cluster.await(cluster.admin().listTopics().names());
  }

  private static int partitions(String topic) {
    return topic.equals(WARDS) ? WARD_PARTITIONS : 1;
  }

  private static List<String> warnings(String topic, Config actual) {
    List<String> warnings = new ArrayList<>();
    KEEP_FOR_EVER.forEach(
        (name, wanted) -> {
          ConfigEntry entry = actual.get(name);
          if (entry != null && !wanted.equals(entry.value())) {
            warnings.add(
                "The topic %s has %s=%s, so Kafka will delete part of the audit trail. Set it to %s."
                    .formatted(topic, name, entry.value(), wanted));
          }
        });
    return warnings;
  }

  // An agent's principal cannot see every topic, and two processes may create them at once.
  private static <T> Optional<T> ifAllowed(Cluster cluster, Future<T> answer) {
    try {
      return Optional.ofNullable(cluster.await(answer));
    } catch (LogException e) {
      if (e.getCause() instanceof AuthorizationException
          || e.getCause() instanceof TopicExistsException) {
        return Optional.empty();
      }
      throw e;
    }
  }
}
