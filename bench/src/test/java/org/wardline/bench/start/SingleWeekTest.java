package org.wardline.bench.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SingleWeekTest {
  @Test
  void aSettingAfterTheFolderChangesOnlyACopy(@TempDir Path folder) throws IOException {
    String settings = "setting,value\nload_tolerance,3\ncurrency,EUR";
    Files.writeString(folder.resolve("settings.csv"), settings);
    Files.writeString(
        Files.createDirectories(folder.resolve("wards/A")).resolve("staff.csv"), "id");

    Path copy = SingleWeek.folder(folder + ":load_tolerance=0");

    assertThat(copy).hasFileName(folder.getFileName().toString());
    assertThat(Files.readAllLines(copy.resolve("settings.csv")))
        .containsExactly("setting,value", "currency,EUR", "load_tolerance,0");
    assertThat(copy.resolve("wards/A/staff.csv")).hasContent("id");
    assertThat(folder.resolve("settings.csv")).hasContent(settings);
    assertThat(SingleWeek.folder(folder.toString())).isEqualTo(folder);
  }
}
