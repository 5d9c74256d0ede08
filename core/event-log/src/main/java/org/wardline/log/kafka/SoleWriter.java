package org.wardline.log.kafka;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InvalidPidMappingException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;
import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.errors.TransactionAbortableException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Writes in transactions. Of all who use one transactional id, only the latest can commit. */
public record SoleWriter(Cluster cluster, String transactionalId, Duration timeout) {
  /** A killed writer's transaction holds up every reader for this long. */
  private static final Duration TRANSACTION_TIMEOUT = Duration.ofSeconds(10);

  public SoleWriter(Cluster cluster, String transactionalId) {
    this(cluster, transactionalId, TRANSACTION_TIMEOUT);
  }

  /**
   * Fences the earlier writers, and only then asks for the records. So whatever the supplier reads
   * of this id's writes is still the latest when its records are committed.
   *
   * @return false if a later writer or the time-out has ended the transaction
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if any send has.
  public boolean write(Supplier<List<ProducerRecord<String, byte[]>>> records) {
    Producer<String, byte[]> producer = newProducer();
    try {
      producer.initTransactions();
      List<ProducerRecord<String, byte[]>> toWrite = records.get();
      producer.beginTransaction();

      toWrite.forEach(producer::send);
      producer.commitTransaction();
      return true;
    } catch (KafkaException e) {
      if (isFenced(e)) {
        return false;
      }
      throw cluster.explain(e);
    } finally {
      producer.close(Duration.ZERO);
    }
  }

  private Producer<String, byte[]> newProducer() {
    Map<String, Object> config = cluster.producerSettings();
    config.put("transactional.id", transactionalId);
    config.put("enable.idempotence", "true");

    config.putIfAbsent("transaction.timeout.ms", String.valueOf(timeout.toMillis()));

    return new KafkaProducer<>(config, new StringSerializer(), new ByteArraySerializer());
  }

  private static boolean isFenced(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof ProducerFencedException
            || failure instanceof InvalidProducerEpochException
            || failure instanceof InvalidTxnStateException
            || failure instanceof InvalidPidMappingException
            || failure instanceof TransactionAbortableException
            || isFenced(failure.getCause()));
  }
}
