package org.wardline.transport.billing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.wardline.billing.ChargeKind;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.log.calendar.BilledWeek;

/** The rides that one revision of a week's bill must pay for, and the records that say so. */
final class BillRevision {
  private final BilledWeek bill;
  private final String currency;
  private final List<BilledRide> rides;

  BillRevision(BilledWeek bill, Function<String, Settlement> settlementOfRun) {
    this.bill = bill;
    this.currency = settlementOfRun.apply(bill.run()).currency();
    this.rides =
        bill.daysByRun().entrySet().stream()
            .flatMap(days -> settlementOfRun.apply(days.getKey()).ridesOn(days.getValue()))
            .toList();
  }

  /**
   * Makes the account pay for just these rides. Returns what that took: reversals, then charges.
   */
  List<RideCharge> addTo(WeekAccount account) {
    Map<BilledRide, Integer> excess = account.timesCharged();
    rides.forEach(ride -> excess.merge(ride, -1, Integer::sum));
    List<RideCharge> records = new ArrayList<>();
    for (ChargeKind kind : List.of(ChargeKind.REVERSAL, ChargeKind.CHARGE)) {
      excess.forEach(
          (ride, times) -> {
            for (int left = -BilledRide.sign(kind) * times; left > 0; left--) {
              RideCharge record = ride.toRecord(unusedId(account, kind, ride), kind, bill);
              account.add(record);
              records.add(record);
            }
          });
    }
    return records;
  }

  WeekTotals totals() {
    List<RideCharge> charges =
        rides.stream()
            .map(ride -> ride.toRecord(id(ChargeKind.CHARGE, ride), ChargeKind.CHARGE, bill))
            .toList();
    return new WeekTotals(
        bill.hospital(),
        bill.week(),
        bill.revision(),
        bill.run(),
        currency,
        rides.stream().mapToLong(BilledRide::amount).sum(),
        Subtotals.byLine(charges),
        Subtotals.byWard(charges));
  }

  /** The usual id is taken only where a revision has to mend records that were wrong. */
  private String unusedId(WeekAccount account, ChargeKind kind, BilledRide ride) {
    String candidate = id(kind, ride);
    for (int attempt = 2; account.hasId(candidate); attempt++) {
      candidate = id(kind, ride) + "/" + attempt;
    }
    return candidate;
  }

  /** One cause may change several weeks that share rides. All but a run's own are named. */
  private String id(ChargeKind kind, BilledRide ride) {
    String cause =
        bill.cause().equals(bill.run()) ? bill.cause() : bill.cause() + "/" + bill.week();
    return cause + "/" + kind.name().toLowerCase(Locale.ROOT) + "/" + ride.id();
  }
}
