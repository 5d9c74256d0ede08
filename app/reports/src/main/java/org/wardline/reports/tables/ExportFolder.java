package org.wardline.reports.tables;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wardline.planning.AtomicFile;
import org.wardline.planning.BadInputException;
import org.wardline.planning.export.CostExport;
import org.wardline.planning.export.ExportTarget;
import org.wardline.reports.folder.FileNames;
import org.wardline.reports.folder.FileTrees;
import org.wardline.reports.folder.WriteException;

/**
 * The folder from which a billing system takes its exports. A file is staged under a hidden name,
 * and delivered by a rename. So the billing system may move or delete each file that it has read.
 */
public record ExportFolder(Path path) implements ExportTarget {
  private static final String STAGED_END = ".part";

  public Path fileOf(String hospital, int number) {
    return path.resolve(String.format(Locale.ROOT, "%s-%06d.csv", fileName(hospital), number));
  }

  @Override
  public void stage(CostExport export, String attempt) {
    byte[] bytes = CostTables.of(export);
    Path file = fileOf(export.hospital(), export.number());
    try {
      if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), bytes)) {
        throw new BadInputException(
            "--out: %s is there already, with other rows. Move it away, or name another folder."
                .formatted(file));
      }
      Files.createDirectories(path);
      String staged = stagedStart(export.hospital()) + export.number() + "." + attempt;
      // An attempt that counts already must never be staged in part.
      AtomicFile.write(path.resolve(staged + STAGED_END), bytes);
    } catch (IOException | UncheckedIOException e) {
      throw WriteException.of(path, e);
    }
  }

  @Override
  public List<Integer> deliver(String hospital, List<String> attempts) {
    Pattern stagedName =
        Pattern.compile(
            Pattern.quote(stagedStart(hospital))
                + "([1-9]\\d{0,8})\\.(.+)"
                + Pattern.quote(STAGED_END));
    List<Integer> delivered = new ArrayList<>();
    try {
      for (Path entry : Files.exists(path) ? FileTrees.entries(path) : List.<Path>of()) {
        Matcher staged = stagedName.matcher(String.valueOf(entry.getFileName()));
        int number = staged.matches() ? Integer.parseInt(staged.group(1)) : Integer.MAX_VALUE;
        if (number > attempts.size()) {
          continue;
        }
        if (!staged.group(2).equals(attempts.get(number - 1))) {
          Files.deleteIfExists(entry);
        } else if (show(entry, fileOf(hospital, number))) {
          delivered.add(number);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw WriteException.of(path, e);
    }
    return delivered.stream().sorted().toList();
  }

  private boolean show(Path staged, Path file) throws IOException {
    try {
      Files.move(staged, file, ATOMIC_MOVE);
    } catch (NoSuchFileException anotherCommandWasFirst) {
      return false;
    }
    AtomicFile.sync(path);
    return true;
  }

  private static String stagedStart(String hospital) {
    return "." + fileName(hospital) + ".";
  }

  private static String fileName(String hospital) {
    return new FileNames(List.of(hospital)).of(hospital);
  }
}
