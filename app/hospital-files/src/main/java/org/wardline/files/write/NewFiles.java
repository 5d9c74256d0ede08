package org.wardline.files.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.Stream;
import org.wardline.planning.BadInputException;

/** Writes files that did not exist: all of them, or none. */
public final class NewFiles {
  private NewFiles() {}

  /** Whether the folder is absent or holds only hidden files. */
  public static boolean isVacant(Path folder) {
    if (!Files.exists(folder)) {
      return true;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.allMatch(entry -> entry.getFileName().toString().startsWith("."));
    } catch (IOException notAFolder) {
      return false;
    }
  }

  public static void write(Map<Path, byte[]> files) {
    Deque<Path> made = new ArrayDeque<>();
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      Path path = file.getKey().toAbsolutePath().normalize();
      try {
        makeParents(path, made);
        made.push(Files.createFile(path));
        Files.write(path, file.getValue());
      } catch (IOException failure) {
        made.forEach(undone -> undone.toFile().delete());
        throw new BadInputException(
            file.getKey() + " cannot be written. Choose a new folder where you may write.");
      }
    }
  }

  private static void makeParents(Path path, Deque<Path> made) throws IOException {
    Path parent = path.getParent();
    if (parent != null && !Files.exists(parent)) {
      makeParents(parent, made);
      made.push(Files.createDirectory(parent));
    }
  }
}
