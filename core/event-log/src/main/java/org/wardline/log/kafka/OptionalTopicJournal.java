package org.wardline.log.kafka;

import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.wardline.log.LogException;
import org.wardline.log.catalog.Journal;

/**
 * A journal whose topic an earlier release's log lacks. It is empty then, since a command that only
 * reads may not create the topic. Not thread-safe.
 */
public final class OptionalTopicJournal<T extends SpecificRecord>
    implements Journal<T>, AutoCloseable {
  private final Cluster cluster;
  private final String topic;
  private final Class<T> type;
  private @Nullable TopicJournal<T> journal;

  public OptionalTopicJournal(Cluster cluster, String topic, Class<T> type) {
    this.cluster = cluster;
    this.topic = topic;
    this.type = type;
  }

  @Override
  public void append(String key, T record) {
    if (!exists()) {
      throw new LogException(
          "The topic "
              + topic
              + " is missing, and this user may not create it. Let `wardline run` create it, then repeat this command.");
    }
    opened().append(key, record);
  }

  @Override
  public void catchUp(Consumer<T> reader) {
    if (exists()) {
      opened().catchUp(reader);
    }
  }

  private boolean exists() {
    return journal != null || Topics.has(cluster, topic);
  }

  private TopicJournal<T> opened() {
    if (journal == null) {
      journal = new TopicJournal<>(cluster, topic, type);
    }
    return journal;
  }

  @Override
  public void close() {
    if (journal != null) {
      journal.close();
    }
  }
}
