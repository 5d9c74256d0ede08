package org.wardline.planning.log;

import java.time.LocalDate;
import java.util.List;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;

/** What billing has published. */
public interface BillingRecords {
  /** The current totals of every hospital that has billed the week, by the hospital's name. */
  List<WeekTotals> totals(LocalDate week);

  /** Every charge and reversal that makes up these totals, in the order of billing. */
  List<RideCharge> charges(WeekTotals week);
}
