package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.log.broker.EmbeddedBroker;
import org.wardline.log.kafka.Cluster;
import org.wardline.planning.week.SettledWeek;

/** kill -9 of the batch, which takes its embedded broker and all its agents with it. */
@Tag("slow")
class CrashTest {
  private static final double EFFORT = 0.1;

  @TempDir Path scratch;

  private interface Moment {
    void await(Child batch) throws Exception;
  }

  @Test
  void theSameCommandResumesAfterEveryKill() throws Exception {
    Path hospital = Weeks.hospital(scratch, "North");
    Path out = scratch.resolve("results").resolve("week");
    Path data = scratch.resolve("data");
    List<Object> command = List.of(Weeks.run(hospital, out, EFFORT), "--data", data);
    List<Moment> kills =
        List.of(
            batch ->
                batch.await(
                    () -> Files.exists(data.resolve("kafka.new")) || EmbeddedBroker.hasLog(data)),
            batch -> batch.await(() -> Files.exists(data.resolve("kafka/wardline.runs-0"))),
            batch -> batch.awaitOutput("Run "),
            batch -> batch.awaitOutput(" rounds"),
            batch -> batch.await(() -> batch.output().split(" rounds", -1).length > 2),
            batch -> batch.await(() -> hasRecords(data, "wardline.settlements-0")),
            batch -> batch.await(() -> hasRecords(data, "wardline.billing.charges-0")),
            batch -> batch.await(() -> isWriting(out)));

    for (Moment moment : kills) {
      try (Child batch = Child.wardline(scratch, command)) {
        moment.await(batch);
        batch.kill();
      }
      if (Files.exists(out)) {
        Weeks.assertUndisturbed(hospital, out);
      }
    }
    try (Child batch = Child.wardline(scratch, command)) {
      batch.awaitSuccess();
      assertThat(batch.output()).contains("settled already").doesNotContain("Exception", "WARN");
    }

    Weeks.assertUndisturbed(hospital, out);
    assertThat(out.getParent().toFile().list()).containsExactly("week");
    SettledWeek week = Weeks.result(out);
    try (EmbeddedBroker broker = EmbeddedBroker.start(data);
        Cluster cluster = Cluster.connect(broker.clientSettings(), null)) {
      assertThat(Weeks.assertBilled(cluster, week)).hasSameSizeAs(week.rides());
    }
  }

  private static boolean hasRecords(Path data, String partition) {
    return data.resolve("kafka")
            .resolve(partition)
            .resolve("0".repeat(20) + ".log")
            .toFile()
            .length()
        > 0;
  }

  private static boolean isWriting(Path out) throws Exception {
    if (!Files.isDirectory(out.getParent())) {
      return false;
    }
    try (Stream<Path> beside = Files.list(out.getParent())) {
      return beside.anyMatch(folder -> Files.exists(folder.resolve("roster.csv")));
    }
  }
}
