package org.wardline.log.kafka;

import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.NotEnoughReplicasException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.wardline.log.LogException;
import org.wardline.log.avro.Codec;
import org.wardline.log.avro.SchemaRegistry;
import org.wardline.log.broker.EmbeddedBroker;

/** A Kafka cluster, embedded or not, and how to talk to it. Thread-safe. */
public final class Cluster implements AutoCloseable {
  private static final String PATIENCE = "default.api.timeout.ms";
  private static final String REQUEST_TIMEOUT = "request.timeout.ms";
  private static final Duration FIRST_CONTACT = Duration.ofSeconds(10);
  private static final Duration LONGEST_OUTAGE = Duration.ofSeconds(30);
  // The embedded broker is never away. When it is slow, so is the whole machine.
  private static final Duration EMBEDDED_PATIENCE = Duration.ofMinutes(10);

  private final Map<String, Object> settings = new HashMap<>();
  private final @Nullable SchemaRegistry registry;
  private final Map<Class<?>, Codec<?>> codecs = new ConcurrentHashMap<>();
  private final @Nullable EmbeddedBroker broker;
  private final boolean mayChangeRegistry;
  private final Admin admin;
  private @Nullable Producer<String, byte[]> producer;

  private Cluster(
      Map<String, String> clientSettings,
      @Nullable URI registryUrl,
      @Nullable EmbeddedBroker broker) {
    this.broker = broker;
    // Kafka's pauses between tries suit long-lived services. A batch would spend seconds in them.
    settings.put("retry.backoff.ms", "20");
    settings.put("enable.metrics.push", "false");
    settings.put("metric.reporters", "");
    settings.putAll(clientSettings);
    settings.keySet().removeIf(SchemaRegistry::isSetting);
    registry =
        registryUrl == null
            ? null
            : new SchemaRegistry(registryUrl, clientSettings, Topics.recordTypes());
    mayChangeRegistry = Boolean.parseBoolean(clientSettings.get(RegistryCheck.CHANGE));
    try {
      admin = Admin.create(settingsWithPatience());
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
    return reached(new Cluster(clientSettings, registryUrl, null));
  }

  /** Connects to a broker that no other process uses. The caller closes the broker. */
  public static Cluster embedded(
      EmbeddedBroker broker, Map<String, String> clientSettings, @Nullable URI registryUrl) {
    Map<String, String> all = new HashMap<>(clientSettings);
    all.putAll(broker.clientSettings());
    all.putIfAbsent(PATIENCE, String.valueOf(EMBEDDED_PATIENCE.toMillis()));
    return reached(new Cluster(all, registryUrl, broker));
  }

  private static Cluster reached(Cluster cluster) {
    int patience = (int) cluster.patienceAtStart().toMillis();
    try {
      cluster.await(
          cluster.admin.describeCluster(new DescribeClusterOptions().timeoutMs(patience)).nodes());
    } catch (LogException e) {
      cluster.close();
      throw e;
    }
    return cluster;
  }

  /** How long a command waits for Kafka before it fails. */
  Duration patience() {
    return timeSetting(PATIENCE)
        .orElseGet(
            () ->
                timeSetting(REQUEST_TIMEOUT)
                    .filter(given -> given.compareTo(LONGEST_OUTAGE) > 0)
                    .orElse(LONGEST_OUTAGE));
  }

  /** Shorter, because at the start silence most likely means a wrong setting. */
  Duration patienceAtStart() {
    return timeSetting(PATIENCE).orElse(FIRST_CONTACT);
  }

  private Optional<Duration> timeSetting(String name) {
    return Optional.ofNullable(settings.get(name))
        .map(
            value -> Duration.ofMillis((int) ConfigDef.parseType(name, value, ConfigDef.Type.INT)));
  }

  boolean isEmbedded() {
    return broker != null;
  }

  Optional<EmbeddedBroker> embeddedBroker() {
    return Optional.ofNullable(broker);
  }

  /** Returns when all that was written is safe. A cluster has its replicas for that. */
  void sync() {
    if (broker != null) {
      broker.sync();
    }
  }

  boolean hasRegistry() {
    return registry != null;
  }

  boolean mayChangeRegistry() {
    return mayChangeRegistry;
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
      Map<String, Object> config = producerSettings();
      config.put("linger.ms", "0");
      // The broker's 1 MB limit counts compressed bytes, which leaves room for the largest ward.
      config.putIfAbsent("compression.type", "gzip");
      config.putIfAbsent("max.request.size", "16777216");

      producer = new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
    }
    return producer;
  }

  /** In no group: the caller says where to read. */
  Consumer<String, byte[]> newConsumer(Map<String, String> more) {
    Map<String, Object> config = settingsWithPatience();
    config.remove("group.id");
    config.put("isolation.level", "read_committed");
    config.put("auto.offset.reset", "earliest");
    config.put("enable.auto.commit", "false");
    config.put("allow.auto.create.topics", "false");

    config.put("fetch.max.wait.ms", "50");
    config.putAll(more);
    return new KafkaConsumer<>(config, new StringDeserializer(), new ByteArrayDeserializer());
  }

  Map<String, Object> settings() {
    return new HashMap<>(settings);
  }

  /** For a producer that a command waits for. */
  Map<String, Object> producerSettings() {
    Map<String, Object> config = settingsWithPatience();
    config.put("acks", "all");
    config.putIfAbsent("max.block.ms", config.get(PATIENCE));
    // Kafka demands room for a whole request after the lingering.
    Duration delivery = patience().plus(timeSetting("linger.ms").orElse(Duration.ofSeconds(1)));
    config.putIfAbsent("delivery.timeout.ms", String.valueOf(delivery.toMillis()));
    return config;
  }

  private Map<String, Object> settingsWithPatience() {
    Map<String, Object> config = settings();
    config.put(PATIENCE, String.valueOf(patience().toMillis()));
    // This leaves time to ask a second broker when the first one hangs.
    config.putIfAbsent(REQUEST_TIMEOUT, String.valueOf(patience().toMillis() / 2));
    return config;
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
            "does not answer. Check that its brokers run, and --bootstrap and --kafka-config.",
            cause);
      } else if (cause instanceof NotEnoughReplicasException) {
        return failed(
            "has too few brokers to store events ("
                + cause.getMessage()
                + "). Start the brokers that are down, and repeat the command.",
            cause);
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
