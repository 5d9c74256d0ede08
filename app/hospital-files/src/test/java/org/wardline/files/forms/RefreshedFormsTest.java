package org.wardline.files.forms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.files.SampleFolder;

class RefreshedFormsTest {
  private static final String CHOICES = "xl/worksheets/sheet1.xml";
  private static final String STAFF = "xl/worksheets/sheet2.xml";

  private SampleFolder hospital;
  private Path icu;

  @BeforeEach
  void addAWardAndThenChangeTheHospital(@TempDir Path temp) {
    hospital = new SampleFolder(temp);
    icu = addWard("ICU");
    hospital
        .write(
            "towns.csv", "town,line,minutes\nBath & <Wells>,North,40\nערד,North,20\nYork,North,9")
        .write(
            "shifts.csv",
            "shift,start,end,transport\nDay,07:00,19:00,never\nNight,19:00,07:00,never");
  }

  private Path addWard(String name) {
    return NewForms.write(hospital.path, List.of(name), "2027-01-03", List.of(), Optional.empty())
        .files()
        .get(0);
  }

  @Test
  void theDropDownsBecomeThoseOfANewForm() throws IOException {
    assertThat(RefreshedForms.in(hospital.path)).isEqualTo(new RefreshedForms(List.of(icu), 0));

    Path fresh = addWard("New");
    assertThat(choices(icu))
        .isEqualTo(choices(fresh))
        .contains(List.of("Bath & <Wells>", "York", "ערד"));
    assertThat(dropDowns(icu)).isEqualTo(dropDowns(fresh)).anyMatch(it -> it.contains("$B$1:$B$3"));
    assertThat(RefreshedForms.in(hospital.path)).isEqualTo(new RefreshedForms(List.of(), 2));
  }

  @Test
  void allElseStaysByteForByte() throws IOException {
    String asExcelSavesIt =
        "<extLst><x14:formula1 xmlns:x14='a' xmlns:xm='b'><xm:f>lists!$B$1:$B$%s</xm:f></x14:formula1></extLst>";
    change(
        STAFF,
        xml -> xml.replace("</worksheet>", asExcelSavesIt.formatted(2) + "<!--é--></worksheet>"));
    change("xl/comments1.xml", none -> "<comments>lists!$B$1:$B$2</comments>");
    Map<String, String> before = parts(icu);

    RefreshedForms.in(hospital.path);

    Map<String, String> after = parts(icu);
    assertThat(after.get(STAFF)).contains(asExcelSavesIt.formatted(3));
    for (Map<String, String> parts : List.of(before, after)) {
      parts.remove(CHOICES);
      parts.replaceAll((name, xml) -> xml.replaceAll("\\d+</(formula1|xm:f)>", ""));
    }
    assertThat(after).isEqualTo(before);
  }

  @Test
  void aWardIsOfferedItsOwnShiftsToo() throws IOException {
    change("xl/workbook.xml", xml -> xml.replace("\"shifts\"", "\"notes\""));
    hospital.write("wards/ICU/shifts.csv", "shift,start,end,transport\nTwilight,18:00,02:00,never");

    RefreshedForms.in(hospital.path);

    assertThat(choices(icu).get(0)).containsExactly("Day", "Night", "Twilight");
  }

  @Test
  void anOpenWorkbookIsLeftAlone() throws IOException {
    byte[] before = Files.readAllBytes(icu);
    hospital.write("wards/ICU/~$ward.xlsx", "");

    assertThatThrownBy(() -> RefreshedForms.in(hospital.path)).hasMessageContaining("Close it");
    assertThat(icu).hasBinaryContent(before);
  }

  private void change(String part, UnaryOperator<String> edit) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(icu)) {
      Path file = zip.getPath(part);
      Files.writeString(file, edit.apply(Files.exists(file) ? Files.readString(file) : ""));
    }
  }

  private static List<List<String>> choices(Path workbook) throws IOException {
    return ChoicesSheet.in(workbook).orElseThrow().columns();
  }

  private static List<String> dropDowns(Path workbook) throws IOException {
    return parts(workbook).values().stream()
        .filter(xml -> xml.contains("<dataValidations"))
        .map(
            xml -> xml.substring(xml.indexOf("<dataValidations"), xml.indexOf("</dataValidations")))
        .toList();
  }

  private static Map<String, String> parts(Path workbook) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return parts;
  }
}
