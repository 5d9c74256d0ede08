package org.wardline.planning.invoice;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.wardline.billing.RideCost;
import org.wardline.planning.bill.BillingDates;

/** Decides which ride each row of an invoice is for, and gives the verdicts. */
final class InvoiceCheck {
  private final List<InvoiceRow> rows;
  private final List<RideCost> rides;
  private final Predicate<RideCost> isSuppliers;
  private final BillingDates dates;
  private final RideFinder finder;
  private final RowPairing pairs = new RowPairing();

  /** {@code rides} has those of all dates and suppliers, and those that cost nothing. */
  InvoiceCheck(
      List<InvoiceRow> rows,
      List<RideCost> rides,
      Predicate<RideCost> isSuppliers,
      BillingDates dates) {
    this.rows = rows;
    this.rides = rides;
    this.isSuppliers = isSuppliers;
    this.dates = dates;
    finder = new RideFinder(rides, isSuppliers);
    pairTheSurestFirst();
  }

  /** One for each row in its order, and then one for each missing ride. */
  List<InvoiceFinding> findings() {
    Map<InvoiceRow, InvoiceRow> firstWithDetails = pairedByDetails();
    List<InvoiceFinding> findings = new ArrayList<>();
    for (InvoiceRow row : rows) {
      findings.add(
          pairs
              .rideOf(row)
              .map(ride -> ofPair(row, rides.get(ride)))
              .orElseGet(() -> ofUnpaired(row, firstWithDetails)));
    }
    for (int index = 0; index < rides.size(); index++) {
      RideCost ride = rides.get(index);
      if (pairs.rowOf(index).isEmpty()
          && isSuppliers.test(ride)
          && ride.getAmount() != 0
          && dates.contains(ride.getDay())) {
        findings.add(new InvoiceFinding(Verdict.MISSING, null, ride, null));
      }
    }
    return findings;
  }

  private void pairTheSurestFirst() {
    List<InvoiceRow> withId = rows.stream().filter(row -> finder.named(row).isPresent()).toList();
    pair(withId, InvoiceCheck::agree);
    pair(withId, (row, ride) -> true);
    pair(rows, InvoiceCheck::agree);
    // A repeated row is more likely a double charge than the wrong price of some other trip's ride.
    Set<InvoiceRow> repeatable = pairedByDetails().keySet();
    pair(
        rows,
        (row, ride) ->
            ride.getAmount() != 0 && (namesItsTrip(row) || !repeatable.contains(row.details())));
    Set<InvoiceRow> paired = pairedByDetails().keySet();
    pair(rows, (row, ride) -> !paired.contains(row.details()));
  }

  private void pair(List<InvoiceRow> some, BiPredicate<InvoiceRow, RideCost> allowed) {
    pairs.add(
        some,
        row ->
            finder.candidates(row).stream()
                .filter(ride -> allowed.test(row, rides.get(ride)))
                .toList());
  }

  private static boolean agree(InvoiceRow row, RideCost ride) {
    return row.amount() == ride.getAmount();
  }

  private static boolean namesItsTrip(InvoiceRow row) {
    return row.time() != null && row.line() != null;
  }

  /** The first paired row that has each set of details. */
  private Map<InvoiceRow, InvoiceRow> pairedByDetails() {
    return rows.stream()
        .filter(row -> pairs.rideOf(row).isPresent())
        .collect(toMap(InvoiceRow::details, row -> row, (first, later) -> first, HashMap::new));
  }

  private InvoiceFinding ofPair(InvoiceRow row, RideCost ride) {
    Verdict onAmount = agree(row, ride) ? Verdict.MATCHES : Verdict.DIFFERS;
    return new InvoiceFinding(
        dates.contains(ride.getDay()) ? onAmount : Verdict.OTHER_DATES, row, ride, null);
  }

  private InvoiceFinding ofUnpaired(InvoiceRow row, Map<InvoiceRow, InvoiceRow> firstWithDetails) {
    Optional<RideCost> named = finder.named(row);
    Optional<InvoiceRow> first =
        named.isPresent()
            ? finder.candidates(row).stream().findFirst().flatMap(pairs::rowOf)
            : Optional.ofNullable(firstWithDetails.putIfAbsent(row.details(), row));
    if (first.isPresent()) {
      return new InvoiceFinding(
          Verdict.CHARGED_TWICE,
          row,
          pairs.rideOf(first.get()).map(rides::get).orElse(null),
          first.get().number());
    }
    return new InvoiceFinding(
        dates.contains(row.day()) ? Verdict.NOT_ORDERED : Verdict.OTHER_DATES,
        row,
        named.orElse(null),
        null);
  }
}
