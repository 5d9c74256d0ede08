package org.wardline.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Looks into what a command wrote. */
public final class Outputs {
  private Outputs() {}

  /** Relative to the folder, in alphabetical order. */
  public static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      return walk.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  public static void assertSameFiles(Path folder, Path other) throws IOException {
    List<String> files = filesIn(folder);
    assertThat(filesIn(other)).isNotEmpty().isEqualTo(files);
    for (String file : files) {
      assertThat(other.resolve(file)).hasSameBinaryContentAs(folder.resolve(file));
    }
  }

  /** The XML of a part such as sharedStrings or worksheets/sheet1. */
  public static String part(Path workbook, String name) throws IOException {
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry("xl/" + name + ".xml")).readAllBytes(), UTF_8);
    }
  }
}
