package org.wardline.log.kafka;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.log.catalog.Catalog;

/**
 * Deletes the expired runs' records from the private topics. Kafka can delete only the beginning of
 * a partition, where the runs lie mixed. So the records that must stay are first copied to the end.
 * Readers drop repeats, and begin at the first record that is left, so it may be killed at any
 * step.
 */
public final class ExpiredRecords {
  // To skip what another expiry has just deleted would be to copy only a part of a run.
  private static final Map<String, String> NEVER_SKIP = Map.of("auto.offset.reset", "none");

  private final Cluster cluster;
  private final Catalog catalog;
  private final Segments segments;
  private final List<RunListing> runs;
  private final Set<String> expired;

  public ExpiredRecords(Cluster cluster, Catalog catalog) {
    this.cluster = cluster;
    this.catalog = catalog;
    this.segments = new Segments(cluster);
    this.runs = catalog.runs();
    this.expired = catalog.expiredRuns();
  }

  public void delete() {
    segments.requireAllReplicas();
    Set<TopicPartition> partitions = partitionsWithExpiredRecords();
    if (!partitions.isEmpty()) {
      Map<TopicPartition, Long> cuts = segments.startNew(partitions, expired.iterator().next());
      listAgain(copyWhatStays(cuts), partitions);
      segments.deleteBefore(cuts);
    }
    segments.removeDeleted();
  }

  private Set<TopicPartition> partitionsWithExpiredRecords() {
    Set<TopicPartition> found = new HashSet<>();
    readBefore(
        Offsets.ends(cluster, Offsets.partitions(cluster, Topics.PRIVATE)),
        record -> {
          // An empty record only began a file.
          if (expired.contains(record.key()) && record.value().length > 0) {
            found.add(record.partition());
          }
        });
    return found;
  }

  /** It copies bytes, so it also keeps the records that this release cannot read. */
  private RunCopies copyWhatStays(Map<TopicPartition, Long> cuts) {
    RunCopies copies = new RunCopies(cluster);
    readBefore(
        cuts,
        record -> {
          if (!expired.contains(record.key())) {
            copies.append(record.partition(), record.key(), record.value());
          }
        });
    copies.confirm();
    return copies;
  }

  /**
   * Spares the readers of one run the copies of all others. A run that was open may have events
   * between the cut and its copies, so it keeps its starts.
   */
  private void listAgain(RunCopies copies, Set<TopicPartition> partitions) {
    Map<TopicPartition, Long> ends = Offsets.ends(cluster, partitions);
    for (RunListing run : runs) {
      if (run.getStatus() != RunStatus.OPEN && !expired.contains(run.getRun())) {
        catalog.markCopied(run, copies.starts(run.getRun(), Offsets.moved(run.getStarts(), ends)));
      }
    }
  }

  private void readBefore(Map<TopicPartition, Long> ends, Consumer<RawRecord> sink) {
    try (TopicReader reader =
        new TopicReader(cluster, Offsets.beginnings(cluster, ends.keySet()), NEVER_SKIP)) {
      reader.readUntil(
          ends,
          () -> false,
          record -> {
            if (record.offset() < ends.getOrDefault(record.partition(), 0L)) {
              sink.accept(record);
            }
          });
    }
  }
}
