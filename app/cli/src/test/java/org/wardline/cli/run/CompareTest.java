package org.wardline.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;

class CompareTest {
  @Test
  void writesATableAndAPage(@TempDir Path folder) throws IOException {
    Path hospital = folder.resolve("hospital");
    Path out = folder.resolve("out");
    Command.succeed("example", hospital, "--wards", 2, "--week", "2027-01-03");
    List<Object> compare =
        List.of("compare", hospital, "--week", "2027-01-03", "--out", out, "--effort", 0.01);

    assertThat(Command.refusal(compare, "--protocol", "none,auction")).contains("no auction");
    assertThat(out).doesNotExist();
    String screen = Command.succeed(compare, "--protocol", "none,concurrent").out();

    List<String> rows = Files.readAllLines(out.resolve("comparison.csv"));
    assertThat(rows).hasSize(3);
    assertThat(rows.get(1)).startsWith("concurrent,");
    // Alone, a ward asks for seats, is told its draft, and closes.
    assertThat(rows.get(2)).matches("none,([\\d.]+),\\1,\\1,0,0,0,6,0,0.000");
    assertThat(screen).containsPattern("concurrent +[\\d,.]+ +[\\d.]+%");
    assertThat(Files.readString(out.resolve("comparison.html")))
        .contains("Total against iterations", "Total against time", "<title>concurrent</title>")
        .doesNotContain("NaN", "http:", "https:");
  }
}
