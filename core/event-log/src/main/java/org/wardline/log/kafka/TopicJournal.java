package org.wardline.log.kafka;

import java.util.Optional;
import java.util.function.Consumer;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.wardline.log.LogException;
import org.wardline.log.avro.Codec;
import org.wardline.log.avro.UnreadableRecordException;
import org.wardline.log.catalog.Catalog;
import org.wardline.log.catalog.Journal;

/** A journal in the first partition of a topic. Not thread-safe. */
final class TopicJournal<T extends SpecificRecord> implements Journal<T>, AutoCloseable {
  private final Cluster cluster;
  private final String topic;
  private final Codec<T> codec;
  private final TopicReader reader;

  TopicJournal(Cluster cluster, String topic, Class<T> type) {
    this.cluster = cluster;
    this.topic = topic;
    this.codec = cluster.codec(type);
    this.reader = TopicReader.of(cluster, topic);
  }

  @Override
  public void append(String key, T record) {
    byte[] value = codec.encode(topic, record);
    // A listing or a publication speaks of events, so it must not outlast them in a power cut.
    cluster.sync();
    cluster.await(cluster.producer().send(new ProducerRecord<>(topic, 0, key, value)));
  }

  @Override
  public void catchUp(Consumer<T> sink) {
    reader.catchUp(record -> decode(record).ifPresent(sink));
  }

  private Optional<T> decode(RawRecord record) {
    try {
      return Optional.of(record.decodeOrThrow(codec));
    } catch (UnreadableRecordException e) {
      if (e.hasUnknownSchema() && mayCount(record)) {
        String what = isOfRuns() ? "run " + record.key() : "a record of " + topic;
        throw new LogException("Cannot read " + what + ": " + e.getMessage() + ".", e);
      }
      record.reportSkipped(e.getMessage());
      return Optional.empty();
    }
  }

  /** To skip such a record would be to grant a revision twice, or to export a cost twice. */
  private boolean mayCount(RawRecord record) {
    return isOfRuns()
        ? Catalog.isRunId(record.key()) && !record.belongsToADraft()
        : !record.key().isEmpty();
  }

  /** The other journals have hospitals' names as keys. */
  private boolean isOfRuns() {
    return topic.equals(Topics.RUNS) || topic.equals(Topics.CALENDAR);
  }

  @Override
  public void close() {
    reader.close();
  }
}
