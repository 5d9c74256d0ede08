package org.wardline.files.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.events.Town;
import org.wardline.files.HospitalFolder;
import org.wardline.negotiation.WeekInput;
import org.wardline.ward.roster.WardProblem;

class SyntheticHospitalTest {
  private static final LocalDate WEEK = LocalDate.of(2027, 1, 3);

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
  void theRepositorysExampleIsTheDefaultOne(@TempDir Path folder) {
    ExampleFolder.write(folder, 4, WEEK.toString());
    assertThat(HospitalFolder.read(Path.of("..", "..", "example"), WEEK).input())
        .isEqualTo(HospitalFolder.read(folder, WEEK).input());
  }

  @Test
  void linesGrowWithWards() {
    WeekInput week = SyntheticHospital.generate(540, WEEK);

    assertThat(week.wards()).hasSize(540);
    assertThat(week.hospital().getTowns().stream().map(Town::getLine).distinct()).hasSize(120);
  }
}
