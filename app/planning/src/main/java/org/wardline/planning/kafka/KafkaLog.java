package org.wardline.planning.kafka;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;
import org.wardline.catalog.RunListing;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.catalog.Catalog;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.KafkaCalendars;
import org.wardline.log.kafka.KafkaCatalog;
import org.wardline.log.kafka.RunLog;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.Submission;
import org.wardline.transport.billing.KafkaBiller;

/** The log on a Kafka cluster, embedded or not. */
public final class KafkaLog implements PlanningLog, AutoCloseable {
  private static final Duration BILLING_PATIENCE = Duration.ofSeconds(60);
  private static final Duration BILLING_POLL = Duration.ofMillis(20);

  private final Cluster cluster;
  private final AgentHosting hosting;
  private final KafkaCatalog catalog;

  private KafkaLog(Cluster cluster, AgentHosting hosting) {
    this.cluster = cluster;
    this.hosting = hosting;
    this.catalog = new KafkaCatalog(cluster);
  }

  /** Opens the log for one use case, and puts Kafka's failures in the operator's terms. */
  public static <T> T use(Cluster cluster, AgentHosting hosting, Function<PlanningLog, T> useCase) {
    try (KafkaLog log = new KafkaLog(cluster, hosting)) {
      return useCase.apply(log);
    } catch (KafkaException e) {
      throw cluster.explain(e);
    }
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public List<Event> read(RunListing run) {
    return RunLog.read(cluster, run);
  }

  @Override
  public List<Event> negotiate(RunListing run, Submission submission, RunObserver observer) {
    return new KafkaNegotiation(cluster, hosting, run, submission).seeThrough(observer);
  }

  @Override
  public void bill(RunListing run, List<Event> events) {
    try (KafkaCalendars calendars = new KafkaCalendars(cluster)) {
      KafkaBiller biller = new KafkaBiller(cluster, calendars);
      if (hosting.embedded()) {
        biller.bill(run.getHospital());
      } else {
        awaitBill(biller, run);
      }
    }
  }

  private void awaitBill(KafkaBiller biller, RunListing run) {
    StandstillTimer standstill = new StandstillTimer(cluster, BILLING_PATIENCE);
    while (!biller.isBilled(run.getHospital())) {
      if (standstill.hasExpired()) {
        throw new LogException(
            "The week is settled, but billing does not answer. Start `wardline agent billing`,"
                + " then repeat this command.");
      }
      LockSupport.parkNanos(BILLING_POLL.toNanos());
    }
  }

  @Override
  public void close() {
    catalog.close();
  }
}
