package org.wardline.cli.output.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;

/** Operations on a folder with all that is in it. None follows a link. */
final class Trees {
  /** A disk commits the syncs that wait together in one go. */
  private static final int SYNCS_AT_ONCE = 16;

  private Trees() {}

  static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      for (Path entry : entries(path)) {
        delete(entry);
      }
    }
    Files.deleteIfExists(path);
  }

  static void syncAll(Path folder) throws IOException {
    ForkJoinPool pool = new ForkJoinPool(SYNCS_AT_ONCE);
    try (Stream<Path> walk = Files.walk(folder)) {
      List<Path> paths = walk.toList();
      pool.submit(() -> paths.parallelStream().forEach(Trees::sync)).join();
    } finally {
      pool.shutdown();
    }
  }

  static void sync(Path path) {
    try (FileChannel channel = FileChannel.open(path)) {
      channel.force(true);
    } catch (IOException e) {
      // Some file systems cannot sync a folder.
      if (!Files.isDirectory(path)) {
        throw new UncheckedIOException(e);
      }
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
