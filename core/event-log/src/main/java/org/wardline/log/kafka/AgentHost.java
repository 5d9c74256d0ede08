package org.wardline.log.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.TopicNameExtractor;
import org.wardline.catalog.RunListing;
import org.wardline.events.EventId;
import org.wardline.log.agent.Agent;
import org.wardline.log.catalog.Catalog;
import org.wardline.log.kafka.Router.Route;

/**
 * Runs the agents of one inbox topic on Kafka Streams.
 *
 * <p>It needs neither transactions nor a state store. An agent that is handed its events again
 * sends the very same answers, and mailboxes drop repeats, so at-least-once delivery is enough.
 */
public record AgentHost(Cluster cluster, String inbox, Agent.Factory agents, int threads) {
  /** Serves every open run of one engine, sharing the partitions with other such processes. */
  public StreamsApp serveAll(Catalog catalog, String engine) {
    return start(inbox, new ServedRuns.AllRuns(catalog, engine), Map.of());
  }

  /**
   * Serves one run from its first event, in a consumer group of its own. So it never waits for the
   * members of a process that was killed, and trusts none of their offsets.
   *
   * @param logged events from earlier attempts, which are not written again
   */
  public StreamsApp serve(RunListing run, Set<EventId> logged, BatchGroups groups) {
    String group = groups.newGroup(inbox);
    Map<TopicPartition, OffsetAndMetadata> starts =
        Offsets.starts(run, List.of(inbox)).entrySet().stream()
            .filter(start -> start.getValue() > 0)
            .collect(toMap(Map.Entry::getKey, start -> new OffsetAndMetadata(start.getValue())));
    if (!starts.isEmpty()) {
      cluster.await(cluster.admin().alterConsumerGroupOffsets(group, starts).all());
    }
    // Nobody could take over from a member of this group, so a late heartbeat must not expel it.
    Map<String, String> settings =
        cluster.isEmbedded() ? Map.of("consumer.session.timeout.ms", "600000") : Map.of();
    return start(group, new ServedRuns.OneRun(run, logged), settings);
  }

  @SuppressWarnings("removal") // The partitioner's deprecated method is still its abstract one.
  private StreamsApp start(String group, ServedRuns served, Map<String, String> more) {
    UnservedEvents unserved = new UnservedEvents(served::isAwaited);
    TopicNameExtractor<Route, byte[]> topic = (route, value, context) -> route.topic();
    Topology topology =
        new Topology()
            .addSource("inbox", new StringDeserializer(), new ByteArrayDeserializer(), inbox)
            .addProcessor("agents", () -> new AgentProcessor(this, served, unserved), "inbox")
            .addSink(
                "outbox",
                topic,
                (name, route) -> route.key().getBytes(UTF_8),
                new ByteArraySerializer(),
                (name, route, value, partitions) -> Optional.of(Set.of(route.partition())),
                "agents");
    Map<String, String> settings = new HashMap<>(more);
    settings.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, String.valueOf(threads));
    settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.AT_LEAST_ONCE);
    return new StreamsApp(cluster, group, topology, settings, unserved::limit);
  }
}
