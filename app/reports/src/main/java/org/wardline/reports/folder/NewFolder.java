package org.wardline.reports.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * A folder that is being filled, out of sight. Its files are made on every core, so content must be
 * safe to make on another thread. A name is relative, with slashes between its parts.
 */
public final class NewFolder {
  private final Path root;
  private final Set<String> names = new TreeSet<>();
  private final List<Future<?>> writes = new ArrayList<>();
  private final ExecutorService writers =
      Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());

  /** Writes one file at the path that it is given. */
  public interface Content {
    void writeTo(Path file) throws IOException;
  }

  NewFolder(Path root) {
    this.root = root;
  }

  public void add(String name, byte[] bytes) {
    add(name, () -> bytes);
  }

  public void add(String name, Supplier<byte[]> bytes) {
    add(name, file -> Files.write(file, bytes.get()));
  }

  public void add(String name, Content content) {
    Path file = root.resolve(name).normalize();
    if (!file.startsWith(root) || !names.add(name)) {
      throw new IllegalArgumentException(name + " is outside the folder, or is in it already");
    }
    writes.add(
        writers.submit(
            () -> {
              Path parent = file.resolveSibling("");
              if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
              }
              content.writeTo(file);
              return null;
            }));
  }

  /** Waits until every file is written, and returns their names in alphabetical order. */
  Set<String> finish() throws IOException, InterruptedException {
    try {
      for (Future<?> write : writes) {
        write.get();
      }
      return names;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new IllegalStateException("A file could not be made", e);
    }
  }

  /** Nothing writes to the folder once this has returned, so it can be deleted. */
  void stop() throws InterruptedException {
    writers.shutdownNow();
    writers.awaitTermination(1, TimeUnit.MINUTES);
  }
}
