package org.wardline.log.kafka;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.wardline.catalog.RunListing;
import org.wardline.events.Event;
import org.wardline.log.agent.RunCollector;
import org.wardline.log.avro.Codec;
import org.wardline.log.avro.PackedEvent;
import org.wardline.log.kafka.Router.Route;

/** One run's events on a cluster, to read and to add to. Not thread-safe. */
public final class RunLog implements AutoCloseable {
  // No agent waits on this reader, so it takes events in bulk and leaves the broker to them.
  private static final Map<String, String> IN_BULK = Map.of("fetch.min.bytes", "500000");

  private final Cluster cluster;
  private final RunListing run;
  private final Codec<Event> codec;
  private final TopicReader reader;
  private final RunCollector collector = new RunCollector(PackedEvent::new);

  /** Reads what the run has logged so far, and no further than its seal. */
  public RunLog(Cluster cluster, RunListing run) {
    this.cluster = cluster;
    this.run = run;
    this.codec = cluster.codec(Event.class);
    this.reader = new TopicReader(cluster, Offsets.starts(run, Topics.EVENTS), IN_BULK);
    try {
      reader.readUntil(reader.ends(), collector::isComplete, record -> take(record, event -> {}));
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  /** The run's log in logical order, finished or not. */
  public static List<Event> read(Cluster cluster, RunListing run) {
    try (RunLog log = new RunLog(cluster, run)) {
      return log.collected().events();
    }
  }

  public RunCollector collected() {
    return collector;
  }

  /** Waits a moment, and passes on the events that are new. */
  public void poll(Consumer<Event> listener) {
    reader.poll(record -> take(record, listener));
  }

  /** Returns when the cluster has them all. */
  public void publish(List<Event> events) {
    publish(cluster, run, events);
  }

  /** The same, without reading the run first. */
  public static void publish(Cluster cluster, RunListing run, List<Event> events) {
    Router router = new Router(run);
    List<Future<RecordMetadata>> receipts =
        events.stream().map(event -> send(cluster, router.route(event), event)).toList();
    receipts.forEach(cluster::await);
    // Agents can say their own events again after a power cut, but nobody can repeat a deadline.
    cluster.sync();
  }

  private static Future<RecordMetadata> send(Cluster cluster, Route route, Event event) {
    byte[] value = cluster.codec(Event.class).encode(route.topic(), event);
    return cluster
        .producer()
        .send(new ProducerRecord<>(route.topic(), route.partition(), route.key(), value));
  }

  private void take(RawRecord record, Consumer<Event> listener) {
    if (record.key().equals(run.getRun())) {
      record.decode(codec).filter(collector::add).ifPresent(listener);
    }
  }

  @Override
  public void close() {
    reader.close();
  }
}
