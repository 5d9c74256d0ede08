package org.wardline.transport.billing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.wardline.log.LogException;
import org.wardline.log.avro.Codec;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.RawRecord;
import org.wardline.log.kafka.TopicReader;
import org.wardline.log.kafka.TransactionalTopic;

/** What has been read of one billing topic, by key. */
final class KeyedRecords<T extends SpecificRecord> {
  /** For records that are lost or hidden, which the biller mends whenever it runs. */
  static final String REMEDY =
      "Repeat the hospital's last `wardline run` or `wardline replan`, or start `wardline agent billing`. Billing then writes what is missing.";

  private final Cluster cluster;
  private final String topic;
  private final Codec<T> codec;
  private final Comparator<Map.Entry<Integer, List<T>>> oldestFirst;
  private final Map<String, Map<Integer, List<T>>> byKeyAndPartition = new TreeMap<>();

  KeyedRecords(Cluster cluster, String topic, Class<T> type, ToIntFunction<T> revision) {
    this.cluster = cluster;
    this.topic = topic;
    this.codec = cluster.codec(type);
    this.oldestFirst =
        Comparator.comparingInt(
            partition -> partition.getValue().stream().mapToInt(revision).max().orElse(0));
  }

  /** Reads on to the topic's end, and returns whether one of the keys had more records. */
  boolean catchUp(TopicReader reader, Predicate<String> keys, Duration patience) {
    int before = all().size();
    boolean atEnd =
        new TransactionalTopic(cluster, topic)
            .catchUp(
                reader,
                patience,
                record -> {
                  if (keys.test(record.key())) {
                    record.decode(codec).ifPresent(value -> add(record, value));
                  }
                });
    if (!atEnd) {
      throw new LogException(
          "A transaction in "
              + topic
              + " has not ended, and it hides the records after it. "
              + REMEDY);
    }
    return all().size() > before;
  }

  /** Each key's records in the order of billing. */
  List<T> all() {
    return byKeyAndPartition.keySet().stream().flatMap(key -> of(key).stream()).toList();
  }

  Set<String> keys() {
    return byKeyAndPartition.keySet();
  }

  List<T> of(String key) {
    return partitionsOf(key).flatMap(partition -> partition.getValue().stream()).toList();
  }

  /** A key stays in its partition when the topic gets more, or consumers would lose its order. */
  ProducerRecord<String, byte[]> next(String key, T value) {
    Integer partition =
        partitionsOf(key).map(Map.Entry::getKey).reduce((earlier, later) -> later).orElse(null);
    return new ProducerRecord<>(topic, partition, key, codec.encode(topic, value));
  }

  /** An old log may have a key in several. */
  private Stream<Map.Entry<Integer, List<T>>> partitionsOf(String key) {
    return byKeyAndPartition.getOrDefault(key, Map.of()).entrySet().stream().sorted(oldestFirst);
  }

  private void add(RawRecord record, T value) {
    byKeyAndPartition
        .computeIfAbsent(record.key(), unseen -> new TreeMap<>())
        .computeIfAbsent(record.partition().partition(), unseen -> new ArrayList<>())
        .add(value);
  }
}
