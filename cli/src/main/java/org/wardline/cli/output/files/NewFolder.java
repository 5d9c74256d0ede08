package org.wardline.cli.output.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/** A folder that is being filled, out of sight. Several threads may add to it at once. */
public final class NewFolder {
  private final Path root;
  private final Set<String> names = new ConcurrentSkipListSet<>();

  /** Writes one file at the path that it is given. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  NewFolder(Path root) {
    this.root = root;
  }

  /** The name is relative, with slashes between its parts. */
  public void add(String name, byte[] bytes) {
    add(name, file -> Files.write(file, bytes, CREATE_NEW));
  }

  public void add(String name, Content content) {
    Path file = root.resolve(name).normalize();
    if (!file.startsWith(root) || !names.add(name)) {
      throw new IllegalArgumentException(name + " is outside the folder, or is in it already");
    }
    Path parent = file.resolveSibling("");
    try {
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      content.writeTo(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** In alphabetical order. */
  Set<String> names() {
    return names;
  }
}
