package org.wardline.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.cli.Command;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Demand;
import org.wardline.events.Ward;
import org.wardline.files.HospitalFolder;
import org.wardline.files.SingleWard;
import org.wardline.files.TypedPeriod;
import org.wardline.files.benchmark.InstanceReader;
import org.wardline.reports.solve.InstanceInput;
import org.wardline.reports.solve.SolveInput;
import org.wardline.reports.solve.SolveOutcome;
import org.wardline.reports.solve.WardInput;

class SolveCommandTest {
  /** A must work two days. Day 1 late and day 2 early are both wanted, but cannot both be had. */
  private static final String INSTANCE =
      """
      # A comment
      SECTION_HORIZON
      4
      SECTION_SHIFTS
      E,480,
      L,480,E
      SECTION_STAFF
      A,E=4|L=1,960,960,3,2,1,1
      SECTION_DAYS_OFF
      A,3
      SECTION_SHIFT_ON_REQUESTS
      A,2,E,3
      SECTION_SHIFT_OFF_REQUESTS
      A,0,E,2
      SECTION_COVER
      0,E,1,10,1
      1,L,1,100,1
      2,E,1,50,1
      3,E,-0,100,1
      """
          .replace("\n", "\r\n");

  @TempDir Path folder;

  @Test
  void writesTheBestRosterAndStopsAtItsProof() throws IOException {
    String said = solve(Exit.DONE, INSTANCE).out();

    assertThat(Files.readAllLines(roster())).containsExactly("\uFEFFemployee,0,1,2,3", "A,E,L,,");
    assertThat(said).contains("a penalty of 55. That is proven the best.");
  }

  @Test
  void saysWhoCannotReachTheirMinimum() throws IOException {
    String said = solve(Exit.GAPS, INSTANCE.replace("960,960", "1920,1920")).err();

    assertThat(said).contains("A is short of MinTotalMinutes");
    assertThat(roster()).exists();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "L,480,E; L,480,X; line 6: \"X\" is not in SECTION_SHIFTS",
        "L,480,E; E,480,E; line 6: the id \"E\" is empty or taken",
        "L=1; L; line 8: \"L\" is no limit",
        "3,2,1,1; 3,2,1; line 8: it has 7 fields",
        "A,3; A,4; line 10: \"4\" does not fit here. Write a whole number from 0 to 3",
        "A,2,E,3; B,2,E,3; line 12: \"B\" is not in SECTION_STAFF",
        "2,E,1,50; 0,E,1,50; line 18: this day and shift have a requirement already",
        "SECTION_COVER; SECTION_CAVER; line 15: expected the name of a section",
        "SECTION_STAFF; SECTION_SHIFTS; SECTION_STAFF has 0 lines"
      })
  void namesTheLineOfAnErrorAndLeavesAnEarlierRoster(String right, String wrong, String message)
      throws IOException {
    Files.writeString(roster(), "earlier");

    String said = solve(Exit.BAD_INPUT, INSTANCE.replace(right, wrong)).err();

    assertThat(said).contains(message);
    assertThat(roster()).hasContent("earlier");
  }

  @Test
  void runningOutOfTimeSaysSoAndBlamesNoRule() throws IOException {
    Path hospital = folder.resolve("hospital");
    Command.succeed("example", hospital, "--wards", 1);
    TypedPeriod week = new TypedPeriod("2027-01-03", null, null, OptionalInt.of(0));
    SingleWard files = SingleWard.read(hospital.resolve("wards/W01"), week, notice -> {});
    SolveInput ward = new WardInput(files.hospital(), files.ward());
    SolveInput instance =
        new InstanceInput(
            InstanceReader.read(
                Files.writeString(
                    folder.resolve("instance.txt"), INSTANCE.replace("960,960", "1920,1920"))));

    for (SolveInput problem : List.of(ward, instance)) {
      SolveOutcome outcome = SolveOutcome.search(problem, () -> true, 1);

      assertThat(outcome.warnings())
          .singleElement()
          .asString()
          .startsWith("The time ran out")
          .contains("--time-limit")
          .doesNotContain("rule", "gap");
      assertThat(outcome.verdict()).isEqualTo(" It is unfinished.");
    }
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Path file = Files.writeString(folder.resolve("instance.txt"), INSTANCE);

    Command.refusal("solve", file, "--out", file);

    assertThat(Files.readString(file)).isEqualTo(INSTANCE);
  }

  @Test
  void fillsEveryPlaceOfAWardsFolder() throws IOException {
    Path hospital = folder.resolve("hospital");
    LocalDate week = LocalDate.of(2027, 1, 3);
    Command.succeed("example", hospital, "--wards", 1, "--week", week);
    Ward ward = HospitalFolder.read(hospital, week).input().wards().get(0);
    Path wardFolder = hospital.resolve("wards").resolve(ward.getName());

    Command.succeed("solve", wardFolder, "--week", week, "--time-limit", 3, "--out", roster());

    List<String> rows = Files.readAllLines(roster());
    assertThat(rows).hasSize(1 + ward.getDemand().stream().mapToInt(Demand::getPeople).sum());
    assertThat(Command.refusal("solve", hospital, "--out", roster()))
        .contains("is not a ward's folder");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Wards/ICU/ward.xlsx", "wards/Intensive  care/ward.xlsx", "wards/ICU.xlsx"})
  void findsAWardWhereverRunDoes(String place) throws IOException {
    Path made = folder.resolve("made");
    Command.succeed("init", made, "--week", "2027-01-03");
    Path hospital = folder.resolve("hospital");
    Path workbook = hospital.resolve(place);
    Files.createDirectories(workbook.getParent());
    Files.move(made.resolve("hospital.xlsx"), hospital.resolve("hospital.xlsx"));
    Files.move(made.resolve("wards/Ward A/ward.xlsx"), workbook);
    Path ward = workbook.endsWith("ward.xlsx") ? workbook.getParent() : workbook;

    Command.succeed("solve", ward, "--week", "2027-01-03", "--time-limit", 3, "--out", roster());

    assertThat(Files.readAllLines(roster())).hasSize(1 + 21);
  }

  private Path roster() {
    return folder.resolve("roster.csv");
  }

  private Command solve(int exit, String instance) throws IOException {
    Path file = Files.writeString(folder.resolve("instance.txt"), instance);
    return Command.expect(exit, "solve", file, "--out", roster());
  }
}
