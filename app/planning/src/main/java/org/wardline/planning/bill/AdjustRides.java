package org.wardline.planning.bill;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wardline.billing.RideCost;
import org.wardline.billing.RidesAdjusted;
import org.wardline.log.LogException;
import org.wardline.planning.log.BillingRecords;

/**
 * The use case that records what happened to rides. What is recorded already is not written again.
 */
public record AdjustRides(BillingRecords records) {
  private static final int MOST_TRIES = 10;

  /** Keeps a record well under Kafka's usual limit of 1 MB. */
  private static final int MOST_IN_A_RECORD = 500;

  /**
   * Records the costs that follow from the ledger. If another command adjusts rides meanwhile, it
   * asks again.
   *
   * @return those that were new
   */
  public List<RideCost> adjust(String hospital, Function<Ledger, List<RideCost>> wanted) {
    List<RideCost> recorded = new ArrayList<>();
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      Ledger ledger = Ledger.read(records, hospital);
      List<RideCost> costs =
          wanted.apply(ledger).stream()
              .filter(cost -> !ledger.adjusted(cost.getRide()).equals(Optional.of(cost)))
              .toList();
      List<RideCost> counted = append(ledger, costs);
      recorded.addAll(counted);
      if (counted.size() == costs.size()) {
        return recorded;
      }
    }
    throw new LogException(
        "Other commands keep adjusting this hospital's rides. Let them end, and repeat this one.");
  }

  /** Returns the costs that were written before another command came between. */
  private List<RideCost> append(Ledger ledger, List<RideCost> costs) {
    int follows = ledger.position().getAdjustments();
    for (int done = 0; done < costs.size(); done += MOST_IN_A_RECORD) {
      RidesAdjusted record =
          RidesAdjusted.newBuilder()
              .setHospital(ledger.hospital())
              .setFollows(follows++)
              .setAt(Instant.now())
              .setRides(costs.subList(done, Math.min(costs.size(), done + MOST_IN_A_RECORD)))
              .build();
      if (!records
          .adjustments()
          .append(ledger.hospital(), record)
          .getRides()
          .equals(record.getRides())) {
        return costs.subList(0, done);
      }
    }
    return costs;
  }
}
