package org.wardline.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.cli.Command;
import org.wardline.events.Town;
import org.wardline.files.CheckedInput;
import org.wardline.files.HospitalFolder;
import org.wardline.files.forms.SyntheticHospital;
import org.wardline.negotiation.WeekInput;
import org.wardline.ward.roster.WardProblem;

class ExampleCommandTest {
  private static final LocalDate WEEK = LocalDate.of(2027, 1, 3);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 2027-01-03", "4, 2027-03-24", "60, 2027-01-03"})
  void filesAreReadAsTheGeneratedWeek(int wards, LocalDate week) {
    Command.succeed("example", folder, "--wards", wards, "--week", week);

    CheckedInput reading = HospitalFolder.read(folder, week);

    assertThat(reading.input()).isEqualTo(SyntheticHospital.generate(wards, week));
    assertThat(reading.notices()).isEmpty();
  }

  @Test
  void everyWardCanBeRosteredWithoutGaps() {
    WeekInput week = SyntheticHospital.generate(8, WEEK);

    assertThat(week.wards())
        .allSatisfy(
            ward -> {
              WardProblem problem = WardProblem.of(week.hospital(), ward);
              assertThat(problem.gaps(problem.ownBest(1, 0.1))).isEmpty();
            });
  }

  @Test
  void theRepositorysExampleIsTheDefaultOne() {
    assertThat(HospitalFolder.read(Path.of("..", "..", "example"), WEEK).input())
        .isEqualTo(SyntheticHospital.generate(4, WEEK));
  }

  @Test
  void linesGrowWithWards() {
    WeekInput week = SyntheticHospital.generate(540, WEEK);

    assertThat(week.wards()).hasSize(540);
    assertThat(week.hospital().getTowns().stream().map(Town::getLine).distinct()).hasSize(120);
  }

  @Test
  void leavesAUsersFilesAlone() throws IOException {
    Path own = Files.writeString(folder.resolve("towns.csv"), "mine");

    assertThat(Command.refusal("example", folder)).contains("Name a new or empty folder");
    assertThat(folder.toFile().list()).containsExactly("towns.csv");
    assertThat(own).hasContent("mine");
  }
}
