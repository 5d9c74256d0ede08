package org.wardline.log.kafka;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.AbortTransactionSpec;
import org.apache.kafka.clients.admin.ListTransactionsOptions;
import org.apache.kafka.clients.admin.ProducerState;
import org.apache.kafka.clients.admin.TransactionListing;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.wardline.log.LogException;

/**
 * A topic that is written in transactions. An open transaction hides every record after its first,
 * committed or not, so a reader that needs them all must wait for it to end.
 */
public record TransactionalTopic(Cluster cluster, String name) {
  private static final Set<TransactionState> ENDED =
      Set.of(
          TransactionState.EMPTY,
          TransactionState.COMPLETE_COMMIT,
          TransactionState.COMPLETE_ABORT);

  /** The high watermarks, which open transactions do not hold back. */
  public Map<TopicPartition, Long> ends() {
    return Offsets.ends(cluster, partitions());
  }

  /**
   * Reads on to the high watermarks. The reader must have been opened on this topic.
   *
   * @return false if a transaction before them was still open when the patience ran out
   */
  public boolean catchUp(TopicReader reader, Duration patience, Consumer<RawRecord> sink) {
    Map<TopicPartition, Long> ends = ends();
    long start = System.nanoTime();
    while (true) {
      Map<TopicPartition, Long> stable = reader.ends();
      reader.readUntil(stable, () -> false, sink);
      if (stable.entrySet().stream()
          .allMatch(end -> end.getValue() >= ends.getOrDefault(end.getKey(), 0L))) {
        return true;
      } else if (System.nanoTime() - start > patience.toNanos()) {
        return false;
      }
      reader.poll(sink);
    }
  }

  /**
   * Aborts each transaction that is open in a partition though its coordinator has ended it, as
   * when a power cut takes the commit marker. Kafka itself would leave it open for ever.
   */
  public void abortHangingTransactions() {
    List<OpenTransaction> suspects = openTransactions();
    if (suspects.isEmpty()) {
      return;
    }
    ListTransactionsOptions ofSuspects =
        new ListTransactionsOptions()
            .filterProducerIds(suspects.stream().map(open -> open.abort().producerId()).toList());
    Set<Long> underWay =
        cluster.await(cluster.admin().listTransactions(ofSuspects).all()).stream()
            .filter(transaction -> !ENDED.contains(transaction.state()))
            .map(TransactionListing::producerId)
            .collect(toSet());
    // A coordinator writes the markers before it calls a transaction ended, so look once more.
    openTransactions().stream()
        .filter(open -> suspects.contains(open) && !underWay.contains(open.abort().producerId()))
        .forEach(this::abort);
  }

  private record OpenTransaction(long firstOffset, AbortTransactionSpec abort) {}

  private List<OpenTransaction> openTransactions() {
    List<OpenTransaction> open = new ArrayList<>();
    for (var partition :
        cluster.await(cluster.admin().describeProducers(partitions()).all()).entrySet()) {
      for (ProducerState producer : partition.getValue().activeProducers()) {
        AbortTransactionSpec abort =
            new AbortTransactionSpec(
                partition.getKey(),
                producer.producerId(),
                (short) producer.producerEpoch(),
                Math.max(0, producer.coordinatorEpoch().orElse(0)));
        producer
            .currentTransactionStartOffset()
            .ifPresent(first -> open.add(new OpenTransaction(first, abort)));
      }
    }
    return open;
  }

  private void abort(OpenTransaction hanging) {
    try {
      cluster.await(cluster.admin().abortTransaction(hanging.abort()).all());
    } catch (LogException e) {
      if (e.getCause() instanceof AuthorizationException) {
        throw new LogException(
            ("A transaction in %s will never end, and it hides the records after it. Have Kafka's administrator run"
                    + " `kafka-transactions.sh abort --topic %s --partition %d --start-offset %d`, then repeat this command.")
                .formatted(
                    name,
                    name,
                    hanging.abort().topicPartition().partition(),
                    hanging.firstOffset()),
            e);
      } else if (openTransactions().contains(hanging)) {
        // Otherwise another process has ended it first.
        throw e;
      }
    }
  }

  private List<TopicPartition> partitions() {
    return Offsets.partitions(cluster, List.of(name));
  }
}
