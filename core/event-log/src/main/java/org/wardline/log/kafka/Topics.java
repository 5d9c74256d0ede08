package org.wardline.log.kafka;

import static java.util.function.Function.identity;
import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.wardline.billing.BillingTerms;
import org.wardline.billing.ExportMade;
import org.wardline.billing.RideCharge;
import org.wardline.billing.RidesAdjusted;
import org.wardline.billing.WeekTotals;
import org.wardline.catalog.CalendarEntry;
import org.wardline.catalog.RunListing;
import org.wardline.events.Event;
import org.wardline.log.LogException;
import org.wardline.log.agent.Address;

/**
 * Each topic is the inbox of one kind of reader, so that ACLs on topics keep the wards' secrets.
 */
public final class Topics {
  /** The catalog. */
  public static final String RUNS = "wardline.runs";

  /** Which plan stands on which date. */
  public static final String CALENDAR = "wardline.calendar";

  /** The wards' inputs, and all that is said to them. Private. */
  public static final String WARDS = "wardline.wards";

  /** The wards' rosters. Private. */
  public static final String RECORDS = "wardline.records";

  public static final String TRANSPORT = "wardline.transport";
  public static final String SETTLEMENTS = "wardline.settlements";
  public static final String CHARGES = "wardline.billing.charges";
  public static final String TOTALS = "wardline.billing.totals";

  /** Each published run's suppliers and cost centres. */
  public static final String TERMS = "wardline.billing.terms";

  /** What happened to rides that did not go as planned. */
  public static final String ADJUSTMENTS = "wardline.billing.adjustments";

  /** How far each scheduled export went. */
  public static final String EXPORTS = "wardline.billing.exports";

  /** Only these may name a person. */
  public static final List<String> PRIVATE = List.of(WARDS, RECORDS);

  /** Together they hold every event of a run. */
  public static final List<String> EVENTS = List.of(WARDS, RECORDS, TRANSPORT, SETTLEMENTS);

  public static final List<String> ALL =
      List.of(
          RUNS,
          CALENDAR,
          WARDS,
          RECORDS,
          TRANSPORT,
          SETTLEMENTS,
          CHARGES,
          TOTALS,
          TERMS,
          ADJUSTMENTS,
          EXPORTS);

  private Topics() {}

  public static String inboxOf(String recipient) {
    return switch (recipient) {
      case Address.TRANSPORT -> TRANSPORT;
      case Address.RECORDS -> RECORDS;
      case Address.BILLING -> SETTLEMENTS;
      default -> WARDS;
    };
  }

  static Class<? extends SpecificRecord> recordType(String topic) {
    return switch (topic) {
      case RUNS -> RunListing.class;
      case CALENDAR -> CalendarEntry.class;
      case WARDS, RECORDS, TRANSPORT, SETTLEMENTS -> Event.class;
      case CHARGES -> RideCharge.class;
      case TOTALS -> WeekTotals.class;
      case TERMS -> BillingTerms.class;
      case ADJUSTMENTS -> RidesAdjusted.class;
      case EXPORTS -> ExportMade.class;
      default -> throw new IllegalArgumentException(topic + " is none of our topics");
    };
  }

  static Map<String, Class<? extends SpecificRecord>> recordTypes() {
    return ALL.stream().collect(toMap(identity(), Topics::recordType));
  }

  /**
   * Call this before writing. It throws if the log is written with another schema registry. It
   * creates the topics that are missing, as far as this principal may, and returns a warning for
   * each setting of an existing topic that could lose events.
   */
  public static List<String> prepare(Cluster cluster) {
    Set<String> existing = existing(cluster);
    RegistryCheck.require(cluster, existing);
    return new TopicSetup(cluster, existing).complete();
  }

  /** How many threads can share the wards. */
  public static int wardPartitions(Cluster cluster) {
    return Offsets.partitions(cluster, List.of(WARDS)).size();
  }

  /** Whether anything was ever run on this cluster. */
  public static boolean exist(Cluster cluster) {
    return existing(cluster).stream().anyMatch(ALL::contains);
  }

  /**
   * Throws if this principal may not know, since to take that for a no would hide the topic's
   * records.
   */
  static boolean has(Cluster cluster, String topic) {
    try {
      cluster.await(cluster.admin().describeTopics(List.of(topic)).allTopicNames());
      return true;
    } catch (LogException e) {
      if (e.getCause() instanceof UnknownTopicOrPartitionException) {
        return false;
      }
      throw e;
    }
  }

  private static Set<String> existing(Cluster cluster) {
    return cluster.await(
        cluster.admin().listTopics(new ListTopicsOptions().listInternal(true)).names());
  }
}
