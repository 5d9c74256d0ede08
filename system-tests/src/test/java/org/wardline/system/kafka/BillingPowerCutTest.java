package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.Topics;
import org.wardline.transport.billing.BillingFeed;

/** The ends of the billing topics' files are cut off while the broker is stopped. */
@Tag("slow")
class BillingPowerCutTest {
  private static final String COORDINATOR = "__transaction_state";
  private static final int BATCH_LENGTH_AT = 8;
  private static final int BATCH_HEADER = 12;

  /** What is left of the last transaction in one topic's file. */
  private enum Left {
    ALL,
    NO_MARKER,
    HALF_THE_RECORDS,
    NOTHING
  }

  @TempDir Path scratch;
  private EmbeddedBroker broker;
  private Cluster cluster;
  private TaxiHospital hospital;
  private final Map<String, Long> sizeAtFirstRevision = new HashMap<>();
  private List<RideCharge> charges;
  private WeekTotals totals;

  @BeforeEach
  void billTwoRevisions() throws IOException {
    start(UnaryOperator.identity());

    hospital.publish(100, 200);
    hospital.bill();
    for (String topic : List.of(Topics.CHARGES, Topics.TOTALS, COORDINATOR)) {
      sizeAtFirstRevision.put(topic, Files.size(segment(topic)));
    }
    hospital.publish(100, 250, 30);
    hospital.bill();
    charges = hospital.charges();
    totals = hospital.totals().get(1);
    stop();
  }

  @AfterEach
  void stop() {
    hospital.close();
    cluster.close();
    broker.close();
  }

  @ParameterizedTest
  @CsvSource({
    "NOTHING, ALL, ALL, do not add up",
    "ALL, NOTHING, NOTHING, do not add up",
    "NO_MARKER, ALL, ALL, has not ended",
    "HALF_THE_RECORDS, NO_MARKER, NOTHING, has not ended"
  })
  void theExportRefusesUntilTheBillerHasWrittenWhatIsMissing(
      Left ofCharges, Left ofTotals, Left ofCoordinator, String fault) throws IOException {
    cut(Topics.CHARGES, ofCharges);
    cut(Topics.TOTALS, ofTotals);
    cut(COORDINATOR, ofCoordinator);
    start(UnaryOperator.identity());
    BillingFeed feed = new BillingFeed(cluster, Duration.ZERO);
    assertThatThrownBy(() -> feed.charges(feed.totals(Weeks.WEEK).get(0)))
        .hasMessageContainingAll(fault, "wardline run");

    hospital.bill();

    assertThat(hospital.charges()).isEqualTo(charges);
    assertThat(feed.totals(Weeks.WEEK)).containsExactly(totals);
    assertThat(feed.charges(totals)).isEqualTo(charges);
  }

  @Test
  void theCommandWritesNoFileUntilAllTheChargesAreBack() throws IOException {
    truncate(segment(Topics.CHARGES), 0);
    start(UnaryOperator.identity());
    Path out = scratch.resolve("bill");
    List<Object> export =
        List.of(
            "billing",
            "--week",
            Weeks.WEEK,
            "--out",
            out,
            "--kafka-config",
            TestKafka.save(scratch, broker.clientSettings()));

    assertThat(Command.expect(Exit.FAILED, export).err())
        .contains("2027-01-03/North", "do not add up", "wardline agent billing");
    assertThat(out).doesNotExist();

    hospital.bill();
    Command.succeed(export);
    assertThat(hospital.charges()).isEqualTo(charges);
    assertThat(Weeks.sumOf(out.resolve("charges.csv"), "amount")).isEqualByComparingTo("380");
  }

  @Test
  void aBillerThatMayNotAbortAHangingTransactionSaysWhoCan() throws Exception {
    cut(Topics.CHARGES, Left.NO_MARKER);
    String address = "127.0.0.1:" + TestKafka.freePort();
    start(
        settings -> {
          settings.merge("listeners", ",OPEN://" + address, String::concat);
          settings.merge("listener.security.protocol.map", ",OPEN:PLAINTEXT", String::concat);
          settings.put(
              "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
          settings.put("super.users", "User:wardline");
          return settings;
        });
    var topics = new ResourcePattern(ResourceType.TOPIC, "wardline.", PatternType.PREFIXED);
    var read =
        new AccessControlEntry("User:ANONYMOUS", "*", AclOperation.READ, AclPermissionType.ALLOW);
    cluster.admin().createAcls(List.of(new AclBinding(topics, read))).all().get();
    while (cluster.admin().describeAcls(AclBindingFilter.ANY).values().get().isEmpty()) {
      Thread.sleep(10);
    }

    try (Cluster limited = Cluster.connect(Map.of("bootstrap.servers", address), null);
        TaxiHospital same = new TaxiHospital(limited, "North")) {
      assertThatThrownBy(same::bill)
          .hasMessageContaining(
              "kafka-transactions.sh abort --topic wardline.billing.charges --partition 0 --start-offset 3");
    }
  }

  private void start(UnaryOperator<Map<String, String>> adjust) {
    broker = EmbeddedBroker.start(scratch.resolve("data"), adjust);
    cluster = Cluster.connect(broker.clientSettings(), null);
    Topics.prepare(cluster);
    hospital = new TaxiHospital(cluster, "North");
  }

  private void cut(String topic, Left left) throws IOException {
    long lastTransactionAt = sizeAtFirstRevision.get(topic);
    Path segment = segment(topic);
    long markerAt = lastBatchAt(segment);
    long length =
        switch (left) {
          case ALL -> Files.size(segment);
          case NO_MARKER -> markerAt;
          case HALF_THE_RECORDS -> (lastTransactionAt + markerAt) / 2;
          case NOTHING -> lastTransactionAt;
        };
    truncate(segment, length);
  }

  private void truncate(Path segment, long length) throws IOException {
    try (FileChannel file = FileChannel.open(segment, StandardOpenOption.WRITE)) {
      file.truncate(length);
    }
    // A broker without power leaves no sign of a clean stop, and has not recorded a flush.
    Files.deleteIfExists(scratch.resolve("data/kafka/.kafka_cleanshutdown"));
    Files.deleteIfExists(scratch.resolve("data/kafka/recovery-point-offset-checkpoint"));
  }

  private static long lastBatchAt(Path segment) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(segment));
    int last = 0;
    for (int at = 0; at < bytes.limit(); at += BATCH_HEADER + bytes.getInt(at + BATCH_LENGTH_AT)) {
      last = at;
    }
    return last;
  }

  private Path segment(String topic) {
    return scratch.resolve("data/kafka/%s-0/%020d.log".formatted(topic, 0));
  }
}
