package org.wardline.system.kafka;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.reports.Outputs.assertSameFiles;
import static org.wardline.system.kafka.Weeks.QUICK;
import static org.wardline.system.kafka.Weeks.WEEK;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.billing.ChargeKind;
import org.wardline.billing.RideCharge;
import org.wardline.billing.WeekTotals;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.log.avro.Schemas;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.Topics;
import org.wardline.planning.week.NamedRide;
import org.wardline.planning.week.SettledWeek;

/** Batches, audits and billing for several hospitals on one broker. */
class SharedClusterTest {
  private static final BigDecimal EXTRA = new BigDecimal("80.50");

  @TempDir static Path scratch;
  private static TestKafka kafka;
  private static Cluster cluster;
  private static Path north;
  private static Path northOut;

  @BeforeAll
  static void runOneWeek() throws Exception {
    kafka = TestKafka.start(scratch);
    cluster = kafka.connect();
    north = Weeks.hospital(scratch, "North");
    northOut = scratch.resolve("north-out");
    run(north, northOut);
    accounts(
        Exit.DONE,
        "record",
        "extra",
        "--at",
        WEEK + " 12:00",
        "--line",
        "ash",
        "--direction",
        "return",
        "--ward",
        "W01",
        "--amount",
        EXTRA);
    accounts(Exit.DONE, "export", "--out", scratch.resolve("exports"));
  }

  private static Command accounts(int exit, Object... words) {
    return Command.expect(exit, "billing", List.of(words), "--hospital", "North", kafka.options());
  }

  @AfterAll
  static void stop() throws Exception {
    cluster.close();
    kafka.broker().close();
  }

  private static Command run(Path hospital, Path out, Object... more) {
    return Command.succeed(Weeks.run(hospital, out, QUICK), kafka.options(), List.of(more));
  }

  @Test
  void kafkaGivesTheSameWeekAsMemory() {
    Weeks.assertUndisturbed(north, northOut);
  }

  @Test
  void aRetryWritesTheSameFilesAndBillsNothingTwice() throws Exception {
    Path again = scratch.resolve("again");

    assertThat(run(north, again).err()).contains("settled already");

    assertSameFiles(northOut, again);
    SettledWeek week = Weeks.result(again);
    assertThat(Weeks.assertBilled(cluster, week)).hasSameSizeAs(week.rides());
  }

  @Test
  void aRunIsFoundAuditedAndRepeatedByItsId() throws Exception {
    String id = Weeks.result(northOut).run();
    Path rerun = scratch.resolve("rerun");

    assertThat(Command.succeed("replay", "list", kafka.options()).out()).contains(id, "North");
    Command.succeed("replay", "verify", id, kafka.options());
    Command.succeed("replay", "rerun", id, "--out", rerun, kafka.options());

    assertSameFiles(northOut, rerun);
  }

  @Test
  void theBillingExportAddsUpToTheRides() throws Exception {
    Path export = scratch.resolve("bill");
    Command.succeed(
        "billing", "--week", WEEK, "--hospital", "North", "--out", export, kafka.options());

    assertThat(Weeks.sumOf(export.resolve("charges.csv"), "amount"))
        .isPositive()
        .isEqualTo(Weeks.sumOf(northOut.resolve("rides.csv"), "cost"));
  }

  @Test
  void aMonthAndTheScheduledExportAddTheExtraRideToThePlan() throws Exception {
    Path month = scratch.resolve("month");
    BigDecimal planned = Weeks.sumOf(northOut.resolve("rides.csv"), "cost");

    accounts(Exit.DONE, "--month", "2027-01", "--out", month);

    assertThat(Weeks.sumOf(month.resolve("charges.csv"), "amount")).isEqualTo(planned);
    for (Path file :
        List.of(
            month.resolve("costs.csv"),
            month.resolve("sums.csv"),
            scratch.resolve("exports/North-000001.csv"))) {
      assertThat(Weeks.sumOf(file, "amount")).isEqualTo(planned.add(EXTRA));
    }
    assertThat(accounts(Exit.DONE, "export", "--out", scratch.resolve("exports")).out())
        .contains("Nothing is new");
    assertThat(Command.refusal("billing", kafka.options(), "export", "--out", month))
        .contains("Put the options after");
  }

  @Test
  void anInvoiceIsReconciled() throws Exception {
    Path invoice =
        Files.writeString(
            scratch.resolve("invoice.csv"),
            "date,time,line,amount\n" + (WEEK + ",12:10,Ash,90\n").repeat(2));
    Path verdicts = scratch.resolve("verdicts.csv");

    assertThat(
            accounts(Exit.GAPS, "reconcile", invoice, "--month", "2027-01", "--out", verdicts)
                .out())
        .contains(
            "Row 2, 2027-01-03-1200-return-Ash-extra-1 (extra): 90.00 invoiced, 80.50 owed",
            "row 2 has this ride too",
            "Missing from the invoice");
    assertThat(verdicts)
        .content()
        .contains(
            "3,charged-twice,2,2027-01-03-1200-return-Ash-extra-1,2027-01-03,12:00,Ash,return,extra,ILS,90.00,0.00,90.00");
  }

  @Test
  void aProgramWithOnlyTheSchemasOfVersion2ReadsTheWholeFeed() {
    Map<Object, Long> sums = new HashMap<>();
    asVersion2(Topics.CHARGES, RideCharge.class)
        .forEach(it -> sums.merge(it.get("hospital"), (Long) it.get("amount"), Long::sum));
    Map<Object, Long> totals = new HashMap<>();
    asVersion2(Topics.TOTALS, WeekTotals.class)
        .forEach(it -> totals.put(it.get("hospital"), (Long) it.get("amount")));

    assertThat(sums)
        .isEqualTo(totals)
        .containsEntry("North", Weeks.result(northOut).settlement().getTransportCost());
  }

  private static List<GenericRecord> asVersion2(
      String topic, Class<? extends SpecificRecord> type) {
    var decoder =
        new BinaryMessageDecoder<GenericRecord>(GenericData.get(), Schemas.released(type).get(1));
    List<GenericRecord> records = new ArrayList<>();
    for (byte[] value : valuesInFirstPartition(topic)) {
      try {
        records.add(decoder.decode(value));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return records;
  }

  @Test
  void revisionsReverseWhatNoLongerHoldsAndDraftsBillNothing() throws Exception {
    Path south = Weeks.hospital(scratch, "South");
    Path out = scratch.resolve("south-out");
    run(south, out, "--protocol", "none");
    SettledWeek first = Weeks.result(out);

    run(south, out, "--draft");
    assertThat(Weeks.assertBilled(cluster, first)).hasSameSizeAs(first.rides());

    run(south, out);
    assertThat(Weeks.assertBilled(cluster, Weeks.result(out)))
        .extracting(RideCharge::getKind)
        .contains(ChargeKind.REVERSAL);

    run(south, out, "--protocol", "none");
    assertThat(Weeks.result(out).opening().getRevision()).isEqualTo(3);
    Weeks.assertBilled(cluster, Weeks.result(out));
    Weeks.assertBilled(cluster, Weeks.result(northOut));
  }

  @Test
  void aSickCallIsBilledOnceAsTheNextRevision() throws Exception {
    Path out = scratch.resolve("hill-out");
    run(Weeks.hospital(scratch, "Hill"), out, "--protocol", "none");
    SettledWeek first = Weeks.result(out);
    NamedRide ride =
        first.rides().stream()
            .filter(it -> !it.isFallback() && it.trip().getDay().isAfter(WEEK.plusDays(3)))
            .findFirst()
            .orElseThrow();
    String nurse = ride.passengers().get(0).person().getId();
    Path mended = scratch.resolve("hill-mended");
    List<Object> replan =
        List.of(
            "replan",
            first.run(),
            "--absent",
            nurse,
            ride.trip().getDay(),
            "--out",
            mended,
            kafka.options());

    Command.succeed(replan, "--from", "Mon", "--draft");
    Weeks.assertBilled(cluster, first);
    assertThat(Command.succeed(replan, "--from", "Tue 14:50").out())
        .contains("revision 2", nurse, ride.ride().getId());
    SettledWeek second = Weeks.result(mended);
    assertThat(Weeks.assertBilled(cluster, second))
        .filteredOn(it -> it.getRevision() == 2)
        .isNotEmpty()
        .allMatch(it -> it.getAt().isAfter(first.week().slot(WEEK.plusDays(2), "Evening").start()));

    assertThat(Command.succeed(replan).err()).contains("settled already");
    assertThat(Command.run(replan, "--from", "Wed").err()).contains("Replan run " + second.run());
    assertThat(Command.succeed("replay", "verify", second.run(), kafka.options()).out())
        .contains("as it was in run " + first.run());
    Command.succeed("replay", "rerun", mended, "--out", out);
    assertSameFiles(mended, out);
    assertThat(Files.readString(out.resolve("changes.csv"))).contains(nurse, ride.ride().getId());
    assertThat(Files.readString(out.resolve("report.html"))).contains("Who must be told what");
  }

  @Test
  void twoHospitalsRunAtOnce() throws Exception {
    List<Path> hospitals =
        List.of(Weeks.hospital(scratch, "East"), Weeks.hospital(scratch, "West"));
    hospitals.stream()
        .map(
            h ->
                CompletableFuture.runAsync(
                    () -> run(h, h.resolve("out")), task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);

    for (Path hospital : hospitals) {
      Weeks.assertUndisturbed(hospital, hospital.resolve("out"));
      Weeks.assertBilled(cluster, Weeks.result(hospital.resolve("out")));
    }
  }

  @Test
  void noNurseIsNamedOutsideThePrivateTopics() {
    String nurse = Weeks.result(northOut).wards().get(0).duties().get(0).getPerson();
    for (String topic : Topics.ALL) {
      boolean isPrivate = List.of(Topics.WARDS, Topics.RECORDS).contains(topic);
      assertThat(
              valuesInFirstPartition(topic).stream()
                  .anyMatch(value -> new String(value, ISO_8859_1).contains(nurse)))
          .as(topic)
          .isEqualTo(isPrivate);
    }
  }

  @Test
  void warnsOfATopicThatWouldExpire() throws Exception {
    assertThat(Topics.prepare(cluster)).isEmpty();
    setRetention("604800000");
    try {
      assertThat(run(north, scratch.resolve("warned")).err())
          .contains("wardline.records has retention.ms=604800000");
    } finally {
      setRetention("-1");
    }
  }

  private static void setRetention(String value) throws Exception {
    ConfigResource topic = new ConfigResource(ConfigResource.Type.TOPIC, Topics.RECORDS);
    AlterConfigOp set =
        new AlterConfigOp(new ConfigEntry("retention.ms", value), AlterConfigOp.OpType.SET);
    cluster.admin().incrementalAlterConfigs(Map.of(topic, List.of(set))).all().get();
    while (Topics.prepare(cluster).isEmpty() != value.equals("-1")) {
      Thread.sleep(10);
    }
  }

  private static List<byte[]> valuesInFirstPartition(String topic) {
    TopicPartition partition = new TopicPartition(topic, 0);
    List<byte[]> values = new ArrayList<>();
    try (var consumer =
        new KafkaConsumer<>(
            new HashMap<>(kafka.settings()),
            new ByteArrayDeserializer(),
            new ByteArrayDeserializer())) {
      consumer.assign(List.of(partition));
      consumer.seekToBeginning(List.of(partition));
      long end = consumer.endOffsets(List.of(partition)).get(partition);
      while (consumer.position(partition) < end) {
        consumer.poll(Duration.ofMillis(50)).forEach(record -> values.add(record.value()));
      }
    }
    assertThat(values).as(topic).isNotEmpty();
    return values;
  }
}
