package org.wardline.planning;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wardline.billing.BillingTerms;
import org.wardline.billing.ExportMade;
import org.wardline.billing.RideCharge;
import org.wardline.billing.RidesAdjusted;
import org.wardline.billing.WeekTotals;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.events.Event;
import org.wardline.log.agent.Address;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.log.avro.Schemas;
import org.wardline.log.calendar.Calendars;
import org.wardline.log.catalog.Catalog;
import org.wardline.log.catalog.HospitalJournal;
import org.wardline.log.catalog.Journal;
import org.wardline.log.kafka.Topics;
import org.wardline.planning.log.BillingRecords;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.log.RunObserver;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.transport.billing.BillChange;
import org.wardline.transport.billing.Biller;

/** A log with real agents, a real catalog and calendar, and the real biller, but no Kafka. */
public final class InMemoryLog implements PlanningLog {
  /** The batch's process was killed. */
  public static final class Killed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final List<RunListing> listings = new ArrayList<>();
  private final Catalog catalog = new Catalog(new ListJournal<>(listings), List::of);
  private final Calendars calendars =
      new Calendars(new ListJournal<>(new ArrayList<>()), catalog, run -> false);
  private final Map<String, List<Event>> events = new HashMap<>();
  private final List<Event> added = new ArrayList<>();
  private final List<RideCharge> charges = new ArrayList<>();
  private final List<WeekTotals> totals = new ArrayList<>();
  private final List<BillingTerms> terms = new ArrayList<>();
  private final List<RidesAdjusted> adjustments = new ArrayList<>();
  private final List<ExportMade> exports = new ArrayList<>();
  private final Queue<Runnable> afterNegotiation = new ArrayDeque<>();
  private Predicate<Event> arrives = event -> true;
  private boolean killedBeforeBilling;

  static {
    Schemas.prepareAvro();
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public Calendars calendars() {
    return calendars;
  }

  @Override
  public List<Event> read(RunListing run) {
    return events.getOrDefault(run.getRun(), List.of());
  }

  @Override
  public List<Event> readInbox(RunListing run, String recipient, Predicate<List<Event>> enough) {
    return Stream.concat(read(run).stream(), added.stream())
        .filter(
            it ->
                it.getRun().equals(run.getRun())
                    && Topics.inboxOf(it.getRecipient()).equals(Topics.inboxOf(recipient)))
        .toList();
  }

  @Override
  public void add(RunListing run, List<Event> more) {
    added.addAll(more);
  }

  @Override
  public void deleteExpired() {
    Predicate<Event> goes =
        it ->
            Topics.PRIVATE.contains(Topics.inboxOf(it.getRecipient()))
                && catalog.isExpired(it.getRun());
    events.replaceAll((run, log) -> log.stream().filter(goes.negate()).toList());
    added.removeIf(goes);
  }

  @Override
  public List<Event> negotiate(RunListing run, Submission submission, RunObserver observer) {
    List<Event> log =
        events.computeIfAbsent(
            run.getRun(),
            id ->
                InMemoryNetwork.run(
                    submission.events(id, run.getRevision()), Agents.ALL, 1, arrives));
    Optional.ofNullable(afterNegotiation.poll()).ifPresent(Runnable::run);
    return log;
  }

  @Override
  public void addTerms(BillingTerms ofRun) {
    terms.add(ofRun);
  }

  /** The billing topics, as one command of accounts opens them. */
  public BillingRecords billing() {
    return new Billing();
  }

  @Override
  public void bill(String hospital) {
    if (killedBeforeBilling) {
      killedBeforeBilling = false;
      throw new Killed();
    }
    for (BillChange change :
        new Biller(events::get).changes(calendars.of(hospital), charges, totals)) {
      charges.addAll(change.charges());
      totals.add(change.totals());
    }
  }

  /** Another command does this while the next run is being negotiated. */
  public void duringNextRun(Runnable other) {
    afterNegotiation.add(other);
  }

  /** The next run's batch is killed, and agents finish its negotiation all the same. */
  public void killNextRun() {
    duringNextRun(
        () -> {
          throw new Killed();
        });
  }

  public void killBeforeNextBill() {
    killedBeforeBilling = true;
  }

  /** Forgets the faults that were planned and did not happen. */
  public void mend() {
    afterNegotiation.clear();
    killedBeforeBilling = false;
    arrives = event -> true;
  }

  public void silence(String ward) {
    arrives = event -> !event.getSender().equals(Address.ward(ward));
  }

  /** As someone could who may write to the log. */
  public void replaceEvents(String run, List<Event> forged) {
    events.put(run, forged);
  }

  public void loseEventsOf(String run) {
    events.remove(run);
  }

  /** Adds a run as a release from before the calendar left it: listed, sealed and billed. */
  public SettledWeek addOldRun(Submission submission, int revision) {
    Catalog.Request request = submission.request(false);
    String run = submission.runId(revision);
    events.put(
        run, InMemoryNetwork.run(submission.events(run, revision, "2"), Agents.ALL, 1, arrives));
    listings.add(
        RunListing.newBuilder()
            .setRun(run)
            .setHospital(request.hospital())
            .setWeek(request.week())
            .setRevision(revision)
            .setProtocol(request.protocol())
            .setEngine("2")
            .setFingerprint(request.fingerprint())
            .setOpenedAt(Instant.EPOCH)
            .setStatus(RunStatus.COMPLETE)
            .setWards(request.wards())
            .setStarts(List.of())
            .build());
    bill(request.hospital());
    return SettledWeek.of(events.get(run));
  }

  public List<RideCharge> charges() {
    return List.copyOf(charges);
  }

  public List<WeekTotals> totals() {
    return List.copyOf(totals);
  }

  public long billed() {
    return charges.stream().mapToLong(RideCharge::getAmount).sum();
  }

  private final class Billing implements BillingRecords {
    @Override
    public List<WeekTotals> totals(LocalDate week) {
      return hospitals().stream()
          .flatMap(it -> weeks(it).keySet().stream())
          .filter(it -> it.getWeek().equals(week))
          .toList();
    }

    @Override
    public List<RideCharge> charges(WeekTotals week) {
      return charges.stream()
          .filter(
              it ->
                  it.getHospital().equals(week.getHospital())
                      && it.getWeek().equals(week.getWeek()))
          .toList();
    }

    @Override
    public List<String> hospitals() {
      return totals.stream().map(WeekTotals::getHospital).distinct().sorted().toList();
    }

    @Override
    public Map<WeekTotals, List<RideCharge>> weeks(String hospital) {
      Map<LocalDate, WeekTotals> last = new HashMap<>();
      totals.stream()
          .filter(it -> it.getHospital().equals(hospital))
          .forEach(it -> last.put(it.getWeek(), it));
      return last.values().stream().collect(toMap(it -> it, this::charges));
    }

    @Override
    public List<BillingTerms> terms(String hospital) {
      return terms.stream().filter(it -> it.getHospital().equals(hospital)).toList();
    }

    @Override
    public HospitalJournal<RidesAdjusted> adjustments() {
      return new HospitalJournal<>(
          new ListJournal<>(adjustments), RidesAdjusted::getHospital, RidesAdjusted::getFollows);
    }

    @Override
    public HospitalJournal<ExportMade> exports() {
      return new HospitalJournal<>(
          new ListJournal<>(exports), ExportMade::getHospital, ExportMade::getFollows);
    }
  }

  private static final class ListJournal<T> implements Journal<T> {
    private final List<T> records;
    private int seen;

    ListJournal(List<T> records) {
      this.records = records;
    }

    @Override
    public void append(String key, T record) {
      records.add(record);
    }

    @Override
    public void catchUp(Consumer<T> reader) {
      while (seen < records.size()) {
        reader.accept(records.get(seen++));
      }
    }
  }
}
