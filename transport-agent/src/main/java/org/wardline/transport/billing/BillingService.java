package org.wardline.transport.billing;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.LoggerFactory;
import org.wardline.log.LogException;
import org.wardline.log.calendar.BilledWeek;
import org.wardline.log.calendar.HospitalCalendar;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.KafkaCalendars;
import org.wardline.log.kafka.TransactionalTopic;

/** Bills every hospital of a cluster. A hospital that cannot be billed does not stop the others. */
public final class BillingService {
  private static final Duration RETRY_AFTER = Duration.ofSeconds(10);

  /** While this stays the same, a hospital that was billed still is. */
  private record Seen(List<BilledWeek> bills, List<Map<TopicPartition, Long>> topicEnds) {}

  private final Cluster cluster;
  private final KafkaCalendars calendars;
  private final KafkaBiller biller;
  private final Map<String, Seen> billedAt = new HashMap<>();
  private final Map<String, Long> failedAt = new HashMap<>();

  /** Throws if it may not read the calendars or the billing topics. */
  public BillingService(Cluster cluster, KafkaCalendars calendars) {
    this.cluster = cluster;
    this.calendars = calendars;
    this.biller = new KafkaBiller(cluster, calendars);
    calendars.calendars().all();
    topicEnds();
  }

  /** Bills whichever hospital is behind. It reports a failure, and tries again at a later call. */
  public void poll() {
    attempt(
        "Billing",
        () -> {
          List<Map<TopicPartition, Long>> ends = topicEnds();
          for (HospitalCalendar calendar : calendars.calendars().all()) {
            billIfChanged(calendar.hospital(), new Seen(calendar.billedWeeks(), ends));
          }
        });
  }

  private void billIfChanged(String hospital, Seen now) {
    if (!now.equals(billedAt.get(hospital))) {
      attempt(
          "Billing for " + hospital,
          () -> {
            biller.bill(hospital);
            billedAt.put(hospital, now);
          });
    }
  }

  private List<Map<TopicPartition, Long>> topicEnds() {
    return biller.topics().stream().map(TransactionalTopic::ends).toList();
  }

  private void attempt(String what, Runnable work) {
    Long lastFailure = failedAt.get(what);
    if (lastFailure != null && System.nanoTime() - lastFailure < RETRY_AFTER.toNanos()) {
      return;
    }
    try {
      work.run();
    } catch (LogException | KafkaException e) {
      failedAt.put(what, System.nanoTime());
      LoggerFactory.getLogger(BillingService.class)
          .warn("{} failed, and will be tried again: {}", what, cluster.explain(e).getMessage());
    }
  }
}
