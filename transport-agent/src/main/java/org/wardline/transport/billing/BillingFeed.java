package org.wardline.transport.billing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.TopicReader;
import org.wardline.log.kafka.Topics;

/** Reads the billing topics as a billing system would: committed records only. */
public final class BillingFeed implements AutoCloseable {
  private final Cluster cluster;
  private final TopicReader totalsTopic;
  private final Map<String, WeekTotals> totalsByKey = new TreeMap<>();

  public BillingFeed(Cluster cluster) {
    this.cluster = cluster;
    this.totalsTopic = TopicReader.of(cluster, Topics.TOTALS);
  }

  /** The current totals of every hospital that has billed the week, by the hospital's name. */
  public List<WeekTotals> totals(LocalDate week) {
    totalsTopic.catchUp(
        record ->
            record
                .decode(cluster.codec(WeekTotals.class))
                .ifPresent(t -> totalsByKey.put(record.key(), t)));
    return totalsByKey.values().stream().filter(total -> total.getWeek().equals(week)).toList();
  }

  /** Whether this revision, or a later one, has been billed. */
  public boolean hasBilled(String hospital, LocalDate week, int revision) {
    return totals(week).stream()
        .anyMatch(total -> total.getHospital().equals(hospital) && total.getRevision() >= revision);
  }

  /** Every charge and reversal that makes up these totals, in the order of billing. */
  public List<RideCharge> charges(WeekTotals week) {
    String key = BillingStream.key(week.getHospital(), week.getWeek());
    List<RideCharge> charges = new ArrayList<>();
    try (TopicReader topic = TopicReader.of(cluster, Topics.CHARGES)) {
      topic.catchUp(
          record -> {
            if (record.key().equals(key)) {
              record
                  .decode(cluster.codec(RideCharge.class))
                  .filter(charge -> charge.getRevision() <= week.getRevision())
                  .ifPresent(charges::add);
            }
          });
    }
    return charges;
  }

  @Override
  public void close() {
    totalsTopic.close();
  }
}
