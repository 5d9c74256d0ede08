package org.wardline.log.kafka;

import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.wardline.log.LogException;
import org.wardline.log.avro.Codec;
import org.wardline.log.avro.SchemaRegistry;

/** A Kafka cluster, embedded or not, and how to talk to it. Thread-safe. */
public final class Cluster implements AutoCloseable {
  private static final Duration FIRST_CONTACT = Duration.ofSeconds(10);

  private final Map<String, Object> settings = new HashMap<>();
  private final @Nullable SchemaRegistry registry;
  private final Map<Class<?>, Codec<?>> codecs = new ConcurrentHashMap<>();
  private final Admin admin;
  private @Nullable Producer<String, byte[]> producer;

  private Cluster(Map<String, String> clientSettings, @Nullable URI registryUrl) {
    // Kafka's pauses between tries suit long-lived services. A batch would spend seconds in them.
    settings.put("retry.backoff.ms", "20");
    settings.put("enable.metrics.push", "false");
    settings.put("metric.reporters", "");
    settings.putAll(clientSettings);
    settings.keySet().removeIf(SchemaRegistry::isSetting);
    registry = registryUrl == null ? null : new SchemaRegistry(registryUrl, clientSettings);
    try {
      admin = Admin.create(settings);
    } catch (KafkaException e) {
      // The cause can quote a setting's value, and with it a password.
      throw new LogException(
          "Cannot connect to Kafka at "
              + settings.get("bootstrap.servers")
              + ". Check the host's name, and the security settings in the --kafka-config file.");
    }
  }

  /**
   * Fails within seconds if the cluster does not answer.
   *
   * @param clientSettings as for any Kafka client, with at least bootstrap.servers
   */
  public static Cluster connect(Map<String, String> clientSettings, @Nullable URI registryUrl) {
    Cluster cluster = new Cluster(clientSettings, registryUrl);
    try {
      cluster.countBrokers(FIRST_CONTACT);
    } catch (LogException e) {
      cluster.close();
      throw e;
    }
    return cluster;
  }

  /** Throws if the cluster does not answer in this time. */
  public int countBrokers(Duration patience) {
    DescribeClusterOptions options = new DescribeClusterOptions();
    return await(admin.describeCluster(options.timeoutMs((int) patience.toMillis())).nodes())
        .size();
  }

  @SuppressWarnings("unchecked") // Each class maps to a codec of that class.
  public <T extends SpecificRecord> Codec<T> codec(Class<T> type) {
    return (Codec<T>) codecs.computeIfAbsent(type, unused -> new Codec<>(type, registry));
  }

  public Admin admin() {
    return admin;
  }

  /** Shared, and closed with the cluster. */
  synchronized Producer<String, byte[]> producer() {
    if (producer == null) {
      Map<String, Object> config = settings();
      config.put("acks", "all");
      config.put("linger.ms", "0");
      // The broker's 1 MB limit counts compressed bytes, which leaves room for the largest ward.
      config.putIfAbsent("compression.type", "gzip");
      config.putIfAbsent("max.request.size", "16777216");
      config.putIfAbsent("max.block.ms", "30000");
      producer = new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
    }
    return producer;
  }

  /** In no group: the caller says where to read. */
  Consumer<String, byte[]> newConsumer(Map<String, String> more) {
    Map<String, Object> config = settings();
    config.remove("group.id");
    config.put("isolation.level", "read_committed");
    config.put("auto.offset.reset", "earliest");
    config.put("enable.auto.commit", "false");
    config.put("allow.auto.create.topics", "false");
    config.put("default.api.timeout.ms", "30000");
    config.put("fetch.max.wait.ms", "50");
    config.putAll(more);
    return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
  }

  Map<String, Object> settings() {
    return new HashMap<>(settings);
  }

  <T> T await(Future<T> answer) {
    try {
      return answer.get();
    } catch (ExecutionException e) {
      throw explain(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LogException("Stopped while waiting for Kafka.", e);
    }
  }

  /** Puts a client's failure in the operator's terms. */
  public LogException explain(Throwable failure) {
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof LogException known) {
        return known;
      } else if (cause instanceof TimeoutException) {
        return failed(
            "does not answer. Check that it runs, and --bootstrap and --kafka-config.", cause);
      } else if (cause instanceof AuthenticationException) {
        return failed(
            "refused the connection. Check the login and TLS settings in --kafka-config.", cause);
      } else if (cause instanceof AuthorizationException) {
        return failed(
            "denied access (" + cause.getMessage() + "). Grant the ACLs in docs/cluster.md.",
            cause);
      }
      root = cause;
    }
    return failed("failed: " + root, root);
  }

  private LogException failed(String what, Throwable cause) {
    return new LogException("Kafka at " + settings.get("bootstrap.servers") + " " + what, cause);
  }

  @Override
  public synchronized void close() {
    if (producer != null) {
      producer.close(Duration.ZERO);
    }
    admin.close(Duration.ZERO);
  }
}
