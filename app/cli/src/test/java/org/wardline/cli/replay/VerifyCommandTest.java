package org.wardline.cli.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;
import org.wardline.events.Event;
import org.wardline.log.agent.InMemoryNetwork;
import org.wardline.negotiation.Engine;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.NightAndMorning;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.reports.OutputFolder;

/** Verify on an output folder, and its options. */
class VerifyCommandTest {
  @TempDir private Path folder;

  private void write(String engine) {
    WeekInput input = new NightAndMorning().week(NightAndMorning.MONDAY);
    List<Event> inputs =
        new Submission(input, NightAndMorning.TERMS).events("2027-01-04-r1-test", 1, engine);
    OutputFolder.at(folder)
        .write(SettledWeek.of(InMemoryNetwork.run(inputs, Agents.ALL, 1, event -> true)));
  }

  private String verify(int exit, Object... options) {
    return Command.expect(exit, "replay", "verify", folder, List.of(options)).out();
  }

  @Test
  void filesThatDifferAreNamedAndFailOnlyWhenStrict() throws IOException {
    write(Engine.VERSION);
    Files.writeString(folder.resolve("notes.txt"), "Mine");
    assertThat(verify(0, "--strict")).contains("are the log's");

    Files.writeString(folder.resolve("wards/W/roster.xlsx"), "Edited");
    Files.delete(folder.resolve("rides.csv"));
    Files.writeString(folder.resolve("changes.csv"), "Of another run");
    Files.writeString(
        folder.resolve(".wardline-files"), "changes.csv\n", StandardOpenOption.APPEND);

    assertThat(verify(0))
        .contains(
            "changed: wards/W/roster.xlsx",
            "missing: rides.csv",
            "not from this log: changes.csv",
            "--roster",
            "replay rerun")
        .doesNotContain("notes.txt")
        .isEqualTo(verify(1, "--strict"));
    assertThat(folder.resolve("rides.csv")).doesNotExist();
  }

  @Test
  void ofAnEarlierReleaseOnlyTheTablesAreCompared() throws IOException {
    write("2");
    Files.writeString(folder.resolve("report.html"), "An older design");
    assertThat(verify(0, "--strict")).contains("earlier release");

    Files.writeString(folder.resolve("summary.json"), "{}");
    assertThat(verify(1, "--strict"))
        .contains("changed: summary.json")
        .doesNotContain("report.html");
  }

  @Test
  void aFolderWithJustTheLogLacksNothing(@TempDir Path other) throws IOException {
    write(Engine.VERSION);
    Files.copy(folder.resolve("events.avro"), other.resolve("events.avro"));

    assertThat(Command.succeed("replay", "verify", other).out()).doesNotContain("missing");
  }

  @Test
  void mistakesGetARemedy() {
    assertThat(Command.refusal("replay", "verify")).contains("either a LOG");
    assertThat(Command.refusal("replay", "verify", folder, "--from", "2027-01-04"))
        .contains("either a LOG");
    assertThat(Command.refusal("replay", "verify", "--from", "2027-01-04")).contains("both");
    assertThat(Command.refusal("replay", "verify", "--from", "2027-01-04", "--to", "2027-01-03"))
        .contains("is before");
    assertThat(Command.refusal("replay", "verify", folder.resolve("events.avro"), "--strict"))
        .contains("Name the folder");
  }
}
