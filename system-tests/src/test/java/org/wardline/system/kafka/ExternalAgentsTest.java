package org.wardline.system.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.Topics;

/** Broker, transport agent, wards and batch, each in a process of its own. */
@Tag("slow")
class ExternalAgentsTest {
  private static final double EFFORT = 0.3;

  @TempDir static Path scratch;
  private static int port;
  private static Child broker;
  private static Child transport;

  /** A plain broker on a fixed port, so that it can come back where it was. */
  static final class Broker {
    public static void main(String[] args) throws Exception {
      String listener = ",OPEN://127.0.0.1:" + args[1];
      EmbeddedBroker.start(
          Path.of(args[0]),
          settings -> {
            settings.merge("listeners", listener, String::concat);
            settings.merge("listener.security.protocol.map", ",OPEN:PLAINTEXT", String::concat);
            return settings;
          });
      System.out.println("Listening.");
      // Ends with the test's process, whatever becomes of that.
      System.in.readAllBytes();
      System.exit(0);
    }
  }

  @BeforeAll
  static void startBrokerAndTransport() throws Exception {
    port = TestKafka.freePort();
    startBroker();
    transport = agent("transport");
  }

  @AfterAll
  static void stop() {
    transport.close();
    broker.close();
  }

  @Test
  void theRunOutlivesAWardProcessTheTransportAgentTheBrokerAndRubbish() throws Exception {
    Path hospital = Weeks.hospital(scratch, "North");
    Path out = scratch.resolve("north-out");
    try (Child doomed = agent("wards");
        Child survivor = agent("wards");
        Child batch = submit(hospital, out)) {
      awaitProgress(batch, 1);
      doomed.kill();
      scatterRubbish(runId(batch));

      awaitProgress(batch, 2);
      transport.kill();
      transport = agent("transport");

      awaitProgress(batch, 3);
      broker.kill();
      startBroker();

      batch.awaitSuccess();
      assertThat(survivor.output()).contains("Skipped the unreadable record", Topics.WARDS);
    }

    Weeks.assertUndisturbed(hospital, out);
    try (Cluster cluster = Cluster.connect(settings(), null)) {
      assertThat(Weeks.assertBilled(cluster, Weeks.result(out)))
          .hasSameSizeAs(Weeks.result(out).rides());
    }
  }

  @Test
  void wardsThatNeverAnswerAreGapsAndTheNextTryIsANewRevision() throws Exception {
    Path hospital = Weeks.hospital(scratch, "South");
    Path out = scratch.resolve("south-out");
    List<Object> command = List.of(Weeks.run(hospital, out, Weeks.QUICK), "--bootstrap", address());

    Command alone = Command.run(command, "--agents", "external", "--ward-timeout", 8);

    assertThat(alone.exit()).as(alone.err()).isEqualTo(Exit.GAPS);
    assertThat(Files.readAllLines(out.resolve("gaps.csv")))
        .filteredOn(row -> row.contains("never answered"))
        .hasSize(4);
    Command.succeed("replay", "verify", out.resolve("events.avro"));

    Command.succeed(command);
    assertThat(Weeks.result(out).opening().getRevision()).isEqualTo(2);
    Weeks.assertUndisturbed(hospital, out);
  }

  private static void startBroker() throws Exception {
    broker = Child.java(scratch, Broker.class, scratch.resolve("broker"), port);
    broker.awaitOutput("Listening.");
  }

  private static Child agent(String role) throws Exception {
    Child agent = Child.wardline(scratch, "agent", role, "--bootstrap", address());
    agent.awaitOutput("Serving " + role);
    return agent;
  }

  private static Child submit(Path hospital, Path out) throws Exception {
    return Child.wardline(
        scratch,
        Weeks.run(hospital, out, EFFORT),
        "--bootstrap",
        address(),
        "--agents",
        "external");
  }

  private static void awaitProgress(Child batch, int fifths) throws Exception {
    batch.await(() -> batch.output().split(" rounds", -1).length > fifths);
  }

  private static String runId(Child batch) throws Exception {
    Matcher id = Pattern.compile("Run (\\S+) begins").matcher(batch.output());
    assertThat(id.find()).isTrue();
    return id.group(1);
  }

  private static void scatterRubbish(String run) throws Exception {
    try (var producer =
        new KafkaProducer<>(
            new HashMap<>(settings()), new StringSerializer(), new ByteArraySerializer())) {
      for (String topic : Topics.ALL) {
        producer.send(new ProducerRecord<>(topic, 0, run, "rubbish".getBytes(UTF_8))).get();
        producer.send(new ProducerRecord<>(topic, 0, null, new byte[] {0, 0, 0, 0, 9, 1})).get();
        producer.send(new ProducerRecord<>(topic, 0, run, null)).get();
      }
    }
  }

  private static Map<String, String> settings() {
    return Map.of("bootstrap.servers", address());
  }

  private static String address() {
    return "127.0.0.1:" + port;
  }
}
