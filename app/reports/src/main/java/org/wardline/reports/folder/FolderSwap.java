package org.wardline.reports.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.wardline.planning.AtomicFile;

/**
 * Puts a new folder in place of an old one, through a hidden work folder beside them.
 *
 * <pre>
 * 1. work/new is filled and synced
 * 2. the target becomes work/old
 * 3. work/new becomes the target
 * 4. the user's own files move from work/old to the target
 * 5. work/old becomes work/spent, and is deleted
 * </pre>
 *
 * Opening and closing both finish what was left at any step, so a kill loses nothing.
 */
final class FolderSwap implements AutoCloseable {
  private final Path target;
  private final Path work;
  private final FileChannel lock;

  private FolderSwap(Path target, Path work, FileChannel lock) {
    this.target = target;
    this.work = work;
    this.lock = lock;
  }

  static Path workFolder(Path target) {
    return target.resolveSibling("." + target.getFileName() + ".wardline");
  }

  static FolderSwap open(Path target) throws IOException {
    Path work = Files.createDirectories(workFolder(target));
    FileChannel lock = FileChannel.open(work.resolve("lock"), CREATE, WRITE);
    try {
      if (!acquire(lock) || !Files.exists(work.resolve("lock"))) {
        throw new IOException("another command is writing there");
      }
      FolderSwap swap = new FolderSwap(target, work, lock);
      swap.tidy();
      return swap;
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  private static boolean acquire(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  /** The empty folder to fill. */
  Path stage() throws IOException {
    Path fresh = Files.createDirectory(work.resolve("new"));
    if (Files.exists(target)) {
      FileTrees.copyAccess(target, fresh);
    }
    return fresh;
  }

  void commit() throws IOException {
    FileTrees.syncAll(work.resolve("new"));
    if (Files.isDirectory(target)) {
      Files.move(target, work.resolve("old"), ATOMIC_MOVE);
    }
    Files.move(work.resolve("new"), target, ATOMIC_MOVE);
    AtomicFile.sync(target.resolveSibling(""));
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      tidy();
      FileTrees.delete(work);
    }
  }

  private void tidy() throws IOException {
    Path old = work.resolve("old");
    FileTrees.delete(work.resolve("spent"));
    if (Files.exists(old) && !Files.exists(target)) {
      Files.move(old, target, ATOMIC_MOVE);
    } else if (Files.exists(old)) {
      rescue(old, target, Manifest.paths(old));
      // Half deleted, it could lose its manifest, and its files would pass for the user's.
      Files.move(old, work.resolve("spent"), ATOMIC_MOVE);
      FileTrees.delete(work.resolve("spent"));
    }
    FileTrees.delete(work.resolve("new"));
  }

  private static void rescue(Path from, Path to, Set<Path> ours) throws IOException {
    for (Path entry : FileTrees.entries(from)) {
      Path destination = to.resolve(entry.getFileName());
      if (!ours.contains(entry)) {
        Files.createDirectories(to);
        Files.move(entry, vacant(destination), ATOMIC_MOVE);
        AtomicFile.sync(to);
      } else if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
        rescue(entry, destination, ours);
      }
    }
  }

  private static Path vacant(Path destination) {
    return Files.exists(destination, NOFOLLOW_LINKS)
        ? vacant(destination.resolveSibling("kept-" + destination.getFileName()))
        : destination;
  }
}
