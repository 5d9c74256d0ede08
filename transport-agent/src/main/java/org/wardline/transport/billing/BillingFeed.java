package org.wardline.transport.billing;

import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.log.LogException;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.TopicReader;
import org.wardline.log.kafka.Topics;

/** Reads the billing topics as a billing system would: committed records only, each id once. */
public final class BillingFeed {
  private final Cluster cluster;
  private final Duration patience;

  public BillingFeed(Cluster cluster) {
    this(cluster, BillingSnapshot.PATIENCE);
  }

  /** Waits no longer than this for a transaction to end. */
  public BillingFeed(Cluster cluster, Duration patience) {
    this.cluster = cluster;
    this.patience = patience;
  }

  /** The current totals of every hospital that has billed the week, by the hospital's name. */
  public List<WeekTotals> totals(LocalDate week) {
    return accounts(key -> key.startsWith(WeekAccount.key("", week))).entrySet().stream()
        .map(
            account ->
                account.getValue().lastTotals().orElseThrow(() -> unbalanced(account.getKey())))
        .toList();
  }

  /** Those that have billed any week, by name. */
  public List<String> hospitals() {
    var totals =
        new KeyedRecords<>(cluster, Topics.TOTALS, WeekTotals.class, WeekTotals::getRevision);
    try (TopicReader reader = TopicReader.of(cluster, Topics.TOTALS)) {
      totals.catchUp(reader, key -> true, patience);
    }
    return totals.all().stream().map(WeekTotals::getHospital).distinct().sorted().toList();
  }

  /**
   * The current totals of each of a hospital's weeks, in order of date, with their charges.
   *
   * @throws LogException if a week's charges do not add up to its totals
   */
  public Map<WeekTotals, List<RideCharge>> weeks(String hospital) {
    Map<WeekTotals, List<RideCharge>> weeks = new LinkedHashMap<>();
    accounts(WeekAccount.keysOf(hospital))
        .forEach(
            (key, account) -> {
              WeekTotals totals =
                  account
                      .lastTotals()
                      .filter(last -> account.isBalanced())
                      .orElseThrow(() -> unbalanced(key));
              weeks.put(totals, account.chargesUpTo(totals.getRevision()));
            });
    return weeks;
  }

  /**
   * Every charge and reversal that makes up these totals, in the order of billing.
   *
   * @throws LogException if the week's charges do not add up to its totals
   */
  public List<RideCharge> charges(WeekTotals week) {
    String key = WeekAccount.key(week.getHospital(), week.getWeek());
    WeekAccount account = accounts(key::equals).get(key);
    if (account == null || !account.isBalanced() || !account.addsUpTo(week)) {
      throw unbalanced(key);
    }
    return account.chargesUpTo(week.getRevision());
  }

  private Map<String, WeekAccount> accounts(Predicate<String> keys) {
    return BillingSnapshot.read(cluster, keys, patience).accounts();
  }

  private static LogException unbalanced(String key) {
    return new LogException(
        "The charges of %s do not add up to its totals. Kafka may have lost records, as in a power cut. %s"
            .formatted(key, KeyedRecords.REMEDY));
  }
}
