package org.wardline.planning.kafka;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Cluster;

/** An open cluster, with the embedded broker if that is what it is. */
public final class Connection implements AutoCloseable {
  private final Cluster cluster;
  private final @Nullable EmbeddedBroker broker;
  private boolean closed;

  /** Starts the embedded broker on a data folder. */
  public static Connection embedded(
      Path data, Map<String, String> settings, @Nullable URI registry) {
    EmbeddedBroker broker = EmbeddedBroker.start(data);

    try {
      return new Connection(Cluster.embedded(broker, settings, registry), broker);
    } catch (RuntimeException e) {
      broker.close();
      throw e;
    }
  }

  public static Connection external(Map<String, String> settings, @Nullable URI registry) {
    return new Connection(Cluster.connect(settings, registry), null);
  }

  private Connection(Cluster cluster, @Nullable EmbeddedBroker broker) {
    this.cluster = cluster;
    this.broker = broker;
  }

  public Cluster cluster() {
    return cluster;
  }

  /** When this returns, the embedded broker's log is on disk. A second call does nothing. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      try (broker) {
        cluster.close();
      }
    }
  }
}
