package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Cluster;

/** Who may use a data folder, and what the operator is told when Kafka cannot be used. */
@Tag("slow")
class EmbeddedBrokerTest {
  @TempDir Path scratch;
  private Path hospital;
  private Path data;
  private Path out;
  private List<Object> run;

  @BeforeEach
  void prepare() throws Exception {
    hospital = Weeks.hospital(scratch, "North");
    data = scratch.resolve("data");
    out = scratch.resolve("out");
    run = Weeks.run(hospital, out, Weeks.QUICK);
  }

  @Test
  void aDataFolderServesOneProcessAndOneUser() throws Exception {
    try (EmbeddedBroker broker = EmbeddedBroker.start(data);
        Child second = Child.wardline(scratch, run, "--data", data)) {
      Map<String, String> neighbour = new HashMap<>(broker.clientSettings());
      neighbour.compute(
          "sasl.jaas.config", (name, login) -> login.replaceAll("password=\"", "$0x"));

      assertThat(second.awaitExit()).isEqualTo(Exit.FAILED);
      assertThat(second.output()).contains("in use by another Wardline").hasLineCount(1);
      assertThat(List.of(data, data.resolve("kafka")))
          .allSatisfy(
              folder ->
                  assertThat(Files.getPosixFilePermissions(folder))
                      .isEqualTo(PosixFilePermissions.fromString("rwx------")));
      assertThatThrownBy(() -> Cluster.connect(neighbour, null))
          .hasMessageContaining("refused the connection");
    }
  }

  @Test
  void aRunOutlastsAPauseAndClearsAwayTheGroupsOfOneThatWasKilled() throws Exception {
    List<Object> command = List.of(Weeks.run(hospital, out, 0.05), "--data", data);
    try (Child killed = Child.wardline(scratch, command)) {
      killed.awaitOutput("own best roster");
      killed.kill();
    }
    String epochsBeforeThePause;
    Path epochs = data.resolve("kafka/wardline.runs-0/leader-epoch-checkpoint");

    try (Child batch = Child.wardline(scratch, command)) {
      batch.awaitOutput("Run ");
      epochsBeforeThePause = Files.readString(epochs);
      batch.pause(Duration.ofSeconds(4));
      batch.awaitSuccess();
    }

    Weeks.assertUndisturbed(hospital, out);
    // A broker that is fenced, even for a moment, leads its partitions in a new epoch.
    assertThat(epochs).hasContent(epochsBeforeThePause);
    try (EmbeddedBroker broker = EmbeddedBroker.start(data);
        Cluster cluster = Cluster.connect(broker.clientSettings(), null)) {
      assertThat(TestKafka.groups(cluster)).noneMatch(it -> it.matches(".*(wards|transport).*"));
    }
  }

  @Test
  void badInputPublishesNothingAndLeavesEarlierResultsWhole() throws Exception {
    Files.createDirectory(out);
    Files.writeString(hospital.resolve("towns.csv"), "town,line,minutes\nNowhere,North,soon\n");

    Command refused = Command.run(run, "--data", data);

    assertThat(refused.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(refused.err()).contains("towns.csv", "minutes").doesNotContain("Exception");
    assertThat(data).doesNotExist();
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void anUnreachableClusterIsNamed() throws Exception {
    String nobody = "127.0.0.1:" + TestKafka.freePort();

    Command failed = Command.run(run, "--bootstrap", nobody);

    assertThat(failed.exit()).isEqualTo(Exit.FAILED);
    assertThat(failed.err()).contains("Kafka at " + nobody + " does not answer").hasLineCount(1);
  }

  @Test
  void aFullDiskIsNamedAndTheRunResumesOnceThereIsRoom() throws Exception {
    Path disk = Files.createDirectory(scratch.resolve("disk"));
    try (Child mount =
        new Child(scratch, "sh", "-c", "mount -t tmpfs -o size=100m tmpfs \"$0\"", disk)) {
      assumeTrue(mount.awaitExit() == 0, "Only root can mount a small disk.");
    }
    try {
      List<Object> command = List.of(Weeks.run(hospital, out, 0.1), "--data", disk.resolve("data"));
      Path filler = disk.resolve("filler");
      try (Child batch = Child.wardline(scratch, command)) {
        batch.awaitOutput("own best roster");
        assertThatThrownBy(() -> Files.write(filler, new byte[100 << 20]))
            .hasMessageContaining("No space");
        assertThat(batch.awaitExit()).isEqualTo(Exit.FAILED);
        assertThat(batch.output()).contains("is full");
      }
      assertThat(Command.run(command).err()).contains("is full").hasLineCount(1);

      Files.delete(filler);
      Command.succeed(command);
      Weeks.assertUndisturbed(hospital, out);
    } finally {
      try (Child unmount = new Child(scratch, "umount", "--lazy", disk)) {
        unmount.awaitSuccess();
      }
    }
  }
}
