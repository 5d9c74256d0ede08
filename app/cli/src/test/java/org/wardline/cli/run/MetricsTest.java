package org.wardline.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.reports.MetricsFile;

class MetricsTest {
  @TempDir private Path folder;

  private List<Object> runOfNoHospital(Path metrics) {
    return List.of(
        "run",
        folder.resolve("none"),
        "--week",
        "2027-01-04",
        "--out",
        folder.resolve("out"),
        "--data",
        folder.resolve("data"),
        "--metrics",
        metrics);
  }

  @Test
  void aFailedRunReplacesTheFiguresAndKeepsTheTimeOfTheLastSuccess() {
    Path file = folder.resolve("north.prom");
    WeekInput input = new NightAndMorning().named("St \"A\"\\\n").week(NightAndMorning.MONDAY);
    SettledWeek week =
        SettledWeek.of(Agents.negotiate(new Submission(input, NightAndMorning.TERMS)));

    new MetricsFile(file, Clock.fixed(Instant.ofEpochSecond(1_000), ZoneOffset.UTC))
        .write(Exit.DONE, week);
    assertThat(file)
        .content()
        .contains(
            "# TYPE wardline_exit_code gauge\nwardline_exit_code{batch=\"north\"} 0\n",
            "hospital=\"St \\\"A\\\"\\\\\\n\",",
            "wardline_transport_cost{batch=\"north\"} 120.00\n",
            "wardline_fallback_rides{batch=\"north\"} 4\n",
            "wardline_gaps{batch=\"north\",ward=\"W\"} 0\n");

    Command.refusal(runOfNoHospital(file));
    assertThat(file)
        .content()
        .contains(
            "wardline_exit_code{batch=\"north\"} 2\n",
            "wardline_last_success_timestamp_seconds{batch=\"north\"} 1000\n")
        .doesNotContain("transport_cost");
    assertThat(folder.toFile().list()).containsExactly("north.prom");
  }

  @Test
  void aFileThatNoCollectorWouldGetIsRefusedFirst() {
    assertThat(Command.refusal(runOfNoHospital(folder.resolve("roster.csv")))).contains(".prom");
    assertThat(Command.refusal(runOfNoHospital(folder.resolve("no/north.prom"))))
        .contains("cannot be written");
  }
}
