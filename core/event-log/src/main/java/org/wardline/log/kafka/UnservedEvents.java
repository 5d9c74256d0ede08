package org.wardline.log.kafka;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * The events that a host passed over, because another release must serve them. The group's offsets
 * stay before them, so that the next host finds them. Thread-safe.
 */
final class UnservedEvents {
  private record Place(String run, TopicPartition partition) {}

  private final Predicate<String> isAwaited;
  private final Map<Place, Long> firstOffsets = new ConcurrentHashMap<>();

  /** {@code isAwaited} says whether anyone may still want a run served. */
  UnservedEvents(Predicate<String> isAwaited) {
    this.isAwaited = isAwaited;
  }

  void add(RawRecord record) {
    firstOffsets.merge(new Place(record.key(), record.partition()), record.offset(), Math::min);
  }

  /** The offsets to commit in the place of these. */
  Map<TopicPartition, OffsetAndMetadata> limit(Map<TopicPartition, OffsetAndMetadata> reached) {
    firstOffsets.keySet().removeIf(place -> !isAwaited.test(place.run()));
    Map<TopicPartition, OffsetAndMetadata> limited = new HashMap<>(reached);
    firstOffsets.forEach(
        (place, first) ->
            limited.computeIfPresent(
                place.partition(),
                (partition, next) ->
                    next.offset() > first ? new OffsetAndMetadata(first, next.metadata()) : next));
    return limited;
  }
}
