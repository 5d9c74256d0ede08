package org.wardline.reports.folder;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wardline.planning.BadInputException;

/** One file of results that appears whole or not at all. */
public final class WholeFile {
  private final Path path;
  private final Path hidden;

  private WholeFile(Path path) {
    this.path = path;
    this.hidden =
        path.resolveSibling("." + path.getFileName() + "." + ProcessHandle.current().pid());
  }

  /**
   * Checks the path before any long work starts.
   *
   * @param input the file that the results come from, which they must not replace
   */
  public static WholeFile at(Path path, Path input) {
    WholeFile file = new WholeFile(path);
    try {
      if (Files.exists(path) && (!Files.isRegularFile(path) || Files.isSameFile(path, input))) {
        throw file.cannotWrite();
      }
      Files.delete(Files.write(file.hidden, new byte[0]));
    } catch (IOException e) {
      throw file.cannotWrite();
    }
    return file;
  }

  public void write(byte[] bytes) {
    try {
      Files.move(Files.write(hidden, bytes), path, ATOMIC_MOVE);
    } catch (IOException e) {
      hidden.toFile().delete();
      throw cannotWrite();
    }
  }

  private BadInputException cannotWrite() {
    return new BadInputException(
        path + " cannot be written. Name a new file in a folder that exists and is writable.");
  }
}
