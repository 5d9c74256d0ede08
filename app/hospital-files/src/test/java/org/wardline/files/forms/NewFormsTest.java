package org.wardline.files.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.files.CheckedInput;
import org.wardline.files.HospitalFolder;
import org.wardline.files.sheet.WorkbookFile;

class NewFormsTest {
  @ParameterizedTest
  @ValueSource(strings = {"St Ann's", "007", "=1+1"})
  void aHospitalKeepsItsNameWhenItsFolderIsRenamed(String name, @TempDir Path temp)
      throws IOException {
    NewForms forms =
        NewForms.write(temp.resolve(name), List.of(), "2027-01-03", List.of(), Optional.empty());
    Path renamed = Files.move(temp.resolve(name), temp.resolve("renamed"));

    CheckedInput checked = HospitalFolder.read(renamed, forms.firstDay());

    assertThat(checked.input().hospital().getName()).isEqualTo(name);
    assertThat(checked.isNamed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"staff, P4", "settings, B14"})
  void aPhoneNumberAndACostCentreAreTextSoThatTheyKeepTheirZeros(
      String tab, String cell, @TempDir Path temp) throws IOException {
    Path ward =
        NewForms.write(temp, List.of(), "2027-01-03", List.of(), Optional.empty()).files().get(1);
    String part = WorkbookFile.partsOfTabs(ward).get(tab);
    try (FileSystem zip = FileSystems.newFileSystem(ward)) {
      String styles = Files.readString(zip.getPath("xl/styles.xml"));
      String style =
          found("<c r=\"" + cell + "\" s=\"(\\d+)", Files.readString(zip.getPath(part))).get(0);
      List<String> formats =
          found("<xf numFmtId=\"(\\d+)", styles.substring(styles.indexOf("<cellXfs")));
      assertThat(styles)
          .contains(
              "numFmtId=\"%s\" formatCode=\"@\"".formatted(formats.get(Integer.parseInt(style))));
    }
  }

  private static List<String> found(String pattern, String xml) {
    return Pattern.compile(pattern).matcher(xml).results().map(it -> it.group(1)).toList();
  }
}
