package org.wardline.planning;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.wardline.billing.RideCost;
import org.wardline.events.CancellationFee;
import org.wardline.events.CostCentre;
import org.wardline.events.Hospital;
import org.wardline.events.TransportSupplier;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.bill.AdjustRides;
import org.wardline.planning.bill.Adjustments;
import org.wardline.planning.bill.BillingDates;
import org.wardline.planning.bill.Ledger;
import org.wardline.planning.run.RunRequest;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

/**
 * The sample hospital in memory, with a contract for the line East, and two wards in one cost
 * centre.
 */
public final class SuppliedHospital {
  public static final String NAME = "Sample";
  public static final String CITY = "City Cabs";
  public static final BillingDates MARCH = BillingDates.of(YearMonth.of(2027, 3));

  public final UseCases useCases = UseCases.unaudited();

  public SettledWeek run() {
    return run(CITY, "4100");
  }

  /** Plans the week, as a new revision if the names are new. */
  public SettledWeek run(String supplierOfEast, String costCentre) {
    List<CancellationFee> fees =
        List.of(
            new CancellationFee(null, 100, 2_000L),
            new CancellationFee(2 * 60, 100, 0L),
            new CancellationFee(24 * 60, 50, 0L));
    return run(
        Hospital.newBuilder(Samples.hospital())
            .setSuppliers(
                List.of(
                    new TransportSupplier(supplierOfEast, List.of("East"), fees),
                    new TransportSupplier("Port Taxis", List.of("West"), List.of())))
            .setCostCentres(
                List.of(new CostCentre("A", costCentre), new CostCentre("B", costCentre)))
            .build());
  }

  public SettledWeek run(Hospital hospital) {
    Submission sample = Samples.submission("none");
    return useCases.run(
        new RunRequest(
            new WeekInput(hospital, sample.input().wards()), true, sample.terms(), false, false));
  }

  public Ledger ledger() {
    return Ledger.read(useCases.log.billing(), NAME);
  }

  /** The rides in the vehicles of City Cabs. */
  public List<RideCost> cabs() {
    return ledger().costs().stream().filter(it -> CITY.equals(it.getSupplier())).toList();
  }

  public long total() {
    return ledger().costs().stream().mapToLong(RideCost::getAmount).sum();
  }

  /** Returns what was new. */
  public List<RideCost> record(Function<Adjustments, RideCost> event) {
    return adjust(ledger -> List.of(event.apply(new Adjustments(ledger))));
  }

  public List<RideCost> adjust(Function<Ledger, List<RideCost>> costs) {
    return new AdjustRides(useCases.log.billing()).adjust(NAME, costs);
  }
}
