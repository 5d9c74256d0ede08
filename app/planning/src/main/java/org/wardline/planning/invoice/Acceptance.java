package org.wardline.planning.invoice;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.wardline.billing.CostKind;
import org.wardline.billing.RideCost;
import org.wardline.planning.BadInputException;
import org.wardline.planning.bill.ExtraRide;
import org.wardline.planning.bill.Ledger;

/**
 * The differences on an invoice that the hospital agrees to pay.
 *
 * @param rows the numbers of the accepted rows
 * @param everyAmount whether all rows that differ only in their amount are accepted too
 * @param wards who pays for accepted rides that were not ordered
 */
public record Acceptance(Set<Integer> rows, boolean everyAmount, List<String> wards) {
  /** What makes these rows match. A row that matches already needs nothing. */
  public List<RideCost> adjustments(Ledger ledger, Reconciliation invoice) {
    Set<Integer> unknown = new TreeSet<>(rows);
    List<RideCost> costs = new ArrayList<>();
    for (InvoiceFinding finding : invoice.findings()) {
      InvoiceRow row = finding.row();
      if (row != null
          && (unknown.remove(row.number())
              || (everyAmount && finding.verdict() == Verdict.DIFFERS))) {
        switch (finding.verdict()) {
          case DIFFERS -> costs.add(atInvoicedAmount(ledger, requireNonNull(finding.ride()), row));
          case NOT_ORDERED -> costs.add(asExtraRide(ledger, invoice, finding, costs));
          case CHARGED_TWICE ->
              throw refusal(
                  row,
                  "repeats row "
                      + finding.firstRow()
                      + ". If two vehicles drove, record an extra ride.");
          case OTHER_DATES ->
              throw refusal(row, "is not for " + invoice.dates() + ". Give dates that include it.");
          case MATCHES, MISSING -> {}
        }
      }
    }
    if (!unknown.isEmpty()) {
      throw new BadInputException(
          "--accept: row %d of the invoice is no ride. Give a number from the list of differences."
              .formatted(unknown.iterator().next()));
    }
    return costs;
  }

  private static RideCost atInvoicedAmount(Ledger ledger, RideCost ride, InvoiceRow row) {
    boolean wasDrivenAsPlanned =
        ride.getKind() == CostKind.PLANNED || ride.getKind() == CostKind.NOT_DRIVEN;
    return ledger.repriced(
        ride, wasDrivenAsPlanned ? CostKind.INVOICED : ride.getKind(), row.amount());
  }

  private RideCost asExtraRide(
      Ledger ledger, Reconciliation invoice, InvoiceFinding finding, List<RideCost> accepted) {
    InvoiceRow row = requireNonNull(finding.row());
    if (finding.ride() != null) {
      throw refusal(
          row, "has the id of a ride that is not this supplier's. Have the row corrected.");
    }
    if (row.time() == null
        || row.line() == null
        || row.direction() == null
        || !ledger.lines().contains(row.line())) {
      throw refusal(
          row,
          "lacks a time, a direction or one of the hospital's lines. Use `wardline billing record extra`.");
    }
    if (wards.isEmpty()) {
      throw refusal(row, "was not ordered, so no ward pays for it yet. Add --ward NAME.");
    }
    ExtraRide extra =
        new ExtraRide(
            row.day().atTime(row.time()), row.line(), row.direction(), false, wards, row.amount());
    RideCost cost =
        Stream.iterate(1, number -> number + 1)
            .map(number -> ledger.extra(extra, number))
            .filter(
                it ->
                    ledger.adjusted(it.getRide()).isEmpty()
                        && accepted.stream()
                            .noneMatch(other -> other.getRide().equals(it.getRide())))
            .findFirst()
            .orElseThrow();
    if (!Objects.equals(cost.getSupplier(), invoice.supplier())) {
      throw refusal(row, "is on a line that is not this supplier's. Have the row corrected.");
    }
    return cost;
  }

  private static BadInputException refusal(InvoiceRow row, String why) {
    return new BadInputException("--accept: row " + row.number() + " " + why);
  }
}
