package org.wardline.planning.bill;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wardline.billing.ChargeKind;
import org.wardline.billing.RideCharge;
import org.wardline.billing.RideCost;

/**
 * A ride that was charged at some time.
 *
 * @param stands false if a revision or a withdrawal has reversed its charge
 */
record PlannedRide(RideCost cost, boolean stands, PeriodTerms terms) {
  /** The rides of a week's charges and reversals. One that was changed is listed in each form. */
  static List<PlannedRide> in(List<RideCharge> charges, PeriodTerms terms) {
    Map<RideCost, Integer> timesCharged = new LinkedHashMap<>();
    for (RideCharge charge : charges) {
      timesCharged.merge(
          terms.costOf(charge), charge.getKind() == ChargeKind.CHARGE ? 1 : -1, Integer::sum);
    }
    return timesCharged.entrySet().stream()
        .map(it -> new PlannedRide(it.getKey(), it.getValue() > 0, terms))
        .toList();
  }

  String id() {
    return cost.getRide();
  }
}
