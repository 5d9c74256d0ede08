package org.wardline.reports.text;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.wardline.billing.CostKind;
import org.wardline.billing.RideCost;
import org.wardline.planning.invoice.InvoiceFinding;
import org.wardline.planning.invoice.InvoiceRow;
import org.wardline.planning.invoice.Reconciliation;
import org.wardline.planning.invoice.Verdict;
import org.wardline.planning.text.Words;
import org.wardline.reports.view.AccountsWords;

/** Where an invoice differs from what is owed. The rows that match are only counted. */
public record ReconciliationSummary(Reconciliation invoice) {
  public List<String> rows() {
    TextReport report = new TextReport();
    report.add(
        "%s: the invoice of %s for %s"
            .formatted(
                invoice.hospital(),
                requireNonNullElse(invoice.supplier(), StatementSummary.NO_SUPPLIER),
                invoice.dates()));
    List<InvoiceFinding> matches = invoice.with(Verdict.MATCHES);
    report.add(
        "Matches: %s, %s"
            .formatted(
                Words.count(matches.size(), "row"),
                money(matches.stream().mapToLong(InvoiceFinding::owed).sum())));
    section(report, "Differs", Verdict.DIFFERS);
    section(report, "Charged twice", Verdict.CHARGED_TWICE);
    section(report, "Not ordered from this supplier", Verdict.NOT_ORDERED);
    section(report, "For other dates", Verdict.OTHER_DATES);
    section(report, "Missing from the invoice", Verdict.MISSING);
    report.add("");
    report.add(
        "Invoiced: %s. Owed: %s. %s"
            .formatted(money(invoice.invoiced()), money(invoice.owed()), conclusion()));
    return report.rows();
  }

  private void section(TextReport report, String heading, Verdict verdict) {
    report.section(heading, invoice.with(verdict).stream().map(this::described).toList());
  }

  private String described(InvoiceFinding finding) {
    InvoiceRow row = finding.row();
    RideCost ride = finding.ride();
    String what =
        ride == null
            ? details(requireNonNull(row))
            : ride.getRide()
                + (ride.getKind() == CostKind.PLANNED
                    ? ""
                    : " (" + AccountsWords.of(ride.getKind()) + ")");
    if (row == null) {
      return what + ": " + amount(finding.owed()) + " owed";
    }
    String start = "Row %d, %s: %s invoiced".formatted(row.number(), what, amount(row.amount()));
    return switch (finding.verdict()) {
      case DIFFERS -> start + ", " + amount(finding.owed()) + " owed";
      case CHARGED_TWICE -> start + ", and row " + finding.firstRow() + " has this ride too";
      default -> start;
    };
  }

  private static String details(InvoiceRow row) {
    return Stream.of(
            row.day().toString(),
            row.time() == null ? null : Words.time(row.time()),
            row.direction(),
            row.line(),
            row.ride())
        .filter(Objects::nonNull)
        .collect(joining(" "));
  }

  private String conclusion() {
    long excess = invoice.invoiced() - invoice.owed();
    if (excess == 0) {
      return invoice.agrees() ? "The invoice is right." : "The differences cancel out.";
    }
    return "The invoice is %s too %s."
        .formatted(money(Math.abs(excess)), excess > 0 ? "high" : "low");
  }

  private String amount(long amount) {
    return Words.amount(amount, invoice.currency());
  }

  private String money(long amount) {
    return Words.money(amount, invoice.currency());
  }
}
