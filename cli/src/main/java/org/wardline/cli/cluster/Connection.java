package org.wardline.cli.cluster;

import org.jspecify.annotations.Nullable;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Cluster;

/** An open cluster, with the embedded broker if that is what it is. */
public record Connection(Cluster cluster, @Nullable EmbeddedBroker broker)
    implements AutoCloseable {
  /** When this returns, the embedded broker's log is on disk. */
  @Override
  public void close() {
    try (broker) {
      cluster.close();
    }
  }
}
