package org.wardline.log.kafka;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.wardline.log.LogException;

/**
 * The copy of a topic in which order matters and a repeat would count, such as the calendar or the
 * charges. The target may hold other hospitals' records, and a beginning of the source's.
 */
final class TopicCopy<T extends SpecificRecord> {
  /** Long enough for Kafka to abort the transaction of a writer that was killed. */
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private static final String HOSPITAL = "hospital";

  private record Decoded<T>(String key, int partition, T value) {}

  private final String topic;
  private final Class<T> type;
  private final Cluster target;
  private final List<Decoded<T>> originals;

  TopicCopy(String topic, Class<T> type, Cluster source, Cluster target) {
    this.topic = topic;
    this.type = type;
    this.target = target;
    this.originals = Topics.has(source, topic) ? read(source) : List.of();
  }

  /**
   * What the target lacks, in its own encoding.
   *
   * @throws CopyConflictException if it has a record of these hospitals that the source lacks
   */
  List<ProducerRecord<String, byte[]>> missing(Set<String> hospitals) {
    Set<String> keys = originals.stream().map(Decoded::key).collect(toSet());
    Map<String, Deque<T>> copied = new HashMap<>();
    for (Decoded<T> record : read(target)) {
      if (keys.contains(record.key()) || isOfAny(hospitals, record.value())) {
        copied.computeIfAbsent(record.key(), unseen -> new ArrayDeque<>()).add(record.value());
      }
    }
    int partitions = Offsets.partitions(target, List.of(topic)).size();
    List<ProducerRecord<String, byte[]>> missing = new ArrayList<>();
    for (Decoded<T> original : originals) {
      T copy = copied.getOrDefault(original.key(), new ArrayDeque<>()).poll();
      byte[] value = encoded(original.value());
      if (copy == null) {
        missing.add(
            new ProducerRecord<>(topic, original.partition() % partitions, original.key(), value));
      } else if (!Arrays.equals(encoded(copy), value)) {
        throw conflict(original.key());
      }
    }
    copied.forEach(
        (key, left) -> {
          if (!left.isEmpty()) {
            throw conflict(key);
          }
        });
    return missing;
  }

  private byte[] encoded(T value) {
    return target.codec(type).encode(topic, value);
  }

  private static boolean isOfAny(Set<String> hospitals, SpecificRecord record) {
    Schema.Field field = record.getSchema().getField(HOSPITAL);
    return field != null && hospitals.contains(String.valueOf(record.get(field.pos())));
  }

  private CopyConflictException conflict(String key) {
    return new CopyConflictException("a record for " + key + " in " + topic);
  }

  private List<Decoded<T>> read(Cluster cluster) {
    List<Decoded<T>> records = new ArrayList<>();
    Consumer<RawRecord> keep =
        raw ->
            raw.decodeUnlessUnknown(cluster.codec(type))
                .ifPresent(
                    value ->
                        records.add(new Decoded<>(raw.key(), raw.partition().partition(), value)));
    try (TopicReader reader = TopicReader.of(cluster, topic)) {
      if (!new TransactionalTopic(cluster, topic).catchUp(reader, PATIENCE, keep)) {
        throw new LogException(
            "A transaction in %s has not ended, and it hides the records after it. Repeat the last `wardline run` on that log, and then this command."
                .formatted(topic));
      }
    }
    return records;
  }
}
