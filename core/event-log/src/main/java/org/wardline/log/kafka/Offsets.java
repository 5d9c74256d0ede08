package org.wardline.log.kafka;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.StartOffset;
import org.wardline.log.LogException;

/** Where runs begin in the topics' partitions. */
final class Offsets {

  private static final Duration PAUSE = Duration.ofMillis(25);

  private Offsets() {}

  /** Where a run that is opened now will begin. */
  static List<StartOffset> next(Cluster cluster) {
    return ends(cluster, partitions(cluster, Topics.EVENTS)).entrySet().stream()
        .map(e -> new StartOffset(e.getKey().topic(), e.getKey().partition(), e.getValue()))
        .sorted(
            Comparator.comparing(StartOffset::getTopic).thenComparing(StartOffset::getPartition))
        .toList();
  }

  /** The high watermarks, which open transactions do not hold back. */
  static Map<TopicPartition, Long> ends(Cluster cluster, Collection<TopicPartition> partitions) {
    return listed(cluster, partitions, OffsetSpec.latest());
  }

  /** The first offsets that have not been deleted. */
  static Map<TopicPartition, Long> beginnings(
      Cluster cluster, Collection<TopicPartition> partitions) {
    return listed(cluster, partitions, OffsetSpec.earliest());
  }

  private static Map<TopicPartition, Long> listed(
      Cluster cluster, Collection<TopicPartition> partitions, OffsetSpec which) {
    Map<TopicPartition, OffsetSpec> asked =
        partitions.stream().collect(toMap(identity(), partition -> which));
    return cluster.await(cluster.admin().listOffsets(asked).all()).entrySet().stream()
        .collect(toMap(Map.Entry::getKey, found -> found.getValue().offset()));
  }

  static Map<TopicPartition, Long> starts(RunListing run, List<String> topics) {
    return run.getStarts().stream()
        .filter(start -> topics.contains(start.getTopic()))
        .collect(
            toMap(
                start -> new TopicPartition(start.getTopic(), start.getPartition()),
                StartOffset::getOffset));
  }

  /** The same starts, apart from those for which another offset is given. */
  static List<StartOffset> moved(List<StartOffset> starts, Map<TopicPartition, Long> offsets) {
    return starts.stream()
        .map(
            it ->
                new StartOffset(
                    it.getTopic(),
                    it.getPartition(),
                    offsets.getOrDefault(
                        new TopicPartition(it.getTopic(), it.getPartition()), it.getOffset())))
        .toList();
  }

  static List<TopicPartition> partitions(Cluster cluster, List<String> topics) {
    return describe(cluster, topics).stream()
        .flatMap(
            topic ->
                topic.partitions().stream()
                    .map(partition -> new TopicPartition(topic.name(), partition.partition())))
        .toList();
  }

  /** A topic that was just created takes a moment to show on every broker. */
  static Collection<TopicDescription> describe(Cluster cluster, List<String> topics) {
    long deadline = System.nanoTime() + cluster.patienceAtStart().toNanos();
    while (true) {
      try {
        return cluster.await(cluster.admin().describeTopics(topics).allTopicNames()).values();
      } catch (LogException e) {
        if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
          throw e;
        } else if (System.nanoTime() - deadline > 0) {
          throw new LogException(
              "Kafka lacks one of the topics " + topics + ". Create it, or allow this user to.", e);
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }
}
