package org.wardline.reports.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.wardline.planning.AtomicFile;
import org.wardline.planning.BadInputException;

/** One file of results that appears whole or not at all. */
public final class WholeFile {
  private final Path path;

  private WholeFile(Path path) {
    this.path = path;
  }

  /** Checks the path before any long work starts. */
  public static WholeFile at(Path path) {
    return at(path, Optional.empty());
  }

  /** The same, for results that must not replace the file that they come from. */
  public static WholeFile at(Path path, Path input) {
    return at(path, Optional.of(input));
  }

  private static WholeFile at(Path path, Optional<Path> input) {
    WholeFile file = new WholeFile(path);
    try {
      if (Files.exists(path)
          && (!Files.isRegularFile(path)
              || (input.isPresent() && Files.isSameFile(path, input.get())))) {
        throw file.cannotWrite();
      }
      AtomicFile.probe(path);
    } catch (IOException e) {
      throw file.cannotWrite();
    }
    return file;
  }

  public void write(byte[] bytes) {
    try {
      AtomicFile.write(path, bytes);
    } catch (IOException e) {

      throw cannotWrite();
    }
  }

  private BadInputException cannotWrite() {
    return new BadInputException(
        path + " cannot be written. Name a new file in a folder that exists and is writable.");
  }
}
