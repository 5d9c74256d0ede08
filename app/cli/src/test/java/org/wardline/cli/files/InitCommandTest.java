package org.wardline.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.reports.Outputs.part;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.cli.Command;
import org.wardline.events.Rule;
import org.wardline.events.Ward;
import org.wardline.files.CheckedInput;
import org.wardline.files.HospitalFolder;

class InitCommandTest {
  private static final LocalDate WEEK = LocalDate.of(2027, 1, 3);

  @TempDir Path folder;

  @Test
  void theWorkbooksHaveNoErrorsButTheirSamplesAreNotReadyToRun() {
    Command.succeed(here("init"), "--ward", "ICU", "--ward", "פנימית א");

    assertThat(Command.succeed(here("check")).out())
        .contains(
            "sample nurses in ICU, פנימית א.",
            "sample towns: Ash",
            "2 wards, 12 staff, 42 places to fill, 10 requests, 2 days of leave, 0 earlier shifts.")
        .doesNotContain("ready to run");
  }

  @Test
  void onlyTheWardsThatStillHaveSamplesAreNamed() {
    Command.succeed(here("example"), "--wards", 1);
    assertThat(Command.succeed(here("check")).out())
        .startsWith("The week from 2027-01-03 is ready to run.");

    Command.succeed(here("init"), "--ward", "ICU");
    assertThat(Command.succeed(here("check")).out())
        .contains("sample nurses in ICU.")
        .doesNotContain("ready to run", "towns");
  }

  @Test
  void aLaterWardIsOfferedTheHospitalsOwnTowns() throws IOException {
    Command.succeed(here("example"));
    Files.writeString(
        folder.resolve("towns.csv"),
        Files.readString(folder.resolve("towns.csv")) + "Zinnia,Ash,9\n");

    Command.succeed(here("init"), "--ward", "ICU");

    assertThat(HospitalFolder.read(folder, WEEK).input().wards())
        .extracting(Ward::getName)
        .contains("ICU", "W01");
    Path workbook = folder.resolve("wards/ICU/ward.xlsx");
    assertThat(part(workbook, "sharedStrings")).contains("Zinnia");
    assertThat(part(workbook, "worksheets/sheet2"))
        .contains("<dataValidation sqref=\"C4:C500\" type=\"list\"");
  }

  @Test
  void theNextCommandCanBePasted() {
    Path north = folder.resolve("St Ann's");
    String word = "'" + folder + "/St Ann'\\''s' --week";

    assertThat(Command.succeed("init", north).out()).contains("wardline check " + word);
    assertThat(Command.succeed("check", north).out()).contains("wardline run " + word);
    assertThat(Command.succeed("example", folder.resolve("a b")).out())
        .contains("wardline run '" + folder + "/a b' --week");
  }

  @Test
  void readyRulesReplaceTheSamplesAndComeWithACaution() throws IOException {
    assertThat(Command.refusal(here("init"), "--rules", "mars")).contains("eu, nights, weekends");
    assertThat(Command.succeed(here("init"), "--rules", "EU,nights", "--rules", "weekends").out())
        .contains("2003/88/EC", "no legal advice");

    CheckedInput checked = HospitalFolder.read(folder, WEEK);
    assertThat(checked.notices()).isEmpty();
    assertThat(checked.input().wards().get(0).getRules())
        .hasSize(8)
        .filteredOn(rule -> rule.getWeight() == null)
        .extracting(Rule::getValue)
        .containsExactly(816.0, 11.0, 35.0);
    assertThat(part(folder.resolve("hospital.xlsx"), "sharedStrings")).contains("no legal advice");
    assertThat(Command.succeed("init", "--help").out()).contains("2003/88/EC");
    assertThat(Command.refusal(here("init"), "--ward", "B", "--rules", "eu"))
        .contains("new hospital");
  }

  @Test
  void checkSuggestsTheSamePeriod() {
    Command.succeed(here("example"), "--wards", 1);

    assertThat(Command.succeed("check", folder, "--month", "2027-02", "--look-ahead", 3).out())
        .contains("February 2027 is ready", "--month 2027-02 --look-ahead 3");
    assertThat(Command.succeed(here("check"), "--days", 10).out())
        .contains("The 10 days from 2027-01-03 are ready", "--week 2027-01-03 --days 10");
    assertThat(Command.refusal("run", folder, "--out", folder.resolve("out")))
        .contains("--week", "--month");
  }

  @Test
  void neverOverwrites() throws IOException {
    Command.succeed(here("init"), "--ward", "ICU");
    Path own = Files.writeString(folder.resolve("wards/ICU/ward.xlsx"), "mine");

    Command.refusal(here("init"));
    Command.refusal(here("init"), "--ward", "New", "--ward", "icu");

    assertThat(own).hasContent("mine");
    assertThat(folder.resolve("wards/New")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"../up", "a/b", ".hidden", " "})
  void aWardsNameIsNoPath(String name) {
    Command.refusal(here("init"), "--ward", name);
    assertThat(folder).isEmptyDirectory();
  }

  private List<Object> here(String command) {
    return List.of(command, folder, "--week", WEEK);
  }
}
