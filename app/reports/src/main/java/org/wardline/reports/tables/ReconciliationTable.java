package org.wardline.reports.tables;

import static java.util.Objects.requireNonNull;

import org.wardline.billing.RideCost;
import org.wardline.negotiation.Money;
import org.wardline.planning.invoice.InvoiceFinding;
import org.wardline.planning.invoice.InvoiceRow;
import org.wardline.planning.invoice.Reconciliation;
import org.wardline.planning.text.Words;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.view.AccountsWords;

/** Every row of an invoice and every missing ride as CSV, with its verdict. */
public final class ReconciliationTable {
  private ReconciliationTable() {}

  public static byte[] of(Reconciliation invoice) {
    Csv table =
        Csv.withHeadings(
            "row,verdict,first_row,ride,date,time,line,direction,kind,currency,invoiced,owed,difference");
    String currency = invoice.currency();
    for (InvoiceFinding finding : invoice.findings()) {
      InvoiceRow row = finding.row();
      RideCost ride = finding.ride();
      InvoiceRow shown =
          ride == null
              ? requireNonNull(row)
              : new InvoiceRow(
                  0,
                  ride.getRide(),
                  ride.getDay(),
                  ride.getTime(),
                  ride.getLine(),
                  ride.getDirection(),
                  0);
      table.row(
          row == null ? null : row.number(),
          AccountsWords.of(finding.verdict()),
          finding.firstRow(),
          shown.ride(),
          shown.day(),
          shown.time() == null ? null : Words.time(shown.time()),
          Csv.key(shown.line()),
          shown.direction(),
          ride == null ? null : AccountsWords.of(ride.getKind()),
          currency,
          Money.decimal(finding.invoiced(), currency),
          Money.decimal(finding.owed(), currency),
          Money.decimal(finding.invoiced() - finding.owed(), currency));
    }
    return table.bytes();
  }
}
