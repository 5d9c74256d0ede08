package org.wardline.reports.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The hidden list of what Wardline wrote in a folder. Whatever is not on it is the user's. */
public final class Manifest {
  private static final String NAME = ".wardline-files";

  private Manifest() {}

  static void write(Path folder, String kind, Collection<String> names) throws IOException {
    Files.writeString(folder.resolve(NAME), heading(kind) + "\n" + String.join("\n", names) + "\n");
  }

  static boolean marks(Path folder, String kind) throws IOException {
    return rows(folder).stream().limit(1).anyMatch(heading(kind)::equals);
  }

  /** Wardline's files, and the folders that lead to them, under {@code folder}. */
  public static Set<Path> paths(Path folder) throws IOException {
    Set<Path> paths = new HashSet<>();
    paths.add(folder.resolve(NAME));
    for (String name : rows(folder).stream().skip(1).toList()) {
      for (Path path = Path.of(name); path != null; path = path.getParent()) {
        paths.add(folder.resolve(path));
      }
    }
    return paths;
  }

  private static List<String> rows(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    return Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
  }

  private static String heading(String kind) {
    return "Wardline wrote these files, and replaces them: " + kind;
  }
}
