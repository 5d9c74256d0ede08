package org.wardline.log.kafka;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.wardline.catalog.StartOffset;

/**
 * Appends copies of runs' records, each at most once, and remembers where each run now starts. Not
 * thread-safe.
 */
final class RunCopies {
  private static final int MOST_UNCONFIRMED = 10_000;

  private record Receipt(String run, Future<RecordMetadata> place) {}

  private final Cluster cluster;
  private final Set<UUID> present = new HashSet<>();
  private final Map<String, Map<TopicPartition, Long>> starts = new HashMap<>();
  private final List<Receipt> unconfirmed = new ArrayList<>();

  RunCopies(Cluster cluster) {
    this.cluster = cluster;
  }

  /** Takes note of a copy that an earlier attempt has made. */
  void found(RawRecord copy) {
    present.add(contentOf(copy.value()));
    mayStartAt(copy.key(), copy.partition(), copy.offset());
  }

  /** Returns false if the record has been copied before. */
  boolean append(TopicPartition partition, String run, byte[] value) {
    boolean isNew = present.add(contentOf(value));
    if (isNew) {
      unconfirmed.add(
          new Receipt(
              run,
              cluster
                  .producer()
                  .send(
                      new ProducerRecord<>(partition.topic(), partition.partition(), run, value))));
    }
    if (unconfirmed.size() >= MOST_UNCONFIRMED) {
      confirm();
    }
    return isNew;
  }

  /** Returns when every copy is safely stored. */
  void confirm() {
    for (Receipt receipt : unconfirmed) {
      RecordMetadata place = cluster.await(receipt.place());
      mayStartAt(
          receipt.run(), new TopicPartition(place.topic(), place.partition()), place.offset());
    }
    unconfirmed.clear();
    cluster.sync();
  }

  /** The given starts, but at the run's first copy in each partition that has one. */
  List<StartOffset> starts(String run, List<StartOffset> otherwise) {
    return Offsets.moved(otherwise, starts.getOrDefault(run, Map.of()));
  }

  private void mayStartAt(String run, TopicPartition partition, long offset) {
    starts.computeIfAbsent(run, unseen -> new HashMap<>()).merge(partition, offset, Math::min);
  }

  /** An event holds its run and its recipient, so equal bytes are the same event. */
  private static UUID contentOf(byte[] value) {
    return UUID.nameUUIDFromBytes(value);
  }
}
