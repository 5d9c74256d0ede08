package org.wardline.log.calendar;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.wardline.catalog.CalendarEntry;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.log.agent.Digests;
import org.wardline.log.catalog.Catalog;
import org.wardline.log.catalog.HospitalJournal;
import org.wardline.log.catalog.Journal;

/** The calendars of all hospitals in a log. Thread-safe. */
public final class Calendars {
  /** The runs of these engines were published by being billed, and have no entries. */
  private static final Set<String> ENGINES_BEFORE_THE_CALENDAR = Set.of("1", "2");

  private final HospitalJournal<CalendarEntry> journal;
  private final Catalog catalog;
  private final Predicate<RunListing> wasBilled;

  /**
   * Asks {@code wasBilled} only about runs from before the calendar whose batch did not see them
   * end.
   */
  public Calendars(
      Journal<CalendarEntry> journal, Catalog catalog, Predicate<RunListing> wasBilled) {
    this.journal =
        new HospitalJournal<>(journal, CalendarEntry::getHospital, CalendarEntry::getFollows);
    this.catalog = catalog;
    this.wasBilled = wasBilled;
  }

  /** As it stands now. It is empty for an unknown name. */
  public synchronized HospitalCalendar of(String hospital) {
    return fold(hospital, journal.of(hospital), adoptedRuns());
  }

  /** Of every hospital that has published a plan, by name. */
  public synchronized List<HospitalCalendar> all() {
    Map<String, List<CalendarEntry>> entries = journal.all();
    List<RunListing> adopted = adoptedRuns();
    return Stream.concat(entries.keySet().stream(), adopted.stream().map(RunListing::getHospital))
        .distinct()
        .sorted()
        .map(hospital -> fold(hospital, entries.getOrDefault(hospital, List.of()), adopted))
        .toList();
  }

  /**
   * Makes a change, if the calendar is still the one that it was planned against.
   *
   * @param run the run that the change is about
   * @return false if another change came first, and then this one has no effect
   */
  public synchronized boolean change(HospitalCalendar seen, String run, SpecificRecord change) {
    CalendarEntry entry = seen.entry(change, Instant.now().truncatedTo(ChronoUnit.MILLIS));
    CalendarEntry first = journal.append(run, entry);
    return Digests.of(first.getChange()).equals(Digests.of(change));
  }

  private static HospitalCalendar fold(
      String hospital, List<CalendarEntry> entries, List<RunListing> adopted) {
    return new HospitalCalendar(
        hospital,
        adopted.stream().filter(run -> run.getHospital().equals(hospital)).toList(),
        entries);
  }

  private List<RunListing> adoptedRuns() {
    return catalog.runs().stream()
        .filter(
            run ->
                ENGINES_BEFORE_THE_CALENDAR.contains(run.getEngine())
                    && run.getRevision() != Catalog.DRAFT)
        .filter(run -> run.getStatus() != RunStatus.OPEN || wasBilled.test(run))
        .toList();
  }
}
