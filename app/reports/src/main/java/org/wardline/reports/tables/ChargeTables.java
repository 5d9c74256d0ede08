package org.wardline.reports.tables;

import static org.wardline.reports.folder.Csv.key;

import java.util.List;
import java.util.Locale;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WardShare;
import org.wardline.negotiation.Money;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.folder.NewFolder;

/** The feed's charges and reversals as CSV, whole and by ward. */
final class ChargeTables {
  private final Csv charges =
      Csv.withHeadings(
          "id,kind,hospital,week,revision,run,ride,line,vehicle,direction,at,stops,currency,amount");
  private final Csv shares =
      Csv.withHeadings(
          "charge,kind,hospital,week,revision,ride,line,ward,passengers,currency,amount");

  ChargeTables(List<RideCharge> records) {
    records.forEach(this::add);
  }

  void addTo(NewFolder files) {
    files.add("charges.csv", charges.bytes());
    files.add("shares.csv", shares.bytes());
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
}
