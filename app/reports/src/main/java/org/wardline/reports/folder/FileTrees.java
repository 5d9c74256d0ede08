package org.wardline.reports.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wardline.planning.AtomicFile;

/** Operations on a folder with all that is in it. None follows a link. */
public final class FileTrees {
  /** A disk commits the requests that wait together in one go. */
  private static final int AT_ONCE = 16;

  private FileTrees() {}

  public static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  public static void delete(Path folder) throws IOException {
    if (Files.exists(folder, NOFOLLOW_LINKS)) {
      List<Path> paths = walk(folder);
      // Any file that stays makes the second pass fail, with the reason.
      inBulk(paths, path -> path.toFile().delete());
      for (int i = paths.size() - 1; i >= 0; i--) {
        Files.deleteIfExists(paths.get(i));
      }
    }
  }

  static void syncAll(Path folder) throws IOException {
    inBulk(walk(folder), FileTrees::sync);
  }

  private static List<Path> walk(Path folder) throws IOException {
    try (Stream<Path> walk = Files.walk(folder)) {
      return walk.toList();
    }
  }

  private static void inBulk(List<Path> paths, Consumer<Path> action) {
    ForkJoinPool pool = new ForkJoinPool(AT_ONCE);
    try {
      pool.submit(() -> paths.parallelStream().forEach(action)).join();
    } finally {
      pool.shutdown();
    }
  }

  private static void sync(Path path) {
    try {
      AtomicFile.sync(path);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** So that a folder which its owner has closed to others, or shared with a group, stays so. */
  static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null) {
      PosixFileAttributes earlier = Files.readAttributes(from, PosixFileAttributes.class);
      try {
        view.setGroup(earlier.group());
      } catch (IOException notOurGroup) {
        // Only a member may give a folder to a group. It keeps the writer's own.
      }
      Files.setAttribute(to, "unix:mode", Files.getAttribute(from, "unix:mode"));
    }
  }
}
