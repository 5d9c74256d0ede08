package org.wardline.cli.batch;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.cli.cluster.Hosts;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.events.WardOutcome;
import org.wardline.log.LogException;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.RunCollector;
import org.wardline.log.kafka.Catalog;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.RunLog;
import org.wardline.replay.Submission;
import org.wardline.replay.week.SettledWeek;
import org.wardline.transport.billing.BillingFeed;

/**
 * Sees one run through: listed, submitted, negotiated, sealed, billed. Each step first looks at the
 * log and does only what is missing, so a retry and a resumption after a crash are the same thing.
 *
 * @param hostsAgents false if other processes run the agents and billing
 * @param timeout how long the run may stand still before its silent wards are timed out
 */
public record Batch(
    Cluster cluster, Catalog catalog, boolean hostsAgents, Duration timeout, Progress progress) {
  private static final Duration BILLING_PATIENCE = Duration.ofSeconds(60);
  private static final Duration BILLING_POLL = Duration.ofMillis(20);

  public SettledWeek run(Submission submission, boolean draft) {
    RunListing run = catalog.enlist(submission.request(draft));
    try (RunLog log = new RunLog(cluster, run);
        BillingFeed billing = new BillingFeed(cluster);
        Hosts hosts = new Hosts(cluster)) {
      RunCollector logged = log.collected();
      boolean sealedBefore = logged.isComplete();
      progress.begin(run, logged.events().size(), sealedBefore);
      if (!sealedBefore) {
        submit(submission, run, log, hosts);
      }
      boolean toBill = !draft && !isBilled(billing, run);
      if (toBill && hostsAgents) {
        hosts.startBilling();
      }
      follow(log, hosts);
      SettledWeek week = SettledWeek.of(logged.events());
      boolean whole = week.settlement().getWards().stream().noneMatch(WardOutcome::getTimedOut);
      if (toBill) {
        if (sealedBefore) {
          // Billing may have had to skip the settlement, and it drops what it has seen.
          log.publish(sentTo(Address.BILLING, week.events()));
        }
        awaitBill(billing, run, hosts);
      }
      catalog.markSealed(run, whole ? RunStatus.COMPLETE : RunStatus.INCOMPLETE);
      return week;
    }
  }

  private void submit(Submission submission, RunListing run, RunLog log, Hosts hosts) {
    if (run.getStatus() != RunStatus.OPEN) {
      throw new LogException(
          "Run %s was sealed, but Kafka no longer has all its events. Check the topics' retention, and restore a backup or run with another --seed."
              .formatted(run.getRun()));
    }
    Set<EventId> logged = log.collected().events().stream().map(Events::id).collect(toSet());
    if (hostsAgents) {
      hosts.startWards(host -> host.serve(run, logged));
      hosts.startTransport(host -> host.serve(run, logged));
    }
    log.publish(
        submission.events(run.getRun(), run.getRevision()).stream()
            .filter(input -> !logged.contains(Events.id(input)))
            .toList());
  }

  /** The batch is the run's only clock, since agents have none. */
  private void follow(RunLog log, Hosts hosts) {
    Watchdog watchdog = new Watchdog(cluster, timeout);
    while (!log.collected().isComplete()) {
      hosts.check();
      log.poll(
          event -> {
            watchdog.reset();
            progress.saw(event);
          });
      if (watchdog.hasExpired()) {
        Event deadline =
            log.collected()
                .deadline()
                .filter(next -> !log.collected().has(next))
                .orElseThrow(
                    () ->
                        new LogException(
                            "The transport agent does not answer. Start `wardline agent transport`,"
                                + " then repeat this command to resume."));
        log.publish(List.of(deadline));
        watchdog.reset();
      }
    }
  }

  private void awaitBill(BillingFeed billing, RunListing run, Hosts hosts) {
    Watchdog watchdog = new Watchdog(cluster, BILLING_PATIENCE);
    while (!isBilled(billing, run)) {
      hosts.check();
      if (watchdog.hasExpired()) {
        throw new LogException(
            "The week is settled, but billing does not answer. Start `wardline agent billing`,"
                + " then repeat this command.");
      }
      LockSupport.parkNanos(BILLING_POLL.toNanos());
    }
  }

  private static boolean isBilled(BillingFeed billing, RunListing run) {
    return billing.hasBilled(run.getHospital(), run.getWeek(), run.getRevision());
  }

  private static List<Event> sentTo(String recipient, List<Event> events) {
    return events.stream().filter(event -> event.getRecipient().equals(recipient)).toList();
  }
}
