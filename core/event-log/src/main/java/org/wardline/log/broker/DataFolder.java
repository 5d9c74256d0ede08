package org.wardline.log.broker;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.wardline.log.LogException;

/** The embedded broker's storage, locked for this process and closed to other users. */
final class DataFolder implements AutoCloseable {
  private static final long MEGABYTE = 1 << 20;
  private static final long ROOM_FOR_A_RUN = 64 * MEGABYTE;

  private final Path root;
  private final FileChannel lock;

  private DataFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  static DataFolder open(Path folder) {
    Path root = folder.toAbsolutePath().normalize();
    if (root.toString().contains(",")) {
      throw new LogException(
          "Kafka cannot store in " + root + ". Give --data a path with no comma.");
    }
    try {
      Files.createDirectories(root);
      try (Stream<Path> files = Files.list(root)) {
        // A folder that holds other things keeps its mode; the log inside it is still private.
        if (files.findAny().isEmpty()) {
          makePrivate(root);
        }
      }
      if (freeSpace(root) < ROOM_FOR_A_RUN) {
        throw new LogException(diskFull(root));
      }
      return new DataFolder(root, lock(root));
    } catch (IOException e) {
      throw new LogException(
          "Cannot use the data folder " + root + " (" + e + "). Give --data a folder that you own.",
          e);
    }
  }

  /** Where Kafka's files are, once they are whole. */
  static Path logIn(Path folder) {
    return folder.resolve("kafka");
  }

  Path log() {
    return logIn(root);
  }

  static void makePrivate(Path folder) throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
  }

  /** Why the broker may have stopped, for an operator who sees nothing else. */
  String likelyFault() {
    return freeSpace(root) < ROOM_FOR_A_RUN
        ? diskFull(root)
        : "The embedded broker cannot work in " + root + ". Check the disk and run again.";
  }

  private static long freeSpace(Path root) {
    return root.toFile().getUsableSpace();
  }

  private static String diskFull(Path root) {
    return "The disk of %s is full: %d MB are free, and a run needs %d. Make room and run again."
        .formatted(root, freeSpace(root) / MEGABYTE, ROOM_FOR_A_RUN / MEGABYTE);
  }

  // The system releases the lock when its process dies, so a crash leaves nothing to clean up.
  private static FileChannel lock(Path root) throws IOException {
    FileChannel channel = FileChannel.open(root.resolve("lock"), CREATE, WRITE);
    try {
      if (channel.tryLock() != null) {
        return channel;
      }
    } catch (OverlappingFileLockException e) {
      // This process holds it, which is as much in use as any other.
    }
    channel.close();
    throw new LogException(
        "The data folder "
            + root
            + " is in use by another Wardline. Wait for it, or give another --data.");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
