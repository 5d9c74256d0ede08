package org.wardline.planning.kafka;

import java.time.LocalDate;
import java.util.List;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.log.kafka.Cluster;
import org.wardline.planning.log.BillingRecords;
import org.wardline.transport.billing.BillingFeed;

/** The billing topics. It reads no other, so a principal for accounts may use it. */
public final class KafkaBillingRecords implements BillingRecords {
  private final BillingFeed feed;

  public KafkaBillingRecords(Cluster cluster) {
    feed = new BillingFeed(cluster);
  }

  @Override
  public List<WeekTotals> totals(LocalDate week) {
    return feed.totals(week);
  }

  @Override
  public List<RideCharge> charges(WeekTotals week) {
    return feed.charges(week);
  }
}
