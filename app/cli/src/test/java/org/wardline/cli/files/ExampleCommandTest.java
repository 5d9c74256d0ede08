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
import org.wardline.events.EvenLoad;
import org.wardline.events.Ward;
import org.wardline.files.CheckedInput;
import org.wardline.files.HospitalFolder;
import org.wardline.files.example.SyntheticHospital;

class ExampleCommandTest {

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"1, 2027-01-03", "4, 2027-03-24", "60, 2027-01-03"})
  void filesAreReadAsTheGeneratedWeek(int wards, LocalDate week) {
    Command.succeed("example", folder, "--wards", wards, "--week", week);

    CheckedInput checked = HospitalFolder.read(folder, week);

    assertThat(checked.input())
        .isEqualTo(
            SyntheticHospital.generate(wards, week)
                .withEachWard(
                    ward ->
                        Ward.newBuilder(ward)
                            .setEvenLoad(EvenLoad.newBuilder().setTolerance(1).build())
                            .build()));
    assertThat(checked.notices()).isEmpty();
  }

  @Test
  void leavesAUsersFilesAlone() throws IOException {
    Path own = Files.writeString(folder.resolve("towns.csv"), "mine");

    assertThat(Command.refusal("example", folder)).contains("Name a new or empty folder");
    assertThat(folder.toFile().list()).containsExactly("towns.csv");
    assertThat(own).hasContent("mine");
  }
}
