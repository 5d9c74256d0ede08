package org.wardline.log.kafka;

import org.wardline.catalog.RunListing;
import org.wardline.log.catalog.Catalog;

/** The catalog of a cluster, open until it is closed. */
public final class KafkaCatalog extends Catalog implements AutoCloseable {
  private final TopicJournal<RunListing> topic;

  public KafkaCatalog(Cluster cluster) {
    this(cluster, new TopicJournal<>(cluster, Topics.RUNS, RunListing.class));
  }

  private KafkaCatalog(Cluster cluster, TopicJournal<RunListing> topic) {
    super(topic, () -> Offsets.next(cluster));
    this.topic = topic;
  }

  @Override
  public synchronized void close() {
    topic.close();
  }
}
