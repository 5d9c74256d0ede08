package org.wardline.planning.bill;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wardline.billing.BillingTerms;
import org.wardline.billing.CostKind;
import org.wardline.billing.LedgerPosition;
import org.wardline.billing.RideCharge;
import org.wardline.billing.RideCost;
import org.wardline.billing.RidesAdjusted;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WeekPosition;
import org.wardline.billing.WeekTotals;
import org.wardline.events.TransportSupplier;
import org.wardline.negotiation.week.RideIds;
import org.wardline.planning.log.BillingRecords;

/**
 * What each of a hospital's rides costs: its charges, unless an adjustment says otherwise. It needs
 * only the billing topics, so it outlives the runs' events. Immutable.
 */
public final class Ledger {
  private final String hospital;
  private final NavigableMap<LocalDate, Bill> bills;
  private final List<BillingTerms> terms;
  private final List<RidesAdjusted> adjustments;
  private final LedgerPosition position;

  private final NavigableMap<LocalDate, PeriodTerms> termsOfWeek = new TreeMap<>();
  private final List<PlannedRide> planned = new ArrayList<>();
  private final Map<String, PlannedRide> plannedById = new HashMap<>();
  private final Map<String, RideCost> adjustedById = new HashMap<>();

  private Ledger(
      String hospital,
      NavigableMap<LocalDate, Bill> bills,
      List<BillingTerms> terms,
      List<RidesAdjusted> adjustments,
      LedgerPosition position) {
    this.hospital = hospital;
    this.bills = bills;
    this.terms = terms;
    this.adjustments = adjustments;
    this.position = position;
    position.getWeeks().forEach(this::addWeek);
    adjustments
        .subList(0, position.getAdjustments())
        .forEach(record -> record.getRides().forEach(this::adjust));
  }

  /** As it stands now, for a hospital that has billed something. */
  public static Ledger read(BillingRecords records, String hospital) {
    NavigableMap<LocalDate, Bill> bills = new TreeMap<>();
    records
        .weeks(hospital)
        .forEach((totals, charges) -> bills.put(totals.getWeek(), new Bill(totals, charges)));
    // After the charges, since they are written before them.
    List<BillingTerms> terms = records.terms(hospital);
    List<RidesAdjusted> adjustments = records.adjustments().of(hospital);
    LedgerPosition end =
        LedgerPosition.newBuilder()
            .setWeeks(
                bills.values().stream().map(bill -> positionOf(bill.totals(), terms)).toList())
            .setAdjustments(adjustments.size())
            .build();
    return new Ledger(hospital, bills, terms, adjustments, end);
  }

  /** A period from before any supplier or cost centre was named takes the first that were. */
  private static WeekPosition positionOf(WeekTotals week, List<BillingTerms> terms) {
    int own = terms.stream().map(BillingTerms::getRun).toList().indexOf(week.getRun());
    String run =
        terms.stream()
            .skip(Math.max(0, own))
            .filter(it -> !it.getSuppliers().isEmpty() || !it.getCostCentres().isEmpty())
            .map(BillingTerms::getRun)
            .findFirst()
            .orElse(week.getRun());
    return WeekPosition.newBuilder()
        .setWeek(week.getWeek())
        .setRevision(week.getRevision())
        .setTermsOfRun(run)
        .build();
  }

  public String hospital() {
    return hospital;
  }

  public LedgerPosition position() {
    return position;
  }

  /** As it was at an earlier position. Empty if the records no longer reach that far. */
  public Optional<Ledger> at(LedgerPosition earlier) {
    boolean isReached =
        earlier.getAdjustments() <= adjustments.size()
            && earlier.getWeeks().stream()
                .allMatch(
                    week ->
                        bills.containsKey(week.getWeek())
                            && week.getRevision() <= bill(week.getWeek()).totals().getRevision());
    return isReached
        ? Optional.of(new Ledger(hospital, bills, terms, adjustments, earlier))
        : Optional.empty();
  }

  /** Of the rides that stand or were adjusted, in order of time. */
  public List<RideCost> costs() {
    Stream<RideCost> asPlanned =
        planned.stream()
            .filter(ride -> ride.stands() && !adjustedById.containsKey(ride.id()))
            .map(PlannedRide::cost);
    return Stream.concat(asPlanned, adjustedById.values().stream())
        .sorted(RideCosts.BY_TIME)
        .toList();
  }

  /** The rides that a revision or a withdrawal has dropped, and that cost nothing. */
  public List<RideCost> dropped() {
    return plannedById.values().stream()
        .filter(ride -> !ride.stands() && !adjustedById.containsKey(ride.id()))
        .map(ride -> RideCosts.repriced(ride.cost(), CostKind.CANCELLED, 0))
        .sorted(RideCosts.BY_TIME)
        .toList();
  }

  public Statement statement(BillingDates dates) {
    return new Statement(
        hospital,
        dates,
        currencyOn(dates.to()),
        costs().stream().filter(cost -> dates.contains(cost.getDay())).toList(),
        position.getWeeks().stream()
            .flatMap(this::charges)
            .filter(charge -> dates.contains(RideCosts.time(charge).toLocalDate()))
            .toList());
  }

  public String currencyOn(LocalDate day) {
    return bill(weekOf(day)).totals().getCurrency();
  }

  /** Every line that the hospital has had, by name. */
  public List<String> lines() {
    return names(BillingTerms::getLines, WeekTotals::getLines);
  }

  /** Every ward that the hospital has had, by name. */
  public List<String> wards() {
    return names(BillingTerms::getWards, WeekTotals::getWards);
  }

  /** Every supplier that the hospital has had, by name. */
  public List<String> suppliers() {
    return terms.stream()
        .flatMap(it -> it.getSuppliers().stream())
        .map(TransportSupplier::getName)
        .distinct()
        .sorted()
        .toList();
  }

  /** The same ride at another cost. Its wards share that as they shared the planned fare. */
  public RideCost repriced(RideCost ride, CostKind kind, long amount) {
    return RideCosts.repriced(
        planned(ride.getRide()).map(PlannedRide::cost).orElse(ride), kind, amount);
  }

  /** The cost of an extra ride. {@code number} tells it from the others of its trip. */
  public RideCost extra(ExtraRide ride, int number) {
    LocalDate day = ride.at().toLocalDate();
    String id = RideIds.of(ride.at(), ride.direction(), ride.line(), "extra-" + number);
    return requireNonNull(termsOfWeek.get(weekOf(day))).costOf(ride, id, currencyOn(day));
  }

  public Optional<RideCost> adjusted(String ride) {
    return Optional.ofNullable(adjustedById.get(ride));
  }

  boolean wasEverAdjusted(String ride) {
    return adjustments.stream()
        .flatMap(it -> it.getRides().stream())
        .anyMatch(it -> it.getRide().equals(ride));
  }

  /** In the form that stands, or else in its last. */
  Optional<PlannedRide> planned(String ride) {
    return Optional.ofNullable(plannedById.get(ride));
  }

  private void addWeek(WeekPosition week) {
    PeriodTerms ofWeek =
        new PeriodTerms(
            terms.stream()
                .filter(it -> it.getRun().equals(week.getTermsOfRun()))
                .findFirst()
                .orElse(null));
    termsOfWeek.put(week.getWeek(), ofWeek);
    for (PlannedRide ride : PlannedRide.in(charges(week).toList(), ofWeek)) {
      planned.add(ride);
      plannedById.merge(
          ride.id(),
          ride,
          (earlier, later) -> earlier.stands() && !later.stands() ? earlier : later);
    }
  }

  private void adjust(RideCost cost) {
    if (cost.getKind() == CostKind.PLANNED) {
      adjustedById.remove(cost.getRide());
    } else {
      adjustedById.put(cost.getRide(), cost);
    }
  }

  private Stream<RideCharge> charges(WeekPosition week) {
    return bill(week.getWeek()).charges().stream()
        .filter(charge -> charge.getRevision() <= week.getRevision());
  }

  /** The last period that has begun by a day, or else the first. */
  private LocalDate weekOf(LocalDate day) {
    return requireNonNullElse(termsOfWeek.floorKey(day), termsOfWeek.firstKey());
  }

  private Bill bill(LocalDate week) {
    return requireNonNull(bills.get(week));
  }

  private List<String> names(
      Function<BillingTerms, List<String>> stated, Function<WeekTotals, List<Subtotal>> billed) {
    return Stream.concat(
            terms.stream().flatMap(it -> stated.apply(it).stream()),
            bills.values().stream()
                .flatMap(bill -> billed.apply(bill.totals()).stream())
                .map(Subtotal::getName))
        .distinct()
        .sorted()
        .toList();
  }
}
