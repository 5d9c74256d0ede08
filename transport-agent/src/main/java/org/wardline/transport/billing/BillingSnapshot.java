package org.wardline.transport.billing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.TopicReader;
import org.wardline.log.kafka.Topics;

/** What the two billing topics held for some keys at one moment. */
record BillingSnapshot(KeyedRecords<RideCharge> charges, KeyedRecords<WeekTotals> totals) {
  /** Long enough for Kafka to abort the transaction of a biller that was killed. */
  static final Duration PATIENCE = Duration.ofSeconds(30);

  /** Waits for the transactions that are open, of any hospital. */
  static BillingSnapshot read(Cluster cluster, Predicate<String> keys, Duration patience) {
    var charges =
        new KeyedRecords<>(cluster, Topics.CHARGES, RideCharge.class, RideCharge::getRevision);
    var totals =
        new KeyedRecords<>(cluster, Topics.TOTALS, WeekTotals.class, WeekTotals::getRevision);
    try (TopicReader chargesReader = TopicReader.of(cluster, Topics.CHARGES);
        TopicReader totalsReader = TopicReader.of(cluster, Topics.TOTALS)) {
      totals.catchUp(totalsReader, keys, patience);
      // Every transaction has totals. So if none came while the charges were read, the two match.
      do {
        charges.catchUp(chargesReader, keys, patience);
      } while (totals.catchUp(totalsReader, keys, patience));
    }
    return new BillingSnapshot(charges, totals);
  }

  /** By key. */
  Map<String, WeekAccount> accounts() {
    Map<String, WeekAccount> accounts = new TreeMap<>();
    Function<String, WeekAccount> of =
        key -> accounts.computeIfAbsent(key, unseen -> new WeekAccount());
    charges.keys().forEach(key -> charges.of(key).forEach(of.apply(key)::add));
    totals.keys().forEach(key -> totals.of(key).forEach(of.apply(key)::add));
    return accounts;
  }

  List<ProducerRecord<String, byte[]>> recordsFor(List<BillChange> changes) {
    List<ProducerRecord<String, byte[]>> records = new ArrayList<>();
    for (BillChange change : changes) {
      String key = WeekAccount.key(change.totals().getHospital(), change.totals().getWeek());
      change.charges().forEach(charge -> records.add(charges.next(key, charge)));
      records.add(totals.next(key, change.totals()));
    }
    return records;
  }
}
