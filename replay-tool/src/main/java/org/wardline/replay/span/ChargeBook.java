package org.wardline.replay.span;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.log.LogException;
import org.wardline.log.avro.Codec;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.TopicReader;
import org.wardline.log.kafka.Topics;
import org.wardline.log.kafka.TransactionalTopic;

/**
 * All that the billing topics hold, in the order of billing. Unlike billing's own reader, it takes
 * the records as they are, whether or not they add up.
 */
public record ChargeBook(List<RideCharge> charges, List<WeekTotals> totals) {
  /** Long enough for Kafka to abort the transaction of a biller that was killed. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  public static ChargeBook read(Cluster cluster) {
    return new ChargeBook(
        read(cluster, Topics.CHARGES, RideCharge.class),
        read(cluster, Topics.TOTALS, WeekTotals.class));
  }

  /** One hospital's records, each charge's id once. */
  ChargeBook of(String hospital) {
    Map<String, RideCharge> byId = new LinkedHashMap<>();
    charges.stream()
        .filter(it -> it.getHospital().equals(hospital))
        .forEach(it -> byId.putIfAbsent(it.getId(), it));
    return new ChargeBook(
        List.copyOf(byId.values()),
        totals.stream().filter(it -> it.getHospital().equals(hospital)).toList());
  }

  private static <T extends SpecificRecord> List<T> read(
      Cluster cluster, String topic, Class<T> type) {
    List<T> records = new ArrayList<>();
    Codec<T> codec = cluster.codec(type);
    try (TopicReader reader = TopicReader.of(cluster, topic)) {
      if (!new TransactionalTopic(cluster, topic)
          .catchUp(reader, PATIENCE, it -> it.decode(codec).ifPresent(records::add))) {
        throw new LogException(
            "A transaction in %s has not ended, and it hides the records after it. %s"
                .formatted(topic, ChargeCheck.BILL_AGAIN));
      }
    }
    return records;
  }
}
