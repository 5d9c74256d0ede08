package org.wardline.system.kafka;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.planning.NightAndMorning.MONDAY;
import static org.wardline.planning.NightAndMorning.NEXT_MONDAY;
import static org.wardline.planning.NightAndMorning.TERMS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.record.internal.MemoryRecords;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.billing.RideCharge;
import org.wardline.catalog.PlanWithdrawn;
import org.wardline.catalog.RunListing;
import org.wardline.catalog.RunStatus;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Event;
import org.wardline.events.Person;
import org.wardline.events.Preference;
import org.wardline.events.Ward;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.Topics;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.calendar.Batch;
import org.wardline.planning.calendar.Candidate;
import org.wardline.planning.kafka.AgentHosting;
import org.wardline.planning.kafka.KafkaLog;
import org.wardline.planning.log.PlanningLog;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.span.ChargeBook;
import org.wardline.system.calendar.ReleasedDataFolder;

/**
 * The released data folder, with the runs of a second hospital after its own: a new week, and then
 * old weeks of every kind. It is copied to a cluster, and then both expire the same runs.
 */
@Tag("slow")
class ExpireAndCopyTest {
  private static final String LEFT = "Nurse Who Has Left";
  private static final String STAYS = "Nurse Who Stays";
  private static final String NORTHS_NURSE = "Nurse C";

  @TempDir Path scratch;

  private final List<SettledWeek> south = new ArrayList<>();

  @Test
  void bothLogsLoseTheOldNamesFromTheirDisksAndGoOn() throws Exception {
    Path data = ReleasedDataFolder.unzipTo(scratch);
    try (EmbeddedBroker broker = EmbeddedBroker.start(data);
        Cluster folder = Cluster.embedded(broker, Map.of(), null)) {
      Topics.prepare(folder);
      KafkaLog.use(folder, AgentHosting.USUAL, this::addSouth);
      List<Object> inFolder =
          List.of("--kafka-config", TestKafka.save(scratch, broker.clientSettings()));
      addExtraRide(MONDAY, inFolder);
      assertThat(export(inFolder)).contains("South-000001.csv");
    }
    Path disk = scratch.resolve("cluster");
    try (EmbeddedBroker broker = EmbeddedBroker.start(disk, ExpireAndCopyTest::cleaningAtOnce);
        Cluster cluster = Cluster.connect(broker.clientSettings(), null);
        FakeRegistry registry = new FakeRegistry()) {
      List<Object> onCluster =
          List.of(
              "--kafka-config",
              TestKafka.save(scratch, broker.clientSettings()),
              "--schema-registry",
              registry.url());
      copyInTwoAttempts(data, cluster, onCluster);
      expireInTwoAttempts(disk, cluster, onCluster);
      assertThat(export(onCluster)).contains("Nothing is new");
      addExtraRide(NEXT_MONDAY, onCluster);
      assertThat(Command.refusal("copy", "--data", data, onCluster)).contains(Topics.ADJUSTMENTS);
      goOn(cluster, onCluster);
      assertThat(Command.refusal("copy", "--data", data, onCluster))
          .contains("a run of North", "Nothing was copied");
    }

    assertThat(filesWith(NORTHS_NURSE, data)).isNotEmpty();
    assertThat(filesWith(LEFT, data)).isNotEmpty();
    assertThat(
            Command.succeed(
                    "expire",
                    "--before",
                    NEXT_MONDAY.plusDays(9),
                    "--hospital",
                    "North",
                    "--data",
                    data)
                .out())
        .contains("North: 4 runs", "latest plan");
    assertThat(filesWith(NORTHS_NURSE, data)).isEmpty();
    assertThat(Command.succeed("expire", "--before", NEXT_MONDAY, "--data", data).out())
        .contains("North: 0 runs", "South: 4 runs");
    assertThat(filesWith(LEFT, data)).isEmpty();
    assertThat(filesWith(STAYS, data)).isNotEmpty();
    Command.succeed(
        "replay",
        "verify",
        "--from",
        MONDAY,
        "--to",
        NEXT_MONDAY,
        "--hospital",
        "South",
        "--data",
        data);
  }

  private void copyInTwoAttempts(Path data, Cluster cluster, List<Object> onCluster)
      throws Exception {
    cluster.admin().createTopics(List.of(new NewTopic(Topics.WARDS, 2, (short) 1))).all().get();
    Topics.prepare(cluster);
    try (TaxiHospital neighbour = new TaxiHospital(cluster, "Neighbour")) {
      neighbour.publish(100);
      neighbour.bill();
    }

    withoutRoomIn(
        Topics.RECORDS,
        cluster,
        () -> Command.expect(Exit.FAILED, "copy", "--data", data, onCluster));
    assertThat(Command.succeed("copy", "--data", data, onCluster).out())
        .contains("9 runs of North, South");
    assertThat(Command.succeed("copy", "--data", data, onCluster).out())
        .contains("Wrote 0 records");
  }

  private void expireInTwoAttempts(Path disk, Cluster cluster, List<Object> onCluster)
      throws Exception {
    List<Object> expire =
        List.of("expire", "--before", NEXT_MONDAY, "--hospital", "South", onCluster);
    List<Object> verify = List.of("replay", "verify", onCluster);
    assertThat(Command.succeed(expire, "--dry-run").out()).contains("4 runs", "would expire");
    assertThat(Command.succeed(verify, south.get(1).run()).out()).contains("passes");

    withoutRoomIn(Topics.RECORDS, cluster, () -> Command.expect(Exit.FAILED, expire));
    assertThat(filesWith(LEFT, disk)).isNotEmpty();
    assertThat(Command.succeed(verify, south.get(0).run()).out()).contains("passes");

    Command.succeed(expire);
    await(() -> filesWith(LEFT, disk).isEmpty());
    assertThat(setting(cluster, Topics.WARDS, "segment.ms").isDefault()).isTrue();
    assertThat(Command.succeed(verify, south.get(0).run()).out())
        .contains("passes", south.get(0).seal());
    assertThat(Command.succeed(verify, south.get(1).run()).out())
        .contains("expired", south.get(1).seal());
    assertThat(
            Command.refusal(
                "replay", "rerun", south.get(1).run(), "--out", scratch.resolve("out"), onCluster))
        .contains("has expired");
    assertThat(Command.succeed("replay", "list", onCluster).out().lines())
        .filteredOn(it -> it.contains("expired"))
        .hasSize(4);
    assertThat(Command.succeed("calendar", onCluster).out())
        .containsPattern(south.get(1).run() + ".*expired");
    assertThat(Command.succeed("billing", "--week", MONDAY, "--hospital", "South", onCluster).out())
        .contains("Total: 120.00");
  }

  private void goOn(Cluster cluster, List<Object> onCluster) {
    int charged = ChargeBook.read(cluster).charges().size();
    Path out = scratch.resolve("out");
    Path metrics = scratch.resolve("north.prom");
    Command.succeed("keygen", scratch.resolve("hospital"));

    Command run =
        Command.succeed(
            "run",
            scratch.resolve("north"),
            "--week",
            "2027-01-20",
            "--effort",
            Weeks.QUICK,
            "--out",
            out,
            "--sign-key",
            scratch.resolve("hospital.key"),
            "--metrics",
            metrics,
            onCluster);

    assertThat(run.err()).contains("Following on from run 2027-01-13-r1-");
    assertThat(ChargeBook.read(cluster).charges())
        .hasSize(charged + 4)
        .extracting(RideCharge::getId)
        .doesNotHaveDuplicates();
    assertThat(metrics).content().contains("wardline_exit_code{batch=\"north\"} 0");
    for (Object log : List.of(out.resolve("events.avro"), Weeks.result(out).run())) {
      Command.succeed(
          "replay", "verify", log, "--public-key", scratch.resolve("hospital.pub"), onCluster);
    }
  }

  private static void addExtraRide(LocalDate day, List<Object> where) {
    Command.succeed(
        "billing",
        "record",
        "extra",
        "--at",
        day + " 12:00",
        "--line",
        "East",
        "--direction",
        "return",
        "--ward",
        "W",
        "--amount",
        10,
        "--hospital",
        "South",
        where);
  }

  private String export(List<Object> where) {
    return Command.succeed(
            "billing", "export", "--out", scratch.resolve("exports"), "--hospital", "South", where)
        .out();
  }

  private List<SettledWeek> addSouth(PlanningLog log) {
    south.add(publish(log, settle(log, week(NEXT_MONDAY, STAYS), false)));
    south.add(publish(log, settle(log, week(MONDAY, LEFT), false)));
    settle(log, week(MONDAY, LEFT), true);
    String mistake = publish(log, settle(log, week(MONDAY.minusWeeks(1), LEFT), false)).run();
    log.calendars().change(log.calendars().of("South"), mistake, new PlanWithdrawn(mistake));
    log.bill("South");
    Submission stopped = week(MONDAY.minusWeeks(2), LEFT);
    RunListing cancelled = log.catalog().enlist(stopped.request(false));
    log.add(cancelled, stopped.events(cancelled.getRun(), 1).subList(0, 1));
    return south;
  }

  private static Submission week(LocalDate firstDay, String cleosName) {
    UnaryOperator<Person> named =
        it -> it.getId().equals("cleo") ? Person.newBuilder(it).setName(cleosName).build() : it;
    WeekInput input =
        new NightAndMorning()
            .named("South")
            .wish("ann", firstDay, Preference.ASK)
            .wish("bea", firstDay.plusDays(6), Preference.ASK)
            .week(firstDay)
            .withEachWard(
                ward ->
                    Ward.newBuilder(ward)
                        .setStaff(ward.getStaff().stream().map(named).toList())
                        .build());
    return new Submission(input, TERMS);
  }

  /** The agents work in memory, which takes much less time. */
  private static SettledWeek settle(PlanningLog log, Submission submission, boolean draft) {
    RunListing run = log.catalog().enlist(submission.request(draft));
    List<Event> events =
        InMemoryNetwork.run(
            submission.events(run.getRun(), run.getRevision()), Agents.ALL, 1, event -> true);
    log.add(run, events);
    log.catalog().markSealed(run, RunStatus.COMPLETE);
    return SettledWeek.of(events);
  }

  private static SettledWeek publish(PlanningLog log, SettledWeek plan) {
    return new Batch(log, notice -> {})
        .publish("South", calendar -> new Candidate.New(plan, plan.week().days(), "", false));
  }

  /** The command's writes to that topic fail, so it stops half-way. */
  private static void withoutRoomIn(String topic, Cluster cluster, Runnable command)
      throws Exception {
    limitRecordSize(topic, cluster, "200");
    command.run();
    limitRecordSize(topic, cluster, "1000000");
  }

  private static void limitRecordSize(String topic, Cluster cluster, String bytes)
      throws Exception {
    AlterConfigOp set =
        new AlterConfigOp(new ConfigEntry("max.message.bytes", bytes), AlterConfigOp.OpType.SET);
    cluster
        .admin()
        .incrementalAlterConfigs(
            Map.of(new ConfigResource(ConfigResource.Type.TOPIC, topic), List.of(set)))
        .all()
        .get();
    await(() -> setting(cluster, topic, "max.message.bytes").value().equals(bytes));
  }

  private static ConfigEntry setting(Cluster cluster, String topic, String name) throws Exception {
    ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
    return cluster.admin().describeConfigs(List.of(resource)).all().get().get(resource).get(name);
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plusSeconds(120);
    while (!condition.call()) {
      assertThat(Instant.now()).isBefore(deadline);
      Thread.sleep(50);
    }
  }

  private static Map<String, String> cleaningAtOnce(Map<String, String> broker) {
    broker.put("log.retention.check.interval.ms", "100");
    broker.put("log.initial.task.delay.ms", "0");
    return broker;
  }

  /**
   * It looks at every file's bytes, and inside the compressed records of segments, deleted or not.
   */
  private static List<Path> filesWith(String name, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .filter(file -> textOf(file).contains(name))
          .toList();
    } catch (UncheckedIOException removedMeanwhile) {
      if (removedMeanwhile.getCause() instanceof NoSuchFileException) {
        return filesWith(name, folder);
      }
      throw removedMeanwhile;
    }
  }

  private static String textOf(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
      if (file.getFileName().toString().contains(".log")) {
        for (var record : MemoryRecords.readableRecords(ByteBuffer.wrap(bytes)).records()) {
          text.append(record.hasValue() ? ISO_8859_1.decode(record.value()) : "");
        }
      }
      return text.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
