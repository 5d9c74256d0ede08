package org.wardline.log.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;

/** Reads partitions from given offsets, outside any consumer group. Not thread-safe. */
public final class TopicReader implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(50);

  private final Cluster cluster;
  private final org.apache.kafka.clients.consumer.Consumer<String, byte[]> consumer;

  TopicReader(Cluster cluster, Map<TopicPartition, Long> from, Map<String, String> settings) {
    this.cluster = cluster;
    this.consumer = cluster.newConsumer(settings);
    consumer.assign(from.keySet());
    from.forEach(consumer::seek);
  }

  /** Reads a topic from its beginning. */
  public static TopicReader of(Cluster cluster, String topic) {
    Map<TopicPartition, Long> from = new HashMap<>();
    Offsets.partitions(cluster, List.of(topic)).forEach(partition -> from.put(partition, 0L));
    return new TopicReader(cluster, from, Map.of());
  }

  /** Waits a moment for new records, and returns whether there were any. */
  boolean poll(Consumer<RawRecord> sink) {
    ConsumerRecords<String, byte[]> records;
    try {
      records = consumer.poll(POLL);
    } catch (KafkaException e) {
      throw cluster.explain(e);
    }
    records.forEach(record -> sink.accept(RawRecord.of(record)));
    return !records.isEmpty();
  }

  /** Reads everything that has been written up to now. */
  public void catchUp(Consumer<RawRecord> sink) {
    readUntil(ends(), () -> false, sink);
  }

  Map<TopicPartition, Long> ends() {
    try {
      return consumer.endOffsets(consumer.assignment());
    } catch (KafkaException e) {
      throw cluster.explain(e);
    }
  }

  /** Reads to the given offsets, and perhaps a little past them, unless it has enough before. */
  void readUntil(Map<TopicPartition, Long> ends, BooleanSupplier enough, Consumer<RawRecord> sink) {
    long lastProgress = System.nanoTime();
    while (!enough.getAsBoolean() && !hasReached(ends)) {
      if (poll(sink)) {
        lastProgress = System.nanoTime();
      } else if (System.nanoTime() - lastProgress > cluster.patience().toNanos()) {
        throw cluster.explain(new TimeoutException());
      }
    }
  }

  private boolean hasReached(Map<TopicPartition, Long> ends) {
    try {
      return ends.entrySet().stream()
          .allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    } catch (KafkaException e) {
      throw cluster.explain(e);
    }
  }

  @Override
  public void close() {
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
