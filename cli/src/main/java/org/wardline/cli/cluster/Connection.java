package org.wardline.cli.cluster;

import org.jspecify.annotations.Nullable;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Cluster;

/** An open cluster, with the embedded broker if that is what it is. */
public final class Connection implements AutoCloseable {
  private final Cluster cluster;
  private final @Nullable EmbeddedBroker broker;
  private boolean closed;

  Connection(Cluster cluster, @Nullable EmbeddedBroker broker) {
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
