package org.wardline.transport.billing;

import java.util.List;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;

/** What to append for one week: reversals and charges in this order, and then the totals. */
public record BillChange(List<RideCharge> charges, WeekTotals totals) {}
