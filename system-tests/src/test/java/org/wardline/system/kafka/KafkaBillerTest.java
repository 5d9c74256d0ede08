package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.TransactionListing;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.catalog.RunListing;
import org.wardline.cli.Command;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.KafkaCalendars;
import org.wardline.log.kafka.RawRecord;
import org.wardline.log.kafka.RunLog;
import org.wardline.log.kafka.SoleWriter;
import org.wardline.log.kafka.Topics;
import org.wardline.transport.billing.BillChange;
import org.wardline.transport.billing.Biller;
import org.wardline.transport.billing.BillingFeed;
import org.wardline.transport.billing.BillingService;
import org.wardline.transport.billing.KafkaBiller;

/** Billers that share a broker with each other, and with what an earlier release left there. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KafkaBillerTest {
  @TempDir static Path scratch;
  private static TestKafka kafka;
  private static Cluster cluster;

  private String name;
  private TaxiHospital hospital;

  @BeforeAll
  static void start() throws Exception {
    kafka = TestKafka.start(scratch);
    cluster = kafka.connect();
    Topics.prepare(cluster);
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.close();
    kafka.broker().close();
  }

  @BeforeEach
  void openAHospital(TestInfo test) {
    name = "St. Mary's/" + test.getTestMethod().orElseThrow().getName();
    hospital = new TaxiHospital(cluster, name);
  }

  @AfterEach
  void closeIt() {
    hospital.close();
  }

  @Test
  void aSettledRunThatIsNotPublishedMakesNoProducer() throws Exception {
    hospital.settle("3", 100);

    hospital.bill();

    assertThat(hospital.totals()).isEmpty();
    assertThat(cluster.admin().listTransactions().all().get())
        .extracting(TransactionListing::transactionalId)
        .doesNotContain(KafkaBiller.transactionalId(name));
  }

  @Test
  void billingKeepsNothingButItsTwoTopics() throws Exception {
    hospital.publish(100, 200);
    assertThat(hospital.isBilled()).isFalse();

    hospital.bill();
    try (TaxiHospital restarted = new TaxiHospital(cluster, name)) {
      assertThat(restarted.isBilled()).isTrue();
      restarted.bill();
    }

    assertThat(hospital.amounts()).containsExactly(100L, 200L);
    assertThat(hospital.totals()).hasSize(1);
    assertThat(cluster.admin().listTopics().names().get())
        .containsExactlyInAnyOrderElementsOf(Topics.ALL);
    assertThat(cluster.admin().listGroups().all().get()).isEmpty();
  }

  @Test
  void theRepeatsInAnOldLogAreNeitherExportedNorReversed() throws Exception {
    hospital.settle("2", 100, 200);
    hospital.bill();
    try (Producer<String, byte[]> old = transactionOf("wardline.billing-old")) {
      for (RideCharge charge : hospital.charges()) {
        old.send(record(Topics.CHARGES, RideCharge.class, charge)).get();
      }
      old.send(record(Topics.TOTALS, WeekTotals.class, hospital.totals().get(0))).get();
      old.commitTransaction();
    }

    assertThat(hospital.isBilled()).isTrue();
    assertThat(exportedRows()).hasSize(2);

    hospital.publish(100, 250);
    hospital.bill();
    assertThat(hospital.amounts()).containsExactly(100L, 200L, 100L, 200L, -200L, 250L);
  }

  @Test
  void aWithdrawnWeekShowsZeroAndExportsItsChargesAndReversals() throws Exception {
    RunListing run = hospital.publish(100, 200);
    hospital.bill();
    hospital.withdraw(run);
    hospital.bill();

    assertThat(Command.succeed(billing()).out())
        .contains("Nothing is to be paid", "Total: 0 JPY")
        .doesNotContain("By line");
    assertThat(exportedRows())
        .map(row -> row.substring(row.lastIndexOf(',') + 1))
        .containsExactly("100", "200", "-100", "-200");
  }

  /** Last, since the other tests write beside the biller in the first partition. */
  @Test
  @Order(Integer.MAX_VALUE)
  void addedPartitionsStopNothingAndMoveNoKey() throws Exception {
    List<String> topics = List.of(Topics.SETTLEMENTS, Topics.CHARGES, Topics.TOTALS);
    hospital.publish(100);
    hospital.bill();
    hospital.publish(200);

    for (int partitions = 2; partitions <= 4; partitions++) {
      for (String topic : topics) {
        cluster
            .admin()
            .createPartitions(Map.of(topic, NewPartitions.increaseTo(partitions)))
            .all()
            .get();
      }
      hospital.bill();
      hospital.publish(100L * (partitions + 1));
    }
    hospital.bill();

    assertThat(hospital.amounts())
        .containsExactly(100L, -100L, 200L, -200L, 300L, -300L, 400L, -400L, 500L);
    for (String topic : List.of(Topics.CHARGES, Topics.TOTALS)) {
      assertThat(hospital.committed(topic).stream().map(RawRecord::partition).distinct())
          .hasSize(1);
    }
    assertThat(exportedRows()).hasSize(9);
  }

  @Test
  void billersThatRaceEachOtherAndThePublisherWriteEachRecordOnce() {
    hospital.publish(1, 100);
    List<CompletableFuture<Void>> billers =
        Stream.generate(
                () ->
                    inThread(
                        () -> {
                          try (TaxiHospital same = new TaxiHospital(cluster, name)) {
                            for (int poll = 0; poll < 3; poll++) {
                              same.bill();
                            }
                          }
                        }))
            .limit(3)
            .toList();
    hospital.publish(1, 200);
    hospital.publish(1, 300);
    hospital.bill();
    billers.forEach(CompletableFuture::join);

    assertThat(hospital.amounts()).containsExactly(1L, 100L, -100L, 200L, -200L, 300L);
    assertThat(hospital.totals())
        .extracting(WeekTotals::getRevision)
        .isSorted()
        .doesNotHaveDuplicates()
        .endsWith(3);
  }

  @Test
  void aWriterThatIsFencedAfterItHasReadWritesNothing() {
    hospital.publish(100);
    WeekTotals stale =
        new WeekTotals(name, Weeks.WEEK, 1, "stale", "JPY", 0L, List.of(), List.of());

    boolean written =
        new SoleWriter(cluster, KafkaBiller.transactionalId(name))
            .write(
                () -> {
                  hospital.bill();
                  return List.of(record(Topics.TOTALS, WeekTotals.class, stale));
                });

    assertThat(written).isFalse();
    assertThat(hospital.totals()).extracting(WeekTotals::getAmount).containsExactly(100L);
  }

  @Test
  void chargesBehindAnotherHospitalsOpenTransactionAreWaitedForAndNotRepeated() throws Exception {
    RunListing run = hospital.publish(100);
    BillChange change;
    try (KafkaCalendars calendars = new KafkaCalendars(cluster)) {
      change =
          new Biller(id -> RunLog.read(cluster, run))
              .changes(calendars.calendars().of(name), List.of(), List.of())
              .get(0);
    }
    try (Producer<String, byte[]> other = transactionOf("wardline.billing.other");
        Producer<String, byte[]> own = transactionOf(KafkaBiller.transactionalId(name))) {
      for (String topic : List.of(Topics.CHARGES, Topics.TOTALS)) {
        other.send(new ProducerRecord<>(topic, 0, "another hospital", new byte[0])).get();
      }
      own.send(record(Topics.CHARGES, RideCharge.class, change.charges().get(0))).get();
      own.send(record(Topics.TOTALS, WeekTotals.class, change.totals())).get();
      own.commitTransaction();

      CompletableFuture<Void> biller = inThread(hospital::bill);
      assertThatThrownBy(() -> new BillingFeed(cluster, Duration.ofSeconds(1)).totals(Weeks.WEEK))
          .hasMessageContaining("has not ended");
      assertThat(biller).isNotDone();
      other.commitTransaction();
      biller.join();
    }

    assertThat(hospital.amounts()).containsExactly(100L);
    assertThat(hospital.committed(Topics.TOTALS)).hasSize(1);
  }

  @Test
  void theServiceBillsWhoeverIsBehindThoughAnotherHospitalIsAheadOfItsCalendar() throws Exception {
    try (TaxiHospital ahead = new TaxiHospital(cluster, "Ahead");
        KafkaCalendars calendars = new KafkaCalendars(cluster);
        Producer<String, byte[]> lost = transactionOf("wardline.billing.ahead")) {
      ahead.publish(100);
      WeekTotals unknown =
          new WeekTotals("Ahead", Weeks.WEEK, 2, "unknown", "JPY", 0L, List.of(), List.of());
      lost.send(
              new ProducerRecord<>(
                  Topics.TOTALS,
                  ahead.key(),
                  cluster.codec(WeekTotals.class).encode(Topics.TOTALS, unknown)))
          .get();
      lost.commitTransaction();
      BillingService service = new BillingService(cluster, calendars);

      RunListing run = hospital.publish(100);
      service.poll();
      assertThat(hospital.amounts()).containsExactly(100L);
      hospital.withdraw(run);
      service.poll();

      assertThat(hospital.amounts()).containsExactly(100L, -100L);
      assertThatThrownBy(ahead::bill)
          .hasMessageContainingAll("revision 2", "the calendar does not");
      assertThat(ahead.totals()).containsExactly(unknown);
    }
  }

  private List<Object> billing() {
    return List.of("billing", "--week", Weeks.WEEK, "--hospital", name, kafka.options());
  }

  private List<String> exportedRows() throws IOException {
    Path out = Files.createTempDirectory(scratch, "bill").resolve("out");
    Command.succeed(billing(), "--out", out);
    return Files.readAllLines(out.resolve("charges.csv")).stream().skip(1).toList();
  }

  private <T extends SpecificRecord> ProducerRecord<String, byte[]> record(
      String topic, Class<T> type, T value) {
    return new ProducerRecord<>(topic, 0, hospital.key(), cluster.codec(type).encode(topic, value));
  }

  private static Producer<String, byte[]> transactionOf(String id) {
    Map<String, Object> settings = new HashMap<>(kafka.settings());
    settings.put("transactional.id", id);
    Producer<String, byte[]> producer =
        new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    producer.initTransactions();
    producer.beginTransaction();
    return producer;
  }

  private static CompletableFuture<Void> inThread(Runnable work) {
    return CompletableFuture.runAsync(work, task -> new Thread(task).start());
  }
}
