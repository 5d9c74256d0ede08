package org.wardline.transport.billing;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.agent.Digests;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.InboxReader;
import org.wardline.log.kafka.KafkaCalendars;
import org.wardline.log.kafka.SoleWriter;
import org.wardline.log.kafka.Topics;
import org.wardline.log.kafka.TransactionalTopic;

/** The biller on Kafka. Any number of processes may bill the same hospital at the same time. */
public final class KafkaBiller {
  private static final int MOST_ATTEMPTS = 20;
  private static final Duration PAUSE = Duration.ofMillis(100);

  private final Cluster cluster;
  private final KafkaCalendars calendars;

  public KafkaBiller(Cluster cluster, KafkaCalendars calendars) {
    this.cluster = cluster;
    this.calendars = calendars;
  }

  /** Returns when the hospital's billing matches its calendar. It writes only what is missing. */
  public void bill(String hospital) {
    topics().forEach(TransactionalTopic::abortHangingTransactions);
    SoleWriter writer = new SoleWriter(cluster, transactionalId(hospital));
    for (int attempt = 1; !isBilled(hospital); attempt++) {
      if (attempt > MOST_ATTEMPTS) {
        throw new LogException(
            "Billing for %s was interrupted %d times, by other billers or by a slow Kafka. Repeat this command."
                .formatted(hospital, MOST_ATTEMPTS));
      }
      if (!writer.write(() -> missingRecords(hospital))) {
        // By chance, so that two billers do not go on fencing each other.
        LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(attempt * PAUSE.toNanos()));
      }
    }
  }

  /** Whether {@link #bill} would write nothing. It only reads. */
  public boolean isBilled(String hospital) {
    BillingSnapshot billed = recordsOf(hospital);
    return Biller.isBilled(
        calendars.calendars().of(hospital), billed.charges().all(), billed.totals().all());
  }

  /** Under the prefix that the ACLs name. A hospital's name could be too long for an id. */
  public static String transactionalId(String hospital) {
    return "wardline.billing." + Digests.of(hospital);
  }

  List<TransactionalTopic> topics() {
    return List.of(
        new TransactionalTopic(cluster, Topics.CHARGES),
        new TransactionalTopic(cluster, Topics.TOTALS));
  }

  private List<ProducerRecord<String, byte[]>> missingRecords(String hospital) {
    BillingSnapshot billed = recordsOf(hospital);
    return billed.recordsFor(
        new Biller(this::settlementOf)
            .changes(
                calendars.calendars().of(hospital), billed.charges().all(), billed.totals().all()));
  }

  /** Call it before reading the calendar, or another biller's work could seem ahead of that. */
  private BillingSnapshot recordsOf(String hospital) {
    return BillingSnapshot.read(cluster, WeekAccount.keysOf(hospital), BillingSnapshot.PATIENCE);
  }

  private List<Event> settlementOf(String run) {
    return calendars
        .catalog()
        .find(run)
        .map(
            listing ->
                InboxReader.read(
                    cluster,
                    listing,
                    Topics.SETTLEMENTS,
                    events -> Settlement.in(events).isPresent()))
        .orElse(List.of());
  }
}
