package org.wardline.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;
import org.wardline.reports.Outputs;

class PreferencesCommandTest {
  @Test
  void eachWardGetsAPageForTheWeek(@TempDir Path temp) throws IOException {
    Path hospital = temp.resolve("hospital");
    Path pages = temp.resolve("pages");
    Command.succeed("example", hospital, "--wards", 2);

    Command done = Command.succeed("preferences", hospital, "--week", "2027-01-03", "--out", pages);

    assertThat(done.out()).contains("2 pages", "Sunday 3 January 2027");
    assertThat(Outputs.filesIn(pages)).contains("W01.html", "W02.html");
  }
}
