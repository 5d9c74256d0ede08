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

/** A journal in the first partition of a topic, with runs' ids as keys. Not thread-safe. */
public final class TopicJournal<T extends SpecificRecord> implements Journal<T>, AutoCloseable {
  private final Cluster cluster;
  private final String topic;
  private final Codec<T> codec;
  private final TopicReader reader;

  public TopicJournal(Cluster cluster, String topic, Class<T> type) {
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
      // To skip a real claim would be to grant it twice. A draft claims nothing.
      if (e.hasUnknownSchema() && Catalog.isRunId(record.key()) && !record.belongsToADraft()) {
        throw new LogException("Cannot read run " + record.key() + ": " + e.getMessage() + ".", e);
      }
      record.reportSkipped(e.getMessage());
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    reader.close();
  }
}
