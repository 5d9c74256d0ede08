package org.wardline.reports.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class FileNamesTest {
  @Test
  void plainNamesStayAsTheyAre() {
    List<String> plain = List.of("ICU", "W01-02", "007", "07", "פנימית א", "حورة");
    assertThat(plain.stream().map(new FileNames(plain)::of)).containsExactlyElementsOf(plain);
  }

  @Test
  void otherNamesAreSafeAndDistinctOnAnyDisk() {
    List<String> names =
        List.of(
            "..",
            "../x",
            "a/b",
            "a\\b",
            "a:b",
            "a_b",
            "icu",
            "ICU",
            "CON",
            "nul.txt",
            "Com1",
            "",
            "x.",
            "x ",
            "-rf",
            "a\nb",
            "𠀀".repeat(200),
            "𠀀".repeat(201));
    List<String> files = names.stream().map(new FileNames(names)::of).toList();
    assertThat(files.stream().map(file -> file.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates()
        .doesNotContain("con", "com1")
        .allMatch(file -> file.matches("[\\p{L}\\d_~][\\p{L}\\d_~]*"))
        .allMatch(file -> file.getBytes(UTF_8).length < 200);
  }

  @Test
  void aNameKeepsItsFileWhenOthersComeAndGo() {
    assertThat(new FileNames(List.of("a:b", "a/b")).of("a/b"))
        .isEqualTo(new FileNames(List.of("a/b")).of("a/b"));
  }
}
