package org.wardline.replay.folder;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.wardline.negotiation.Engine;
import org.wardline.planning.week.SettledWeek;
import org.wardline.reports.OutputFolder;
import org.wardline.reports.folder.FileTrees;
import org.wardline.reports.folder.Manifest;

/**
 * How an output folder differs from what its log gives. Files are named from the folder, in order.
 *
 * @param foreign those that the folder lists as Wardline's, but that this log does not give
 * @param tablesOnly whether an earlier release made the run, so that only the CSV files and
 *     summary.json were compared. The other files' looks change from release to release
 */
public record FolderCheck(
    List<Path> changed, List<Path> missing, List<Path> foreign, boolean tablesOnly) {
  private static final Path LOG = Path.of("events.avro");

  /** It writes the log's files in a temporary folder, and nothing in this one. */
  public static FolderCheck of(Path folder, SettledWeek week) throws IOException {
    Path scratch = Files.createTempDirectory("wardline-verify");
    try {
      Path fresh = scratch.resolve("files");
      OutputFolder.at(fresh).write(week);
      return compare(folder, fresh, !week.opening().getEngine().equals(Engine.VERSION));
    } finally {
      FileTrees.delete(scratch);
    }
  }

  /** False for a folder into which somebody has put just the log. */
  public static boolean isOutputFolder(Path folder) throws IOException {
    return !listed(folder).isEmpty()
        || Files.exists(folder.resolve("summary.json"))
        || Files.exists(folder.resolve("roster.csv"));
  }

  public boolean differs() {
    return !changed.isEmpty() || !missing.isEmpty() || !foreign.isEmpty();
  }

  private static FolderCheck compare(Path folder, Path fresh, boolean tablesOnly)
      throws IOException {
    Set<Path> listed = listed(folder);
    Set<Path> due = listed(fresh);
    Set<Path> all = new TreeSet<>(listed);
    all.addAll(due);
    List<Path> changed = new ArrayList<>();
    List<Path> missing = new ArrayList<>();
    List<Path> foreign = new ArrayList<>();
    for (Path name : all) {
      Path file = folder.resolve(name);
      boolean compared = !tablesOnly || EarlierTable.isTable(name);
      if (!Files.isRegularFile(file)) {
        // An earlier release did not write every file that this one does.
        if (due.contains(name) && (!tablesOnly || listed.contains(name))) {
          missing.add(name);
        }
      } else if (compared && !due.contains(name)) {
        foreign.add(name);
      } else if (compared && !agrees(file, fresh.resolve(name), tablesOnly)) {
        changed.add(name);
      }
    }
    return new FolderCheck(changed, missing, foreign, tablesOnly);
  }

  private static boolean agrees(Path file, Path due, boolean ofEarlierRelease) throws IOException {
    return Files.mismatch(file, due) < 0 || (ofEarlierRelease && EarlierTable.agrees(file, due));
  }

  /**
   * Without the log, whose bytes may differ while its records do not, and without the list itself.
   */
  private static Set<Path> listed(Path folder) throws IOException {
    Path root = folder.toAbsolutePath().normalize();
    return Manifest.paths(root).stream()
        .map(Path::normalize)
        .filter(it -> it.startsWith(root) && !Files.isDirectory(it))
        .map(root::relativize)
        .filter(it -> !it.equals(LOG) && !it.toString().startsWith("."))
        .collect(toSet());
  }
}
