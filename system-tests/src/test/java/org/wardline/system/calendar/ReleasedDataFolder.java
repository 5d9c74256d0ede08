package org.wardline.system.calendar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A data folder that format version 2 left behind. It has the week from 4 January with a repair for
 * Ann's absence, the week from 11 January, and a week from 13 January that overlaps that one. Each
 * week has a Monday morning and a Sunday night, whose rides cost 60 each.
 */
public final class ReleasedDataFolder {
  private ReleasedDataFolder() {}

  /** Returns the data folder. The files of its hospital, North, are beside it in "north". */
  public static Path unzipTo(Path folder) throws IOException {
    try (ZipFile zip = new ZipFile("src/test/resources/released/2/data-folder.zip")) {
      for (ZipEntry entry : zip.stream().filter(it -> !it.isDirectory()).toList()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    return folder.resolve("data");
  }
}
