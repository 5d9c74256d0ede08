package org.wardline.planning.kafka;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.common.KafkaException;
import org.wardline.billing.BillingTerms;
import org.wardline.catalog.RunListing;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.calendar.Calendars;
import org.wardline.log.catalog.Catalog;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.ExpiredRecords;
import org.wardline.log.kafka.InboxReader;
import org.wardline.log.kafka.KafkaCalendars;
import org.wardline.log.kafka.OptionalTopicJournal;
import org.wardline.log.kafka.RunLog;
import org.wardline.log.kafka.Topics;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.Submission;
import org.wardline.transport.billing.KafkaBiller;

/** The log on a Kafka cluster, embedded or not. */
public final class KafkaLog implements PlanningLog, AutoCloseable {
  private static final Duration BILLING_PATIENCE = Duration.ofSeconds(60);
  private static final Duration BILLING_POLL = Duration.ofMillis(250);

  private final Cluster cluster;
  private final AgentHosting hosting;
  private final KafkaCalendars journals;

  private KafkaLog(Cluster cluster, AgentHosting hosting) {
    this.cluster = cluster;
    this.hosting = hosting;
    this.journals = new KafkaCalendars(cluster);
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
    return journals.catalog();
  }

  @Override
  public Calendars calendars() {
    return journals.calendars();
  }

  @Override
  public List<Event> read(RunListing run) {
    return RunLog.read(cluster, run);
  }

  @Override
  public List<Event> readInbox(RunListing run, String recipient, Predicate<List<Event>> enough) {
    return InboxReader.read(cluster, run, Topics.inboxOf(recipient), enough);
  }

  @Override
  public void add(RunListing run, List<Event> events) {
    RunLog.publish(cluster, run, events);
  }

  @Override
  public void deleteExpired() {
    new ExpiredRecords(cluster, catalog()).delete();
  }

  @Override
  public List<Event> negotiate(RunListing run, Submission submission, RunObserver observer) {
    return new KafkaNegotiation(cluster, hosting, run, submission).seeThrough(observer);
  }

  @Override
  public void addTerms(BillingTerms terms) {
    try (var topic = new OptionalTopicJournal<>(cluster, Topics.TERMS, BillingTerms.class)) {
      topic.append(terms.getHospital(), terms);
    }
  }

  @Override
  public void bill(String hospital) {
    KafkaBiller biller = new KafkaBiller(cluster, journals);
    if (hosting.embedded()) {
      biller.bill(hospital);
    } else {
      awaitBill(biller, hospital);
    }
  }

  private void awaitBill(KafkaBiller biller, String hospital) {
    StandstillTimer standstill = new StandstillTimer(cluster, BILLING_PATIENCE);
    while (!biller.isBilled(hospital)) {
      if (standstill.hasExpired()) {
        throw new LogException(
            "The calendar is changed, but billing does not answer. Start `wardline agent billing`,"
                + " then repeat this command.");
      }
      LockSupport.parkNanos(BILLING_POLL.toNanos());
    }
  }

  @Override
  public void close() {
    journals.close();
  }
}
