package org.wardline.log.kafka;

import java.util.Objects;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.wardline.log.LogException;
import org.wardline.log.avro.Codec;
import org.wardline.log.avro.UnreadableRecordException;
import org.wardline.log.catalog.Catalog;

/** A record as it came off a topic, where anything may have been written. */
public final class RawRecord {
  private final TopicPartition partition;
  private final long offset;
  private final String key;
  private final byte @Nullable [] value;

  private RawRecord(
      String topic, int partition, long offset, @Nullable String key, byte @Nullable [] value) {
    this.partition = new TopicPartition(topic, partition);
    this.offset = offset;
    this.key = Objects.requireNonNullElse(key, "");
    this.value = value;
  }

  static RawRecord of(ConsumerRecord<String, byte[]> record) {
    return new RawRecord(
        record.topic(), record.partition(), record.offset(), record.key(), record.value());
  }

  public static RawRecord of(Record<String, byte[]> record, ProcessorContext<?, ?> context) {
    RecordMetadata place = context.recordMetadata().orElseThrow();
    return new RawRecord(
        place.topic(), place.partition(), place.offset(), record.key(), record.value());
  }

  public String key() {
    return key;
  }

  /** Empty if the record has no value. */
  byte[] value() {
    return value == null ? new byte[0] : value;
  }

  /** By its key, so it can be told even of a record that cannot be read. */
  boolean belongsToADraft() {
    return Catalog.isRunId(key) && key.contains("-draft-");
  }

  public TopicPartition partition() {
    return partition;
  }

  long offset() {
    return offset;
  }

  /** Reports a record that cannot be read, so that the reader can go on without it. */
  public <T extends SpecificRecord> Optional<T> decode(Codec<T> codec) {
    try {
      return Optional.of(decodeOrThrow(codec));
    } catch (UnreadableRecordException e) {
      reportSkipped(e.getMessage());
      return Optional.empty();
    }
  }

  /** The same, but it throws if the record is not damaged, and only its schema is unknown. */
  <T extends SpecificRecord> Optional<T> decodeUnlessUnknown(Codec<T> codec) {
    try {
      return Optional.of(decodeOrThrow(codec));
    } catch (UnreadableRecordException e) {
      if (e.hasUnknownSchema()) {
        throw new LogException(
            "Cannot read the record at offset %d of %s: %s."
                .formatted(offset, partition, e.getMessage()),
            e);
      }
      reportSkipped(e.getMessage());
      return Optional.empty();
    }
  }

  boolean isReadable(Codec<?> codec) {
    try {
      decodeOrThrow(codec);
      return true;
    } catch (UnreadableRecordException e) {
      return false;
    }
  }

  <T extends SpecificRecord> T decodeOrThrow(Codec<T> codec) {
    return codec.decode(value);
  }

  void reportSkipped(@Nullable String why) {
    LoggerFactory.getLogger(RawRecord.class)
        .warn("Skipped the unreadable record at offset {} of {}: {}", offset, partition, why);
  }
}
