package org.wardline.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Command;

class TradeoffTest {
  @Test
  void draftsEachPairOfSettingsAndDrawsThem(@TempDir Path folder) throws IOException {
    Path hospital = folder.resolve("hospital");
    Path out = folder.resolve("out");
    Command.succeed("example", hospital, "--wards", 2, "--week", "2027-01-03");
    List<Object> tradeoff =
        List.of(
            "tradeoff",
            hospital,
            "--week",
            "2027-01-03",
            "--look-ahead",
            0,
            "--out",
            out,
            "--effort",
            0.01);

    assertThat(Command.refusal(tradeoff, "--load-tolerance", "1,few"))
        .contains("--load-tolerance", "few");
    assertThat(Command.refusal(tradeoff, "--point-price", "-1")).contains("--point-price");
    assertThat(out).doesNotExist();
    String screen =
        Command.succeed(tradeoff, "--load-tolerance", "none,0", "--point-price", "0.5").out();

    List<String> rows = Files.readAllLines(out.resolve("tradeoff.csv"));
    assertThat(rows).hasSize(3);
    assertThat(rows.get(1)).startsWith("0,0.5,").endsWith(",0,0,0,0");
    assertThat(rows.get(2)).matches("none,0.5,([^,]+,){6}[1-9].*");
    assertThat(screen).containsPattern("none +0.5 +[\\d.]+%");
    assertThat(Files.readString(out.resolve("tradeoff.html")))
        .contains("Saving against load", "<title>Tolerance none, point price 0.5")
        .doesNotContain("NaN", "http:", "https:");
  }
}
