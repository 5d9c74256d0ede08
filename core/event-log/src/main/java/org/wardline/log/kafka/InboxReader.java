package org.wardline.log.kafka;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.wardline.catalog.RunListing;
import org.wardline.events.Event;

/** Reads a run's events from one topic, for a principal that may not read the others. */
public final class InboxReader {
  private InboxReader() {}

  /** In the topic's order, repeats included. It stops early once it has enough. */
  public static List<Event> read(
      Cluster cluster, RunListing run, String topic, Predicate<List<Event>> enough) {
    List<Event> events = new ArrayList<>();
    try (TopicReader reader =
        new TopicReader(cluster, Offsets.starts(run, List.of(topic)), Map.of())) {
      reader.readUntil(
          reader.ends(),
          () -> enough.test(events),
          record -> {
            if (record.key().equals(run.getRun())) {
              record.decode(cluster.codec(Event.class)).ifPresent(events::add);
            }
          });
    }
    return events;
  }
}
