package org.wardline.system.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.reports.Outputs.assertSameFiles;
import static org.wardline.system.kafka.Weeks.QUICK;
import static org.wardline.system.kafka.Weeks.WEEK;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;
import org.wardline.events.PastShift;
import org.wardline.planning.week.SettledWeek;

class FollowingWeeksTest {
  private static final LocalDate OVERLAP = WEEK.plusDays(3);

  @TempDir Path scratch;

  @Test
  void aWeekFollowsThePublishedOneThatItOverlapsAndStillReplaysAlone() throws Exception {
    Path hospital = scratch.resolve("hospital");
    Command.succeed("example", hospital, "--wards", 2, "--week", WEEK);
    TestKafka kafka = TestKafka.start(scratch);
    try {
      List<Object> run = List.of("run", hospital, "--effort", QUICK, kafka.options());
      List<Object> second = List.of(run, "--week", OVERLAP, "--out");
      Command.succeed(run, "--week", WEEK, "--out", scratch.resolve("first"));
      Command.succeed(
          run, "--week", WEEK, "--out", scratch.resolve("draft"), "--draft", "--seed", 9);
      String said = Command.succeed(second, scratch.resolve("second")).err();
      Command.succeed(second, scratch.resolve("retry"));

      SettledWeek first = Weeks.result(scratch.resolve("first"));
      SettledWeek next = Weeks.result(scratch.resolve("second"));
      assertThat(said).contains("Following on from run " + first.run() + ".");
      assertThat(next.wards().get(0).ward().getHistory())
          .filteredOn(past -> !past.getDay().isBefore(WEEK))
          .containsExactlyInAnyOrderElementsOf(
              first.wards().get(0).duties().stream()
                  .filter(duty -> duty.getDay().isBefore(OVERLAP))
                  .map(duty -> new PastShift(duty.getPerson(), duty.getDay(), duty.getShift()))
                  .toList());
      assertThat(Weeks.result(scratch.resolve("retry")).run()).isEqualTo(next.run());
      assertThat(Weeks.sumOf(scratch.resolve("first/fairness.csv"), "given_up").longValueExact())
          .isEqualTo(first.pointsGivenUp());

      List<Object> verify = List.of("replay", "verify", kafka.options());
      assertThat(Command.succeed(verify, "--from", WEEK, "--to", WEEK.plusDays(13)).out())
          .contains(
              "passes",
              "2027-01-03 to 2027-01-05  " + first.run(),
              "2027-01-06 to 2027-01-12  " + next.run(),
              "2027-01-13 to 2027-01-16");
      assertThat(Command.succeed(verify, next.run()).out())
          .contains("is as it was in run " + first.run());
    } finally {
      kafka.broker().close();
    }
    Path log = scratch.resolve("second/events.avro");
    Command.succeed("replay", "verify", log);
    Command.succeed("replay", "rerun", log, "--out", scratch.resolve("rerun"));
    assertSameFiles(scratch.resolve("second"), scratch.resolve("rerun"));
  }
}
