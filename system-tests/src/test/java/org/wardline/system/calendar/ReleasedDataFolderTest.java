package org.wardline.system.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;

/**
 * A data folder that format version 2 left behind. It has the week from 4 January with a repair for
 * Ann's absence, the week from 11 January, and a week from 13 January that overlaps that one. Each
 * week has a Monday morning and a Sunday night, whose rides cost 60 each.
 */
class ReleasedDataFolderTest {
  private static final String OVERLAPPED = "2027-01-11-r1-1561ce541b";

  @TempDir Path folder;

  @Test
  void itOpensAsACalendarAndGoesOn() throws IOException {
    unzip(Path.of("src/test/resources/released/2/data-folder.zip"));

    assertThat(wardline("calendar").out())
        .containsPattern("2027-01-04 to 2027-01-10 +2027-01-04-r2-")
        .containsPattern("2027-01-11 to 2027-01-12 +" + OVERLAPPED)
        .contains("charged twice for 2027-01-13 to 2027-01-17", "--reverse-double-charges");

    assertThat(run("2027-01-04").err()).contains("Keeping 1 day of absence", "charged twice");
    assertThat(folder.resolve("out/roster.csv")).content().contains("bea,Nurse B,2027-01-04");
    assertThat(wardline("billing", "--week", "2027-01-11").out()).contains("Total: 120.00");

    assertThat(wardline("calendar", "--reverse-double-charges").out()).contains(OVERLAPPED);
    assertThat(wardline("billing", "--week", "2027-01-11").out()).contains("Total: 60.00");
    assertThat(run("2027-01-20").err())
        .contains("Following on from run 2027-01-13-r1-")
        .doesNotContain("charged twice");
    wardline("replay", "verify", "--from", "2027-01-04", "--to", "2027-01-26");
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

  private void unzip(Path archive) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : zip.stream().filter(it -> !it.isDirectory()).toList()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
  }
}
