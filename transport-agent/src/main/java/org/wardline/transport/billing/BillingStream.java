package org.wardline.transport.billing;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.events.Event;
import org.wardline.log.avro.Codec;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.RawRecord;
import org.wardline.log.kafka.StreamsApp;
import org.wardline.log.kafka.Topics;
import org.wardline.transport.billing.Biller.Bill;

/**
 * The biller on Kafka Streams. A revision's reversals, charges and totals, and the state that says
 * it is billed, are written in one transaction.
 */
public final class BillingStream {
  private static final String APPLICATION = "wardline.billing";
  private static final String STORE = "settlements";

  private BillingStream() {}

  public static StreamsApp start(Cluster cluster) {
    Topology topology =
        new Topology()
            .addSource(
                "in", new StringDeserializer(), new ByteArrayDeserializer(), Topics.SETTLEMENTS)
            .addProcessor("biller", () -> new Billing(cluster), "in")
            .addStateStore(
                Stores.keyValueStoreBuilder(
                    Stores.inMemoryKeyValueStore(STORE), Serdes.String(), Serdes.ByteArray()),
                "biller");
    for (String topic : new String[] {Topics.CHARGES, Topics.TOTALS}) {
      topology.addSink(topic, topic, new StringSerializer(), new ByteArraySerializer(), "biller");
    }
    return new StreamsApp(
        cluster,
        APPLICATION,
        topology,
        Map.of(
            StreamsConfig.PROCESSING_GUARANTEE_CONFIG,
            StreamsConfig.EXACTLY_ONCE_V2,
            StreamsConfig.COMMIT_INTERVAL_MS_CONFIG,
            "50",
            StreamsConfig.NUM_STREAM_THREADS_CONFIG,
            "1",
            StreamsConfig.REPLICATION_FACTOR_CONFIG,
            String.valueOf(Topics.replicas(cluster))));
  }

  /** The key of all of one week's records, which keeps them in order in one partition. */
  static String key(String hospital, LocalDate week) {
    return week + "/" + hospital;
  }

  private static final class Billing extends ContextualProcessor<String, byte[], String, byte[]>
      implements Biller.Store {
    private final Cluster cluster;
    // The store is Wardline's own business, so it never depends on a registry.
    private final Codec<Event> stored = new Codec<>(Event.class, null);

    Billing(Cluster cluster) {
      this.cluster = cluster;
    }

    @Override
    public void process(Record<String, byte[]> record) {
      RawRecord.of(record, context())
          .decode(cluster.codec(Event.class))
          .flatMap(new Biller(this)::take)
          .ifPresent(this::publish);
    }

    private void publish(Bill bill) {
      String key = key(bill.totals().getHospital(), bill.totals().getWeek());
      bill.charges().forEach(charge -> forward(Topics.CHARGES, key, RideCharge.class, charge));
      forward(Topics.TOTALS, key, WeekTotals.class, bill.totals());
    }

    private <T extends SpecificRecord> void forward(
        String topic, String key, Class<T> type, T value) {
      byte[] bytes = cluster.codec(type).encode(topic, value);
      context().forward(new Record<>(key, bytes, context().currentSystemTimeMs()), topic);
    }

    @Override
    public Optional<Event> get(String key) {
      return Optional.ofNullable(store().get(key)).map(stored::decode);
    }

    @Override
    public void put(String key, Event event) {
      store().put(key, stored.encode(STORE, event));
    }

    @Override
    public void remove(String key) {
      store().delete(key);
    }

    private KeyValueStore<String, byte[]> store() {
      return context().getStateStore(STORE);
    }
  }
}
