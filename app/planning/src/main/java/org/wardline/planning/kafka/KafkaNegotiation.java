package org.wardline.planning.kafka;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.log.LogException;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.RunCollector;
import org.wardline.log.kafka.BatchGroups;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.RunLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.Submission;

/** Submits one run to the agents' topics, and follows it to its seal. */
record KafkaNegotiation(
    Cluster cluster, AgentHosting hosting, RunListing run, Submission submission) {
  // An agent in this process is never dead, only slow, as under `nice` on a busy machine.
  private static final int LONGER_FOR_OWN_AGENTS = 10;

  List<Event> seeThrough(RunObserver observer) {
    try (RunLog log = new RunLog(cluster, run)) {
      RunCollector logged = log.collected();
      observer.begins(run, submission, logged.events().size(), logged.isComplete());
      if (!logged.isComplete()) {
        requireOpen();
        if (hosting.embedded()) {
          withOwnAgents(log, observer);
        } else {
          withServices(log, observer);
        }
      }
      return logged.events();
    }
  }

  private void requireOpen() {
    if (run.getStatus() != RunStatus.OPEN) {
      throw new LogException(
          "Run %s was sealed, but Kafka no longer has all its events. Check the topics' retention, and restore a backup or run with another --seed."
              .formatted(run.getRun()));
    }
  }

  private void withOwnAgents(RunLog log, RunObserver observer) {
    Set<EventId> logged = log.collected().events().stream().map(Events::id).collect(toSet());
    Duration timeout =
        hosting
            .wardTimeout()
            .orElse(hosting.timeoutFor(submission).multipliedBy(LONGER_FOR_OWN_AGENTS));
    BatchGroups groups = new BatchGroups(cluster);
    try (HostedAgents agents = new HostedAgents(cluster)) {
      agents.startWards(host -> host.serve(run, logged, groups));
      agents.startTransport(host -> host.serve(run, logged, groups));
      log.publish(inputs().stream().filter(input -> !logged.contains(Events.id(input))).toList());
      follow(log, timeout, agents::check, observer);
    }
    groups.delete();
  }

  /** An input that is written again wakes a service that had given the run up. */
  private void withServices(RunLog log, RunObserver observer) {
    log.publish(inputs());
    follow(log, hosting.timeoutFor(submission), () -> {}, observer);
  }

  private List<Event> inputs() {
    return submission.events(run.getRun(), run.getRevision());
  }

  /** The batch is the run's only clock, since agents have none. */
  private void follow(RunLog log, Duration timeout, Runnable checkAgents, RunObserver observer) {
    StandstillTimer standstill = new StandstillTimer(cluster, timeout);
    while (!log.collected().isComplete()) {
      checkAgents.run();
      log.poll(
          event -> {
            standstill.reset();
            observer.saw(event);
          });
      if (standstill.hasExpired()) {
        log.publish(List.of(nextDeadline(log.collected())));
        standstill.reset();
      }
    }
  }

  private static Event nextDeadline(RunCollector logged) {
    return logged
        .deadline()
        .filter(next -> !logged.has(next))
        .orElseThrow(
            () ->
                new LogException(
                    "The transport agent does not answer. Start `wardline agent transport`,"
                        + " then repeat this command to resume."));
  }
}
