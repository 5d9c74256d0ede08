package org.wardline.planning.bill;

import java.util.List;
import org.wardline.billing.RideCharge;
import org.wardline.billing.RideCost;

/**
 * What a hospital's rides on some dates cost.
 *
 * @param currency the hospital's on the last of the dates
 * @param costs what is owed, with the adjustments
 * @param charges the feed's charges and reversals, which know only the plans
 */
public record Statement(
    String hospital,
    BillingDates dates,
    String currency,
    List<RideCost> costs,
    List<RideCharge> charges) {}
