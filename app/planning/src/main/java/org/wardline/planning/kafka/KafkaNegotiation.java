package org.wardline.planning.kafka;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.events.Event;
import org.wardline.events.EventId;
import org.wardline.log.LogException;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.RunCollector;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.RunLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.Submission;

/** Submits one run to the agents' topics, and follows it to its seal. */
record KafkaNegotiation(
    Cluster cluster, AgentHosting hosting, RunListing run, Submission submission) {
  List<Event> seeThrough(RunObserver observer) {
    try (RunLog log = new RunLog(cluster, run);
        HostedAgents agents = new HostedAgents(cluster)) {
      RunCollector logged = log.collected();
      observer.begins(run, submission, logged.events().size(), logged.isComplete());
      if (!logged.isComplete()) {
        submit(log, agents);
        follow(log, agents, observer);
      }
      return logged.events();
    }
  }

  private void submit(RunLog log, HostedAgents agents) {
    if (run.getStatus() != RunStatus.OPEN) {
      throw new LogException(
          "Run %s was sealed, but Kafka no longer has all its events. Check the topics' retention, and restore a backup or run with another --seed."
              .formatted(run.getRun()));
    }
    Set<EventId> logged = log.collected().events().stream().map(Events::id).collect(toSet());
    if (hosting.embedded()) {
      agents.startWards(host -> host.serve(run, logged));
      agents.startTransport(host -> host.serve(run, logged));
    }
    log.publish(
        submission.events(run.getRun(), run.getRevision()).stream()
            .filter(input -> !logged.contains(Events.id(input)))
            .toList());
  }

  /** The batch is the run's only clock, since agents have none. */
  private void follow(RunLog log, HostedAgents agents, RunObserver observer) {
    StandstillTimer standstill = new StandstillTimer(cluster, hosting.timeoutFor(submission));
    while (!log.collected().isComplete()) {
      agents.check();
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
