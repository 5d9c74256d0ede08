package org.wardline.log.calendar;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.wardline.catalog.CalendarEntry;
import org.wardline.catalog.DoubleChargesReversed;
import org.wardline.catalog.PlanPublished;
import org.wardline.catalog.PlanWithdrawn;
import org.wardline.catalog.RunListing;
import org.wardline.log.agent.ProtocolName;

/**
 * Which plan stands on each date of one hospital. On a date, the last publication that has not been
 * withdrawn stands. Immutable.
 */
public final class HospitalCalendar {
  private final String hospital;
  private final List<RunListing> adopted;
  private final List<CalendarEntry> entries;
  private final Map<String, Publication> published = new LinkedHashMap<>();
  private final NavigableMap<LocalDate, List<Publication>> onDate = new TreeMap<>();
  private final Map<String, Integer> changesBefore = new HashMap<>();
  private final Set<String> withdrawn = new HashSet<>();
  private final Map<LocalDate, BilledWeek> bills = new TreeMap<>();
  private final List<BilledWeek> everyBill = new ArrayList<>();
  private boolean adoptedRunsOverlap = true;

  /**
   * Folds a hospital's past.
   *
   * @param adopted its billed runs from before the calendar, oldest first
   * @param entries those that count
   */
  public HospitalCalendar(String hospital, List<RunListing> adopted, List<CalendarEntry> entries) {
    this.hospital = hospital;
    this.adopted = List.copyOf(adopted);
    this.entries = List.copyOf(entries);
    for (int i = 0; i < adopted.size(); i++) {
      add(Publication.adopt(adopted.get(i), knownToAdopted(i)), i);
    }
    for (int i = 0; i < entries.size(); i++) {
      apply(entries.get(i).getChange(), adopted.size() + i);
    }
  }

  public String hospital() {
    return hospital;
  }

  public Optional<Publication> standingOn(LocalDate day) {
    return live(day).reduce((earlier, later) -> later);
  }

  /** The plans that stand on any of these days, each with its days, in the days' order. */
  public Map<Publication, List<LocalDate>> standingOn(Collection<LocalDate> days) {
    Map<Publication, List<LocalDate>> plans = new LinkedHashMap<>();
    for (LocalDate day : days) {
      standingOn(day)
          .ifPresent(plan -> plans.computeIfAbsent(plan, unseen -> new ArrayList<>()).add(day));
    }
    return plans;
  }

  /** Every plan that stands, with its days, in order of date. */
  public Map<Publication, List<LocalDate>> standing() {
    return standingOn(onDate.keySet());
  }

  /** Empty if the plan is replaced on all its days, or withdrawn. */
  public List<LocalDate> standingDays(Publication plan) {
    return standingOn(plan.days()).getOrDefault(plan, List.of());
  }

  /** The plan of the last date before this day that has one. */
  public Optional<Publication> lastBefore(LocalDate day) {
    return onDate.headMap(day, false).descendingKeySet().stream()
        .map(this::standingOn)
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst();
  }

  /** Empty if the run was never published. */
  public Optional<Publication> find(String run) {
    return Optional.ofNullable(published.get(run));
  }

  /** Every plan that was published for a day, oldest first. */
  public List<Publication> everOn(LocalDate day) {
    return ever(day).toList();
  }

  /** The days, from this one on, for which a plan was ever published. */
  public List<LocalDate> daysFrom(LocalDate first) {
    return List.copyOf(onDate.tailMap(first).keySet());
  }

  public boolean isWithdrawn(Publication plan) {
    return withdrawn.contains(plan.run());
  }

  /** Higher than that of every plan that was ever published for one of these days. */
  public int nextEdition(Collection<LocalDate> days) {
    return 1 + days.stream().flatMap(this::ever).mapToInt(Publication::edition).max().orElse(0);
  }

  /** The calendar that a plan's copy of the past was taken from. */
  public HospitalCalendar knownTo(Publication plan) {
    return asOf(plan.knew());
  }

  /** The calendar just before a plan was published. Even a fresh run was planned against it. */
  public HospitalCalendar before(Publication plan) {
    return asOf(requireNonNull(changesBefore.get(plan.run())));
  }

  /** How many changes have made this calendar. */
  public int changes() {
    return adopted.size() + entries.size();
  }

  /** The calendar as it was after its first changes. */
  public HospitalCalendar asOf(int changes) {
    int fromAdopted = Math.min(changes, adopted.size());
    return new HospitalCalendar(
        hospital, adopted.subList(0, fromAdopted), entries.subList(0, changes - fromAdopted));
  }

  /** Every plan that was ever published, oldest first. */
  public List<Publication> publications() {
    return List.copyOf(published.values());
  }

  /** The entry that would make this change, if no other comes first. */
  public CalendarEntry entry(SpecificRecord change, Instant at) {
    return CalendarEntry.newBuilder()
        .setHospital(hospital)
        .setFollows(entries.size())
        .setAt(at)
        .setChange(change)
        .build();
  }

  /** The calendar as it would be after a change. */
  public HospitalCalendar after(SpecificRecord change) {
    List<CalendarEntry> more = new ArrayList<>(entries);
    more.add(entry(change, Instant.EPOCH));
    return new HospitalCalendar(hospital, adopted, more);
  }

  /** Every week that has ever had a plan, in order of date. */
  public List<BilledWeek> billedWeeks() {
    return List.copyOf(bills.values());
  }

  /** Every revision that a week's bill has had, oldest first. */
  public List<BilledWeek> billRevisions(LocalDate week) {
    return everyBill.stream().filter(bill -> bill.week().equals(week)).toList();
  }

  /** The plans from before the calendar that are still billed for days that they have lost. */
  public Map<Publication, List<LocalDate>> chargedTwice() {
    Map<Publication, List<LocalDate>> twice = new LinkedHashMap<>();
    for (Publication plan : published.values()) {
      List<LocalDate> lost = new ArrayList<>(billedDays(plan));
      lost.removeAll(standingDays(plan));
      if (!lost.isEmpty()) {
        twice.put(plan, lost);
      }
    }
    return twice;
  }

  /** Such a repair kept the past that its week's last whole run had copied. */
  private int knownToAdopted(int index) {
    for (int i = index; i >= 0; i--) {
      RunListing run = adopted.get(i);
      if (run.getWeek().equals(adopted.get(index).getWeek())
          && !run.getProtocol().equals(ProtocolName.REPAIR.text())) {
        return i;
      }
    }
    return 0;
  }

  private void apply(Object change, int position) {
    if (change instanceof PlanPublished plan) {
      add(Publication.of(plan, position), position);
    } else if (change instanceof PlanWithdrawn withdrawal) {
      withdrawn.add(withdrawal.getRun());
      find(withdrawal.getRun())
          .ifPresent(plan -> billAgain(plan.days(), plan.run() + "/withdrawn"));
    } else if (change instanceof DoubleChargesReversed) {
      adoptedRunsOverlap = false;
      for (Publication plan : published.values()) {
        billAgain(plan.week(), plan.run() + "/overlap");
      }
    }
  }

  private void add(Publication plan, int position) {
    changesBefore.put(plan.run(), position);
    published.put(plan.run(), plan);
    plan.days().forEach(day -> onDate.computeIfAbsent(day, unseen -> new ArrayList<>()).add(plan));
    billAgain(plan.days(), plan.run());
  }

  private void billAgain(List<LocalDate> days, String cause) {
    days.stream()
        .flatMap(this::ever)
        .map(Publication::week)
        .distinct()
        .forEach(week -> billAgain(week, cause));
  }

  private void billAgain(LocalDate week, String cause) {
    BilledWeek before = bills.get(week);
    Map<String, List<LocalDate>> daysByRun = new LinkedHashMap<>();
    Publication latest = null;
    for (Publication plan : published.values()) {
      if (plan.week().equals(week) && !billedDays(plan).isEmpty()) {
        daysByRun.put(plan.run(), billedDays(plan));
        latest = plan;
      }
    }
    if (!daysByRun.equals(before == null ? Map.of() : before.daysByRun())) {
      int revision =
          Math.max(
              before == null ? 1 : before.revision() + 1, latest == null ? 0 : latest.revision());
      String run = latest == null ? requireNonNull(before).run() : latest.run();
      BilledWeek bill = new BilledWeek(hospital, week, revision, run, cause, daysByRun);
      bills.put(week, bill);
      everyBill.add(bill);
    }
  }

  private List<LocalDate> billedDays(Publication plan) {
    return plan.days().stream().filter(day -> isBilled(plan, day)).toList();
  }

  private boolean isBilled(Publication plan, LocalDate day) {
    return live(day)
        .filter(other -> !isBilledBeside(plan, other))
        .reduce((earlier, later) -> later)
        .equals(Optional.of(plan));
  }

  /** Money that was charged before the calendar is not taken back until somebody says so. */
  private boolean isBilledBeside(Publication plan, Publication other) {
    return adoptedRunsOverlap
        && plan.adopted()
        && other.adopted()
        && !plan.week().equals(other.week());
  }

  private Stream<Publication> live(LocalDate day) {
    return ever(day).filter(plan -> !isWithdrawn(plan));
  }

  private Stream<Publication> ever(LocalDate day) {
    return onDate.getOrDefault(day, List.of()).stream();
  }
}
