package org.wardline.log.kafka;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;
import org.wardline.catalog.RunListing;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.agent.Events;
import org.wardline.log.agent.Mailbox;
import org.wardline.log.avro.Codec;
import org.wardline.log.kafka.Router.Route;

/** Hands the events of one partition to their agents, and forwards the answers. */
final class AgentProcessor extends ContextualProcessor<String, byte[], Route, byte[]> {
  private static final Duration AT_ONCE = Duration.ofMillis(1);

  private final AgentHost host;
  private final Codec<Event> codec;
  private final ServedRuns served;
  private final UnservedEvents unserved;
  private final Map<String, Optional<HostedRun>> runs = new HashMap<>();
  private @Nullable Cancellable resumption;

  AgentProcessor(AgentHost host, ServedRuns served, UnservedEvents unserved) {
    this.host = host;
    this.codec = host.cluster().codec(Event.class);
    this.served = served;
    this.unserved = unserved;
  }

  /** Streams also calls this again after a failure, in which answers may have been lost. */
  @Override
  public void init(ProcessorContext<Route, byte[]> context) {
    super.init(context);
    runs.clear();
    // Nothing may be forwarded from here.
    resumption = context.schedule(AT_ONCE, PunctuationType.WALL_CLOCK_TIME, now -> resumeRuns());
  }

  @Override
  public void process(Record<String, byte[]> incoming) {
    RawRecord record = RawRecord.of(incoming, context());
    runOf(record).ifPresent(run -> run.deliver(record));
  }

  private void resumeRuns() {
    requireNonNull(resumption).cancel();
    for (RunListing run : served.toResume()) {
      runs.computeIfAbsent(run.getRun(), id -> Optional.of(takeOver(run, Long.MAX_VALUE)));
    }
  }

  private Optional<HostedRun> runOf(RawRecord record) {
    if (!runs.containsKey(record.key())) {
      runs.entrySet().removeIf(run -> run.getValue().isPresent() && served.isOver(run.getKey()));
      Optional<RunListing> listing = served.runOf(record);
      if (listing.isEmpty()) {
        unserved.add(record);
      }
      runs.put(record.key(), listing.map(run -> takeOver(run, record.offset())));
    }
    return requireNonNull(runs.get(record.key()));
  }

  /**
   * Rebuilds a run's agents from the partition's events before an offset, and sends their answers
   * again. The earlier owner may have sent none: some releases commit the events that they skip.
   */
  private HostedRun takeOver(RunListing listing, long before) {
    HostedRun run = new HostedRun(listing);
    TopicPartition partition = new TopicPartition(host.inbox(), context().taskId().partition());
    long start = Offsets.starts(listing, Topics.EVENTS).getOrDefault(partition, before);
    if (start < before) {
      try (TopicReader past = new TopicReader(host.cluster(), Map.of(partition, start), Map.of())) {
        long end = Math.min(before, requireNonNull(past.ends().get(partition)));
        past.readUntil(
            Map.of(partition, end),
            () -> false,
            record -> {
              if (record.offset() < end && record.key().equals(listing.getRun())) {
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

    void deliver(RawRecord record) {
      record
          .decode(codec)
          .ifPresentOrElse(
              event -> answer(event).forEach(this::forward), () -> unserved.add(record));
    }

    private void forward(Event answer) {
      if (!served.isLogged(answer)) {
        Route route = router.route(answer);
        byte[] value = codec.encode(route.topic(), answer);
        context().forward(new Record<>(route, value, context().currentSystemTimeMs()));
      }
    }

    private List<Event> answer(Event event) {
      Mailbox mailbox =
          mailboxes.computeIfAbsent(
              event.getRecipient(), address -> new Mailbox(event.getRun(), address, host.agents()));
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
