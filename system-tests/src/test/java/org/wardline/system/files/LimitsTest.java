package org.wardline.system.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.files.SampleFolder.WEEK;
import static org.wardline.files.SampleFolder.type;
import static org.wardline.files.SampleFolder.workbook;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.cli.Wardline;
import org.wardline.files.Archives;
import org.wardline.files.SampleFolder;

class LimitsTest {
  @Test
  void everyLimitRefusesUnderASmallHeap(@TempDir Path temporary) throws Exception {
    SampleFolder folder = new SampleFolder(temporary);
    Path plain =
        folder
            .write(".plain", workbook(book -> type(book.newWorksheet("staff"), "id")))
            .path
            .resolve(".plain");
    String mergeAll = "</sheetData><mergeCells><mergeCell ref=\"A1:XFD1048576\"/></mergeCells>";
    folder
        .write("wards/file/staff.csv", new byte[9 << 20])
        .write("wards/rows/staff.csv", "a\n".repeat(3_000_000))
        .write("wards/columns/staff.csv", "a,".repeat(3_000_000))
        .write("wards/cells/staff.csv", ("a,".repeat(900) + "\n").repeat(4_000))
        .write("wards/cell/staff.csv", "a".repeat(100_000))
        .write(
            "wards/staff/staff.csv",
            "id,town,tasks\n"
                + IntStream.range(0, 1_001)
                    .mapToObj(i -> i + ",,a\n")
                    .collect(Collectors.joining()))
        .write(
            "wards/unpacked.xlsx",
            Archives.edited(
                plain,
                xml ->
                    xml.replace(
                        "<sheetData>",
                        "<sheetData>" + " ".repeat(xml.contains("<sheetData>") ? 40 << 20 : 0))))
        .write(
            "wards/merged.xlsx",
            Archives.edited(plain, xml -> xml.replace("</sheetData>", mergeAll)));

    Process check =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Wardline.class.getName(),
                "check",
                folder.path.toString(),
                "--week",
                WEEK.toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(check.getInputStream().readAllBytes(), UTF_8);

    assertThat(said)
        .contains(
            "wards/file/staff.csv: This is past the limit of 8 MB",
            "wards/rows/staff.csv: This is past the limit of 50000 rows",
            "wards/columns/staff.csv: This is past the limit of 1000 columns",
            "wards/cells/staff.csv: This is past the limit of 300000 cells in a file. Remove what this period does not need. Likewise in 1 more place: wards/merged.xlsx.",
            "wards/cell/staff.csv: This is past the limit of 32767 characters",
            "wards/staff/staff.csv, row 1002: The staff table may have at most 1000 rows",
            "wards/unpacked.xlsx: This is past the limit of 32 MB");
    assertThat(check.waitFor()).isEqualTo(2);
  }
}
