package org.wardline.reports.tables;

import static org.wardline.reports.folder.Csv.key;

import java.util.List;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WeekTotals;
import org.wardline.negotiation.Money;
import org.wardline.planning.bill.Bill;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.folder.NewFolder;

/** Bills as CSV. Reversals are negative, so the charges and the shares each sum to the total. */
public final class BillingTables {
  private final ChargeTables charges;
  private final Csv totals =
      new Csv("hospital", "week", "revision", "run", "by", "name", "currency", "amount");

  public BillingTables(List<Bill> bills) {
    charges = new ChargeTables(bills.stream().flatMap(bill -> bill.charges().stream()).toList());
    for (Bill bill : bills) {
      WeekTotals week = bill.totals();
      add(week, "hospital", List.of(new Subtotal(week.getHospital(), week.getAmount())));
      add(week, "line", week.getLines());
      add(week, "ward", week.getWards());
    }
  }

  public void addTo(NewFolder files) {
    charges.addTo(files);
    files.add("totals.csv", totals.bytes());
  }

  private void add(WeekTotals week, String by, List<Subtotal> parts) {
    for (Subtotal part : parts) {
      totals.row(
          key(week.getHospital()),
          week.getWeek(),
          week.getRevision(),
          week.getRun(),
          by,
          key(part.getName()),
          week.getCurrency(),
          Money.decimal(part.getAmount(), week.getCurrency()));
    }
  }
}
