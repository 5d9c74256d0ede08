package org.wardline.reports.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.wardline.planning.BadInputException;

/**
 * A folder of results that appears whole or not at all, through a kill or a full disk too. It
 * replaces earlier results of its kind, and keeps whatever else a user put among them.
 */
public final class WholeFolder {
  private final Path typed;
  private final Path target;
  private final String kind;

  private WholeFolder(Path typed, Path target, String kind) {
    this.typed = typed;
    this.target = target;
    this.kind = kind;
  }

  /**
   * Checks the path before any long work starts, and clears up after a killed attempt.
   *
   * @param kind what the folder holds, such as "a week's results"; it is stored, so never reword it
   * @throws BadInputException if the folder could not be written, or is not Wardline's to replace
   */
  public static WholeFolder at(Path path, String kind) {
    try {
      WholeFolder folder = new WholeFolder(path, withoutLinks(path.toAbsolutePath()), kind);
      folder.check();
      return folder;
    } catch (IOException e) {
      throw refusal(path, "cannot be used: " + WriteException.reason(e) + ". Name another folder.");
    }
  }

  /** When this returns, the files are on disk. If it throws, earlier results are as they were. */
  public void write(Consumer<NewFolder> filling) {
    try (FolderSwap swap = FolderSwap.open(target)) {
      Path stage = swap.stage();
      NewFolder files = new NewFolder(stage);
      try {
        filling.accept(files);
        Manifest.write(stage, kind, files.finish());
      } finally {
        files.stop();
      }
      swap.commit();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new WriteException("Interrupted while writing " + typed + ".", e);
    } catch (IOException | UncheckedIOException e) {
      throw WriteException.of(typed, e);
    }
  }

  private void check() throws IOException {
    if (Files.exists(FolderSwap.workFolder(target))) {
      FolderSwap.open(target).close();
    }
    Path nearest = nearestExisting(target);
    if (!Files.isDirectory(nearest)) {
      String what = nearest.equals(target) ? "is a file" : "lies under the file " + nearest;
      throw refusal(typed, what + ". Name a folder.");
    }
    if (!Files.isWritable(nearest)) {
      throw refusal(typed, "cannot be written by this user. Name another folder.");
    }
    if (nearest.equals(target)) {
      checkReplaceable();
    } else {
      // Permissions alone say nothing of a read-only or virtual file system.
      Files.delete(Files.createTempDirectory(nearest, ".wardline"));
    }
  }

  private void checkReplaceable() throws IOException {
    String inside = " Name a new folder, such as " + typed.resolve("results") + ".";
    if (!FileTrees.entries(target).isEmpty() && !Manifest.marks(target, kind)) {
      throw refusal(typed, "holds other files than " + kind + " from Wardline." + inside);
    }
    if (Path.of("").toRealPath().startsWith(target)) {
      throw refusal(typed, "is replaced whole, so it cannot hold the current folder." + inside);
    }
    Path parent = target.resolveSibling("");
    if (!Files.isWritable(parent)
        || !Files.getFileStore(parent).equals(Files.getFileStore(target))) {
      throw refusal(
          typed,
          "cannot be replaced whole: it is a mount point, or its parent is read-only." + inside);
    }
  }

  private static Path withoutLinks(Path path) throws IOException {
    Path nearest = nearestExisting(path);
    Path real;
    try {
      real = nearest.toRealPath();
    } catch (NoSuchFileException danglingLink) {
      real = withoutLinks(nearest.resolveSibling(Files.readSymbolicLink(nearest)));
    }
    return real.resolve(nearest.relativize(path)).normalize();
  }

  private static Path nearestExisting(Path path) {
    Path parent = path.getParent();
    return parent == null || Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        ? path
        : nearestExisting(parent);
  }

  private static BadInputException refusal(Path path, String why) {
    return new BadInputException("--out: " + path + " " + why);
  }
}
