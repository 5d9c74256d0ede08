package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.log.avro.SchemaRegistry;
import org.wardline.log.kafka.Cluster;
import org.wardline.log.kafka.Topics;

/** Commands that name another schema registry than their log has. */
@Tag("slow")
class WrongRegistryTest {
  @TempDir Path scratch;
  private TestKafka kafka;
  private FakeRegistry right;
  private FakeRegistry wrong;
  private Path out;
  private List<Object> run;

  @BeforeEach
  void start() throws IOException {
    kafka = TestKafka.start(scratch);
    right = new FakeRegistry();
    wrong = new FakeRegistry();
    // So the id that the right registry gives to a listing means something else here.
    wrong.register("other-value", "{\"type\":\"record\",\"name\":\"Other\",\"fields\":[]}");
    out = scratch.resolve("out");
    run =
        List.of(
            Weeks.run(Weeks.hospital(scratch, "North"), out, Weeks.QUICK), "--protocol", "none");
  }

  @AfterEach
  void stop() throws Exception {
    right.close();
    wrong.close();
    kafka.broker().close();
  }

  @Test
  void onlyTheLogsOwnRegistryMayWriteAndTheFlagWinsOverTheFile() throws Exception {
    Command.succeed(run, with(Map.of(SchemaRegistry.URL, right.url() + "," + wrong.url())));
    assertThat(right.subjects()).contains("wardline.runs-value", "wardline.billing.charges-value");

    assertThat(
            refusal(
                with(Map.of(SchemaRegistry.URL, right.url())), "--schema-registry", wrong.url()))
        .contains("with another schema registry");
    assertThat(refusal(kafka.options())).contains("with a schema registry", "--schema-registry");

    assertThat(wrong.subjects()).containsExactly("other-value");
    assertThat(Command.succeed("replay", "list", kafka.options()).out())
        .contains("-r1-")
        .doesNotContain("-draft-");
  }

  @Test
  void aLogGoesOnAfterRunsWithAnotherRegistryAndGrantsNoRevisionTwice() throws Exception {
    List<Object> adding = with(Map.of(SchemaRegistry.URL, wrong.url()));
    Command.succeed(run, kafka.options());

    Command.succeed(run, "--draft", adding);
    listUnreadably("2027-01-03-draft-0123456789");
    Command.succeed(run, "--seed", 2, kafka.options());
    Command.succeed(run, "--seed", 3, adding);
    assertThat(refusal(kafka.options())).contains("with a schema registry");
    Command.succeed(run, "--seed", 4, with(Map.of("schema.registry.change", "true")));

    assertThat(Weeks.result(out).opening().getRevision()).isEqualTo(4);
    try (Cluster cluster = kafka.connect()) {
      Weeks.assertBilled(cluster, Weeks.result(out));
    }
    listUnreadably("2027-01-03-r5-0123456789");
    assertThat(refusal(kafka.options())).contains("Cannot read run 2027-01-03-r5");
  }

  private String refusal(Object... options) {
    return Command.expect(Exit.FAILED, run, "--draft", List.of(options)).err();
  }

  private List<Object> with(Map<String, String> more) throws IOException {
    Map<String, String> settings = new HashMap<>(kafka.settings());
    settings.putAll(more);
    return List.of("--kafka-config", TestKafka.save(scratch, settings));
  }

  /** As a later release might, with a schema that this one lacks. */
  private void listUnreadably(String run) throws Exception {
    try (var producer =
        new KafkaProducer<>(
            new HashMap<>(kafka.settings()), new StringSerializer(), new ByteArraySerializer())) {
      producer.send(new ProducerRecord<>(Topics.RUNS, run, new byte[] {0, 0, 0, 0, 99, 1})).get();
    }
  }
}
