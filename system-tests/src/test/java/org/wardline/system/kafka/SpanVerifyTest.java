package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.system.kafka.Weeks.QUICK;
import static org.wardline.system.kafka.Weeks.WEEK;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;

class SpanVerifyTest {
  @TempDir Path scratch;

  @Test
  void overlappingWeeksPassOnTheEmbeddedBroker() throws Exception {
    Path hospital = scratch.resolve("hospital");
    Command.succeed("example", hospital, "--wards", 2, "--week", WEEK);
    TestKafka kafka = TestKafka.start(scratch);
    try {
      List<Object> run = List.of("run", hospital, "--effort", QUICK, kafka.options());
      Command.succeed(run, "--week", WEEK, "--out", scratch.resolve("first"));
      Command.succeed(run, "--week", WEEK.plusDays(3), "--out", scratch.resolve("second"));
      String first = Weeks.result(scratch.resolve("first")).run();
      String second = Weeks.result(scratch.resolve("second")).run();
      List<Object> verify = List.of("replay", "verify", kafka.options());

      assertThat(Command.succeed(verify, "--from", WEEK, "--to", WEEK.plusDays(13)).out())
          .contains(
              "passes",
              "2027-01-03 to 2027-01-05  " + first,
              "2027-01-06 to 2027-01-12  " + second,
              "2027-01-13 to 2027-01-16");
      assertThat(Command.succeed(verify, second).out()).contains("is as it was in run " + first);
    } finally {
      kafka.broker().close();
    }
  }
}
