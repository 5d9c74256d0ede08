package org.wardline.log.kafka;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.errors.AuthorizationException;
import org.wardline.log.LogException;
import org.wardline.log.avro.Codec;

/**
 * Stops a client that would write with another schema registry than the log has, or with none where
 * it has one. Other programs that read the log could not read such records. A log with no registry
 * may take one at any time.
 */
final class RegistryCheck {
  /** The client setting with which an operator moves a log to another registry, or to none. */
  static final String CHANGE = "schema.registry.change";

  // Two registries may give one schema the same id by chance, so it looks at two.
  private static final List<String> SAMPLED = List.of(Topics.RUNS, Topics.TOTALS);

  private RegistryCheck() {}

  /** The last record that is no draft's says how a topic is written. */
  static void require(Cluster cluster, Set<String> existingTopics) {
    if (cluster.mayChangeRegistry()) {
      return;
    }
    for (String topic : SAMPLED.stream().filter(existingTopics::contains).toList()) {
      Codec<?> codec = cluster.codec(Topics.recordType(topic));
      Optional<byte[]> last = lastRecord(cluster, topic, codec);
      if (last.isPresent()
          && Codec.namesARegistry(last.get())
          && !codec.sharesRegistryWith(last.get())) {
        throw new LogException(
            mismatch(cluster)
                + " Nothing was written. To change the log's registry on purpose, plan one week with "
                + CHANGE
                + "=true in the --kafka-config file.");
      }
    }
  }

  private static Optional<byte[]> lastRecord(Cluster cluster, String topic, Codec<?> codec) {
    Deque<RawRecord> newestFirst = new ArrayDeque<>();
    try (TopicReader reader = TopicReader.of(cluster, topic)) {
      reader.catchUp(newestFirst::push);
    } catch (LogException e) {
      // A principal may be allowed to see a topic, and not to read it.
      if (!(e.getCause() instanceof AuthorizationException)) {
        throw e;
      }
    }
    return newestFirst.stream()
        .filter(record -> !record.belongsToADraft() && record.isReadable(codec))
        .map(RawRecord::value)
        .findFirst();
  }

  private static String mismatch(Cluster cluster) {
    return cluster.hasRegistry()
        ? "This log is written with another schema registry. Name that one with --schema-registry."
        : "This log is written with a schema registry. Name it with --schema-registry.";
  }
}
