package org.wardline.planning.invoice;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wardline.billing.RideCost;
import org.wardline.planning.BadInputException;
import org.wardline.planning.bill.BillingDates;
import org.wardline.planning.bill.Ledger;
import org.wardline.planning.bill.RideCosts;
import org.wardline.planning.text.Words;

/**
 * A supplier's invoice beside what the hospital owes for the same dates.
 *
 * @param supplier null for the lines that have none
 * @param findings one for each row in its order, and then one for each missing ride
 */
public record Reconciliation(
    String hospital,
    @Nullable String supplier,
    BillingDates dates,
    String currency,
    List<InvoiceFinding> findings) {
  /** Without a supplier's name, there must be only one on these dates. */
  public static Reconciliation of(
      Ledger ledger, List<InvoiceRow> rows, BillingDates dates, Optional<String> named) {
    List<RideCost> rides =
        Stream.concat(ledger.costs().stream(), ledger.dropped().stream()).toList();
    Optional<String> supplier = named.or(() -> onlySupplier(rides, dates));
    InvoiceCheck check =
        new InvoiceCheck(
            rows,
            rides,
            ride ->
                !RideCosts.isFallback(ride)
                    && supplier.equals(Optional.ofNullable(ride.getSupplier())),
            dates);
    return new Reconciliation(
        ledger.hospital(),
        supplier.orElse(null),
        dates,
        ledger.currencyOn(dates.to()),
        check.findings());
  }

  private static Optional<String> onlySupplier(List<RideCost> rides, BillingDates dates) {
    List<Optional<String>> suppliers =
        rides.stream()
            .filter(ride -> dates.contains(ride.getDay()) && !RideCosts.isFallback(ride))
            .map(ride -> Optional.ofNullable(ride.getSupplier()))
            .distinct()
            .toList();
    if (suppliers.size() > 1) {
      throw new BadInputException(
          Words.printable(
              "Whose invoice is this? Give --supplier with one of %s."
                  .formatted(
                      suppliers.stream()
                          .flatMap(Optional::stream)
                          .sorted()
                          .collect(joining(", ")))));
    }
    return suppliers.stream().flatMap(Optional::stream).findFirst();
  }

  public List<InvoiceFinding> with(Verdict verdict) {
    return findings.stream().filter(it -> it.verdict() == verdict).toList();
  }

  public boolean agrees() {
    return with(Verdict.MATCHES).size() == findings.size();
  }

  public long invoiced() {
    return findings.stream().mapToLong(InvoiceFinding::invoiced).sum();
  }

  public long owed() {
    return findings.stream().mapToLong(InvoiceFinding::owed).sum();
  }
}
