package org.wardline.planning;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * Writes a file so that it is whole or as it was, even after a kill or a power cut. A file that is
 * replaced keeps its owner and its permissions, and a link keeps pointing to it.
 */
public final class AtomicFile {
  /** Writes all of a file's content. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Path draft) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, byte[] bytes) throws IOException {
    write(file, draft -> Files.write(draft, bytes));
  }

  /** The attributes apply only to a file that is not there yet. */
  public static void write(Path file, Content content, FileAttribute<?>... ifNew)
      throws IOException {
    Path target = target(file);
    Path draft = draftOf(target);
    try {
      Files.deleteIfExists(draft);
      if (Files.isRegularFile(target)) {
        Files.copy(target, draft, COPY_ATTRIBUTES).toFile().setWritable(true);
      } else {
        Files.createFile(draft, ifNew);
      }
      content.writeTo(draft);
      sync(draft);
      Files.move(draft, target, ATOMIC_MOVE);
      sync(target.resolveSibling(""));
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Fails if a write would fail for want of a folder or of rights. It changes nothing. */
  public static void probe(Path file) throws IOException {
    Files.delete(Files.write(draftOf(target(file)), new byte[0]));
  }

  /** What closes a new file to all but its owner, where the file system can do that. */
  public static FileAttribute<?>[] ownerOnly(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
        }
        : new FileAttribute<?>[0];
  }

  /** Returns when a file's content, or a folder's list of names, is on the disk. */
  public static void sync(Path path) throws IOException {
    // Windows flushes only a file that is open for writing.
    try (FileChannel channel = FileChannel.open(path, Files.isDirectory(path) ? READ : WRITE)) {
      channel.force(true);
    } catch (IOException e) {
      // Some file systems cannot sync a folder.
      if (!Files.isDirectory(path)) {
        throw e;
      }
    }
  }

  private static Path target(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
  }

  /** A hidden name, which a kill may leave behind. */
  private static Path draftOf(Path file) {
    String name = file.getFileName() + "." + ProcessHandle.current().pid() + ".part";
    return file.resolveSibling(name.startsWith(".") ? name : "." + name);
  }
}
