package org.wardline.log.kafka;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wardline.billing.WeekTotals;
import org.wardline.catalog.CalendarEntry;
import org.wardline.log.calendar.Calendars;
import org.wardline.log.catalog.Catalog;
import org.wardline.log.catalog.Journal;

/** The catalog and the calendars of a cluster, open until this is closed. */
public final class KafkaCalendars implements AutoCloseable {
  private final Cluster cluster;
  private final KafkaCatalog catalog;
  private final Calendars calendars;
  private @Nullable TopicJournal<CalendarEntry> topic;
  private @Nullable Set<String> billedRuns;

  public KafkaCalendars(Cluster cluster) {
    this.cluster = cluster;
    this.catalog = new KafkaCatalog(cluster);
    this.calendars =
        new Calendars(new Entries(), catalog, run -> billedRuns().contains(run.getRun()));
  }

  public Catalog catalog() {
    return catalog;
  }

  public Calendars calendars() {
    return calendars;
  }

  private Set<String> billedRuns() {
    if (billedRuns == null) {
      Set<String> runs = new HashSet<>();
      try (TopicReader totals = TopicReader.of(cluster, Topics.TOTALS)) {
        totals.catchUp(
            record ->
                record
                    .decode(cluster.codec(WeekTotals.class))
                    .ifPresent(week -> runs.add(week.getRun())));
      }
      billedRuns = runs;
    }
    return billedRuns;
  }

  /**
   * A log from before the calendar lacks the topic, and a command that only reads may not create
   * it.
   */
  private final class Entries implements Journal<CalendarEntry> {
    @Override
    public void append(String key, CalendarEntry entry) {
      opened().append(key, entry);
    }

    @Override
    public void catchUp(Consumer<CalendarEntry> reader) {
      if (topic != null || Topics.has(cluster, Topics.CALENDAR)) {
        opened().catchUp(reader);
      }
    }

    private TopicJournal<CalendarEntry> opened() {
      if (topic == null) {
        topic = new TopicJournal<>(cluster, Topics.CALENDAR, CalendarEntry.class);
      }
      return topic;
    }
  }

  @Override
  public void close() {
    try (catalog) {
      if (topic != null) {
        topic.close();
      }
    }
  }
}
