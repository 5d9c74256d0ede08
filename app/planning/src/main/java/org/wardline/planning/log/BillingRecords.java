package org.wardline.planning.log;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.wardline.billing.BillingTerms;
import org.wardline.billing.ExportMade;
import org.wardline.billing.RideCharge;
import org.wardline.billing.RidesAdjusted;
import org.wardline.billing.WeekTotals;
import org.wardline.log.catalog.HospitalJournal;

/** What billing has published, and what accounts has added to it. */
public interface BillingRecords {
  /** The current totals of every hospital that has billed the week, by the hospital's name. */
  List<WeekTotals> totals(LocalDate week);

  /** Every charge and reversal that makes up these totals, in the order of billing. */
  List<RideCharge> charges(WeekTotals week);

  /** Those that have billed any week, by name. */
  List<String> hospitals();

  /** The current totals of each of a hospital's weeks, with their charges. */
  Map<WeekTotals, List<RideCharge>> weeks(String hospital);

  /** Oldest first. The runs of earlier releases have none. */
  List<BillingTerms> terms(String hospital);

  HospitalJournal<RidesAdjusted> adjustments();

  HospitalJournal<ExportMade> exports();
}
