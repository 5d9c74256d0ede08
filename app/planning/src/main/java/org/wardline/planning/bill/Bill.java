package org.wardline.planning.bill;

import java.util.List;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;

/** One hospital's week as billed: its current totals, and the records that add up to them. */
public record Bill(WeekTotals totals, List<RideCharge> charges) {}
