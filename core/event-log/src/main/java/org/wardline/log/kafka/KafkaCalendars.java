package org.wardline.log.kafka;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wardline.billing.WeekTotals;
import org.wardline.catalog.CalendarEntry;
import org.wardline.log.calendar.Calendars;
import org.wardline.log.catalog.Catalog;

/** The catalog and the calendars of a cluster, open until this is closed. */
public final class KafkaCalendars implements AutoCloseable {
  private final Cluster cluster;
  private final KafkaCatalog catalog;
  private final Calendars calendars;
  private final OptionalTopicJournal<CalendarEntry> entries;
  private @Nullable Set<String> billedRuns;

  public KafkaCalendars(Cluster cluster) {
    this.cluster = cluster;
    this.catalog = new KafkaCatalog(cluster);
    this.entries = new OptionalTopicJournal<>(cluster, Topics.CALENDAR, CalendarEntry.class);
    this.calendars = new Calendars(entries, catalog, run -> billedRuns().contains(run.getRun()));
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

  @Override
  public void close() {
    try (catalog) {
      entries.close();
    }
  }
}
