package org.wardline.log.kafka;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.wardline.catalog.RunListing;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.agent.Agent;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.Mailbox;
import org.wardline.log.avro.Codec;
import org.wardline.log.kafka.Router.Route;

/** Hands the events of one partition to their agents, and forwards the answers. */
final class AgentProcessor extends ContextualProcessor<String, byte[], Route, byte[]> {
  private final Cluster cluster;
  private final Codec<Event> codec;
  private final Agent.Factory agents;
  private final ServedRuns served;
  private final Map<String, Optional<HostedRun>> runs = new HashMap<>();

  AgentProcessor(Cluster cluster, Agent.Factory agents, ServedRuns served) {
    this.cluster = cluster;
    this.codec = cluster.codec(Event.class);
    this.agents = agents;
    this.served = served;
  }

  @Override
  public void process(Record<String, byte[]> incoming) {
    RawRecord record = RawRecord.of(incoming, context());
    runOf(record).ifPresent(run -> run.deliver(record).forEach(answer -> forward(run, answer)));
  }

  private void forward(HostedRun run, Event answer) {
    if (!served.isLogged(answer)) {
      Route route = run.router.route(answer);
      byte[] value = codec.encode(route.topic(), answer);
      context().forward(new Record<>(route, value, context().currentSystemTimeMs()));
    }
  }

  private Optional<HostedRun> runOf(RawRecord record) {
    if (!runs.containsKey(record.key())) {
      runs.entrySet().removeIf(run -> run.getValue().isPresent() && served.isOver(run.getKey()));
      runs.put(record.key(), served.runOf(record).map(listing -> takeOver(listing, record)));
    }
    return requireNonNull(runs.get(record.key()));
  }

  /**
   * Rebuilds the agents from the events that an earlier owner of the partition handled. Their
   * answers are in the log already, since Streams commits an offset only after it has sent them.
   */
  private HostedRun takeOver(RunListing listing, RawRecord first) {
    HostedRun run = new HostedRun(listing);
    long start =
        Offsets.starts(listing, Topics.EVENTS).getOrDefault(first.partition(), first.offset());
    if (start < first.offset()) {
      try (TopicReader past =
          new TopicReader(cluster, Map.of(first.partition(), start), Map.of())) {
        past.readUntil(
            Map.of(first.partition(), first.offset()),
            () -> false,
            record -> {
              if (record.offset() < first.offset() && record.key().equals(first.key())) {
                run.deliver(record);
              }
            });
      }
    }
    return run;
  }

  private final class HostedRun {
    final Router router;
    final Map<String, Mailbox> mailboxes = new HashMap<>();

    HostedRun(RunListing listing) {
      router = new Router(listing);
    }

    List<Event> deliver(RawRecord record) {
      return record.decode(codec).map(this::answer).orElse(List.of());
    }

    private List<Event> answer(Event event) {
      Mailbox mailbox =
          mailboxes.computeIfAbsent(
              event.getRecipient(), address -> new Mailbox(event.getRun(), address, agents));
      try {
        return mailbox.deliver(event);
      } catch (RuntimeException e) {
        mailbox.close();
        String what =
            "In run %s, %s failed on %s: %s"
                .formatted(event.getRun(), event.getRecipient(), Events.describe(event), e);
        served.agentFailed(new LogException(what, e));
        return List.of();
      }
    }
  }
}
