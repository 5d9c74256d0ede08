package org.wardline.cli.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.cli.Exit;
import org.wardline.cli.Wardline;
import org.wardline.cli.input.HospitalFolder;
import org.wardline.events.Ward;

class InitCommandTest {
  private static final LocalDate WEEK = LocalDate.of(2027, 1, 3);

  @TempDir Path folder;
  private final StringWriter said = new StringWriter();

  @Test
  void theWorkbooksPassTheCheckAsTheyAre() {
    assertThat(wardline("init", "--ward", "ICU", "--ward", "פנימית א")).isEqualTo(Exit.DONE);
    said.getBuffer().setLength(0);

    assertThat(wardline("check")).isEqualTo(Exit.DONE);
    assertThat(said.toString().lines())
        .startsWith(
            "The week from 2027-01-03 is ready to run.",
            "2 wards, 12 staff, 42 places to fill, 10 requests, 2 days of leave, 0 earlier shifts.");
  }

  @Test
  void aLaterWardIsOfferedTheHospitalsOwnTowns() throws IOException {
    wardline("example");
    Files.writeString(
        folder.resolve("towns.csv"),
        Files.readString(folder.resolve("towns.csv")) + "Zinnia,Ash,9\n");

    assertThat(wardline("init", "--ward", "ICU")).isEqualTo(Exit.DONE);

    assertThat(HospitalFolder.read(folder, WEEK).input().wards())
        .extracting(Ward::getName)
        .contains("ICU", "W01");
    try (ZipFile workbook = new ZipFile(folder.resolve("wards/ICU/ward.xlsx").toFile())) {
      assertThat(part(workbook, "xl/sharedStrings.xml")).contains("Zinnia");
      assertThat(part(workbook, "xl/worksheets/sheet2.xml"))
          .contains("<dataValidation sqref=\"C4:C500\" type=\"list\"");
    }
  }

  @Test
  void neverOverwrites() throws IOException {
    wardline("init", "--ward", "ICU");
    Path own = Files.writeString(folder.resolve("wards/ICU/ward.xlsx"), "mine");

    assertThat(wardline("init")).isEqualTo(Exit.BAD_INPUT);
    assertThat(wardline("init", "--ward", "New", "--ward", "icu")).isEqualTo(Exit.BAD_INPUT);

    assertThat(own).hasContent("mine");
    assertThat(folder.resolve("wards/New")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"../up", "a/b", ".hidden", " "})
  void aWardsNameIsNoPath(String name) {
    assertThat(wardline("init", "--ward", name)).isEqualTo(Exit.BAD_INPUT);
    assertThat(folder).isEmptyDirectory();
  }

  private static String part(ZipFile workbook, String name) throws IOException {
    return new String(workbook.getInputStream(workbook.getEntry(name)).readAllBytes(), UTF_8);
  }

  private int wardline(String command, String... options) {
    PrintWriter out = new PrintWriter(said);
    Stream<String> start = Stream.of(command, folder.toString(), "--week", WEEK.toString());
    return Wardline.execute(
        out, out, Stream.concat(start, Stream.of(options)).toArray(String[]::new));
  }
}
