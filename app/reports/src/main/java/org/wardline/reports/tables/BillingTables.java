package org.wardline.reports.tables;

import static org.wardline.reports.folder.Csv.key;

import java.util.List;
import java.util.Locale;
import org.wardline.billing.RideCharge;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WardShare;
import org.wardline.billing.WeekTotals;
import org.wardline.negotiation.Money;
import org.wardline.planning.bill.Bill;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.folder.NewFolder;

/** Bills as CSV. Reversals are negative, so the charges and the shares each sum to the total. */
public final class BillingTables {
  private final Csv charges =
      new Csv(
          "id,kind,hospital,week,revision,run,ride,line,vehicle,direction,at,stops,currency,amount"
              .split(",", -1));
  private final Csv shares =
      new Csv(
          "charge,kind,hospital,week,revision,ride,line,ward,passengers,currency,amount"
              .split(",", -1));
  private final Csv totals =
      new Csv("hospital", "week", "revision", "run", "by", "name", "currency", "amount");

  public BillingTables(List<Bill> bills) {
    for (Bill bill : bills) {
      bill.charges().forEach(this::add);
      WeekTotals week = bill.totals();
      add(week, "hospital", List.of(new Subtotal(week.getHospital(), week.getAmount())));
      add(week, "line", week.getLines());
      add(week, "ward", week.getWards());
    }
  }

  public void addTo(NewFolder files) {
    files.add("charges.csv", charges.bytes());
    files.add("shares.csv", shares.bytes());
    files.add("totals.csv", totals.bytes());
  }

  private void add(RideCharge charge) {
    String kind = charge.getKind().name().toLowerCase(Locale.ROOT);
    charges.row(
        charge.getId(),
        kind,
        key(charge.getHospital()),
        charge.getWeek(),
        charge.getRevision(),
        charge.getRun(),
        charge.getRide(),
        key(charge.getLine()),
        key(charge.getVehicle()),
        charge.getDirection(),
        charge.getAt(),
        String.join("|", charge.getStops()),
        charge.getCurrency(),
        Money.decimal(charge.getAmount(), charge.getCurrency()));
    for (WardShare share : charge.getShares()) {
      shares.row(
          charge.getId(),
          kind,
          key(charge.getHospital()),
          charge.getWeek(),
          charge.getRevision(),
          charge.getRide(),
          key(charge.getLine()),
          key(share.getWard()),
          share.getPassengers(),
          charge.getCurrency(),
          Money.decimal(share.getAmount(), charge.getCurrency()));
    }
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
