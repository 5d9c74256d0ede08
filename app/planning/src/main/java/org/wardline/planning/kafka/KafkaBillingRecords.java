package org.wardline.planning.kafka;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;
import org.wardline.billing.BillingTerms;
import org.wardline.billing.ExportMade;
import org.wardline.billing.RideCharge;
import org.wardline.billing.RidesAdjusted;
import org.wardline.billing.WeekTotals;
import org.wardline.log.catalog.HospitalJournal;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.OptionalTopicJournal;
import org.wardline.log.kafka.Topics;
import org.wardline.planning.log.BillingRecords;
import org.wardline.transport.billing.BillingFeed;

/** The billing topics. It reads no other, so a principal for accounts may use it. */
public final class KafkaBillingRecords implements BillingRecords, AutoCloseable {
  private final Cluster cluster;
  private final BillingFeed feed;
  private final OptionalTopicJournal<RidesAdjusted> adjustmentsTopic;
  private final OptionalTopicJournal<ExportMade> exportsTopic;
  private final HospitalJournal<RidesAdjusted> adjustments;
  private final HospitalJournal<ExportMade> exports;

  private KafkaBillingRecords(Cluster cluster) {
    this.cluster = cluster;
    feed = new BillingFeed(cluster);
    adjustmentsTopic = new OptionalTopicJournal<>(cluster, Topics.ADJUSTMENTS, RidesAdjusted.class);
    exportsTopic = new OptionalTopicJournal<>(cluster, Topics.EXPORTS, ExportMade.class);
    adjustments =
        new HospitalJournal<>(
            adjustmentsTopic, RidesAdjusted::getHospital, RidesAdjusted::getFollows);
    exports = new HospitalJournal<>(exportsTopic, ExportMade::getHospital, ExportMade::getFollows);
  }

  /** Opens the topics for one use case, and puts Kafka's failures in the operator's terms. */
  public static <T> T use(Cluster cluster, Function<BillingRecords, T> useCase) {
    try (KafkaBillingRecords records = new KafkaBillingRecords(cluster)) {
      return useCase.apply(records);
    } catch (KafkaException e) {
      throw cluster.explain(e);
    }
  }

  @Override
  public List<WeekTotals> totals(LocalDate week) {
    return feed.totals(week);
  }

  @Override
  public List<RideCharge> charges(WeekTotals week) {
    return feed.charges(week);
  }

  @Override
  public List<String> hospitals() {
    return feed.hospitals();
  }

  @Override
  public Map<WeekTotals, List<RideCharge>> weeks(String hospital) {
    return feed.weeks(hospital);
  }

  @Override
  public List<BillingTerms> terms(String hospital) {
    List<BillingTerms> all = new ArrayList<>();
    try (var topic = new OptionalTopicJournal<>(cluster, Topics.TERMS, BillingTerms.class)) {
      topic.catchUp(all::add);
    }
    return all.stream().filter(terms -> terms.getHospital().equals(hospital)).toList();
  }

  @Override
  public HospitalJournal<RidesAdjusted> adjustments() {
    return adjustments;
  }

  @Override
  public HospitalJournal<ExportMade> exports() {
    return exports;
  }

  @Override
  public void close() {
    try (adjustmentsTopic) {
      exportsTopic.close();
    }
  }
}
