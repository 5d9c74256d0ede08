package org.wardline.log.kafka;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.StartOffset;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.agent.Digests;
import org.wardline.log.avro.Codec;
import org.wardline.log.catalog.Catalog;

/**
 * Copies a whole log to a cluster that has other offsets, and perhaps other partitions, another
 * registry and other hospitals. Each step writes only what the target lacks, so it can be repeated.
 */
public final class LogCopy {
  private static final String BILLING = "wardline.billing.";

  // All the years of a hospital's charges go in one transaction.
  private static final Duration TRANSACTION_TIMEOUT = Duration.ofSeconds(60);

  /** What the target has from the source, and how many records this attempt had to write. */
  public record Copied(Set<String> hospitals, int runs, int recordsWritten) {}

  private final Cluster source;
  private final Cluster target;
  private final Catalog targetCatalog;
  private final Map<String, RunListing> runs = new LinkedHashMap<>();
  private final Set<String> hospitals = new TreeSet<>();
  private final List<TopicCopy<?>> billing = new ArrayList<>();
  private final List<TopicCopy<?>> others = new ArrayList<>();
  private final Set<String> expired = new HashSet<>();
  private int written;

  private LogCopy(Cluster source, Catalog sourceCatalog, Cluster target, Catalog targetCatalog) {
    this.source = source;
    this.target = target;
    this.targetCatalog = targetCatalog;
    for (RunListing run : sourceCatalog.runs()) {
      runs.put(run.getRun(), run);
      hospitals.add(run.getHospital());
    }
    expired.addAll(sourceCatalog.expiredRuns());
    expired.addAll(targetCatalog.expiredRuns());
    for (String topic : Topics.ALL) {
      if (!Topics.EVENTS.contains(topic) && !topic.equals(Topics.RUNS)) {
        (topic.startsWith(BILLING) ? billing : others)
            .add(new TopicCopy<>(topic, Topics.recordType(topic), source, target));
      }
    }
  }

  /**
   * The target's topics must be prepared.
   *
   * @throws CopyConflictException before anything is written
   */
  public static Copied copy(Cluster source, Cluster target) {
    try (KafkaCatalog from = new KafkaCatalog(source);
        KafkaCatalog to = new KafkaCatalog(target)) {
      return new LogCopy(source, from, target, to).copy();
    } catch (KafkaException e) {
      throw target.explain(e);
    }
  }

  /** The charges go before the runs and the calendar, so that a biller never finds them missing. */
  private Copied copy() {
    requireNoOtherRuns();
    List<ProducerRecord<String, byte[]>> entries = missing(others);
    copyBilling();
    list(copyEvents());
    entries.stream().map(target.producer()::send).toList().forEach(target::await);
    return new Copied(hospitals, runs.size(), written + entries.size());
  }

  private void requireNoOtherRuns() {
    for (RunListing run : targetCatalog.runs()) {
      if (hospitals.contains(run.getHospital()) && !runs.containsKey(run.getRun())) {
        throw new CopyConflictException(
            "a run of " + run.getHospital() + ", " + run.getRun() + ",");
      }
    }
  }

  private List<ProducerRecord<String, byte[]>> missing(List<TopicCopy<?>> topics) {
    return topics.stream().flatMap(topic -> topic.missing(hospitals).stream()).toList();
  }

  private void copyBilling() {
    boolean committed =
        new SoleWriter(target, BILLING + "copy", TRANSACTION_TIMEOUT)
            .write(
                () -> {
                  List<ProducerRecord<String, byte[]>> records = missing(billing);
                  written += records.size();
                  return records;
                });
    if (!committed) {
      throw new LogException(
          "Another copy, or a slow cluster, has interrupted this one. Repeat the command.");
    }
  }

  private RunCopies copyEvents() {
    RunCopies copies = new RunCopies(target);
    Codec<Event> codec = target.codec(Event.class);
    List<StartOffset> partitions = Offsets.next(target);
    Map<String, Router> routers = new HashMap<>();
    runs.forEach(
        (id, run) ->
            routers.put(id, new Router(RunListing.newBuilder(run).setStarts(partitions).build())));

    for (String topic : Topics.EVENTS) {
      Predicate<String> wanted =
          run ->
              runs.containsKey(run) && !(Topics.PRIVATE.contains(topic) && expired.contains(run));
      read(target, topic, wanted, copies::found);
      read(
          source,
          topic,
          wanted,
          record ->
              record
                  .decodeUnlessUnknown(source.codec(Event.class))
                  .ifPresent(
                      event -> {
                        Router.Route route = requireNonNull(routers.get(record.key())).route(event);
                        if (copies.append(
                            new TopicPartition(route.topic(), route.partition()),
                            record.key(),
                            codec.encode(route.topic(), event))) {
                          written++;
                        }
                      }));
    }
    copies.confirm();
    return copies;
  }

  private static void read(
      Cluster cluster, String topic, Predicate<String> keys, Consumer<RawRecord> sink) {
    try (TopicReader reader = TopicReader.of(cluster, topic)) {
      reader.catchUp(
          record -> {
            if (keys.test(record.key())) {
              sink.accept(record);
            }
          });
    }
  }

  /** In the source's order, which says which of two runs from before the calendar stands. */
  private void list(RunCopies copies) {
    List<StartOffset> ends = Offsets.next(target);
    for (RunListing run : runs.values()) {
      if (!targetCatalog
          .find(run.getRun())
          .map(LogCopy::withoutStarts)
          .equals(Optional.of(withoutStarts(run)))) {
        targetCatalog.markCopied(run, copies.starts(run.getRun(), ends));
        written++;
      }
    }
  }

  private static String withoutStarts(RunListing run) {
    return Digests.of(RunListing.newBuilder(run).setStarts(List.of()).build());
  }
}
