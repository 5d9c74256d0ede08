package org.wardline.system.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;

class ReleasedDataFolderTest {
  private static final String OVERLAPPED = "2027-01-11-r1-1561ce541b";

  @TempDir Path folder;

  @Test
  void itOpensAsACalendarAndGoesOn() throws IOException {
    ReleasedDataFolder.unzipTo(folder);

    assertThat(wardline("calendar").out())
        .containsPattern("2027-01-04 to 2027-01-10 +2027-01-04-r2-")
        .containsPattern("2027-01-11 to 2027-01-12 +" + OVERLAPPED)
        .contains("charged twice for 2027-01-13 to 2027-01-17", "--reverse-double-charges");

    // The way home from Sunday's night is on Monday.
    assertThat(wardline("billing", "--from", "2027-01-04", "--to", "2027-01-10").out())
        .contains("Total: 90.00");
    assertThat(run("2027-01-04").err()).contains("Keeping 1 day of absence", "charged twice");
    assertThat(folder.resolve("out/roster.csv")).content().contains("bea,Nurse B,2027-01-04");
    assertThat(wardline("billing", "--week", "2027-01-11").out()).contains("Total: 120.00");

    assertThat(wardline("calendar", "--reverse-double-charges").out()).contains(OVERLAPPED);
    assertThat(wardline("billing", "--week", "2027-01-11").out()).contains("Total: 60.00");
    assertThat(run("2027-01-20").err())
        .contains("Following on from run 2027-01-13-r1-")
        .doesNotContain("charged twice");
    wardline("replay", "verify", "--from", "2027-01-04", "--to", "2027-01-26");

    wardline("calendar", "--out", folder.resolve("calendars"), "--from", "2027-01-04");
    assertThat(folder.resolve("calendars/W/bea.ics"))
        .content()
        .contains("CONFIRMED\r\nDTSTART:20270104");
  }

  private Command run(String week) {
    return wardline(
        "run",
        folder.resolve("north"),
        "--week",
        week,
        "--effort",
        0.002,
        "--out",
        folder.resolve("out"));
  }

  private Command wardline(Object... words) {
    return Command.succeed(List.of(words), "--data", folder.resolve("data"));
  }
}
