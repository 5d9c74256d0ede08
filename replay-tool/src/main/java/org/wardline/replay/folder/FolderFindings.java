package org.wardline.replay.folder;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wardline.negotiation.Engine;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Shell;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.reports.folder.WriteException;

/** Tells how the files of an output folder differ from its log's. */
public final class FolderFindings {
  private static final int MOST_NAMED = 20;

  private final String name;
  private final boolean strict;

  public FolderFindings(String name, boolean strict) {
    this.name = name;
    this.strict = strict;
    if (strict && !new File(name).isDirectory()) {
      throw new BadInputException(
          "--strict compares an output folder with its log, and "
              + name
              + " is no folder. Name the folder.");
    }
  }

  /** Returns false if a file differs, or if the files could not be compared. */
  public boolean tell(SettledWeek week, Consumer<String> findings) {
    try {
      if (strict || (new File(name).isDirectory() && FolderCheck.isOutputFolder(Path.of(name)))) {
        FolderCheck check = FolderCheck.of(Path.of(name), week);
        rows(check, week).forEach(findings);
        return !check.differs();
      }
      return true;
    } catch (IOException | InvalidPathException | WriteException | BadInputException e) {
      findings.accept(
          "The files in %s could not be compared with the log (%s). Check that they can be read, and that the temporary folder has room."
              .formatted(name, e.getMessage()));
      return false;
    }
  }

  private List<String> rows(FolderCheck check, SettledWeek week) {
    List<String> rows = new ArrayList<>();
    if (check.tablesOnly()) {
      rows.add(
          "An earlier release made this run, so its pages, workbooks and calendars are not compared.");
    }
    if (!check.differs()) {
      rows.add(
          "The %s in %s are the log's."
              .formatted(check.tablesOnly() ? "CSV files and summary.json" : "files", name));
      return rows;
    }
    rows.add("These files in " + name + " differ from the log's:");
    rows.addAll(named("changed", check.changed()));
    rows.addAll(named("missing", check.missing()));
    rows.addAll(named("not from this log", check.foreign()));
    if (check.changed().stream()
        .anyMatch(it -> it.endsWith("roster.xlsx") || it.endsWith("roster.csv"))) {
      rows.add(
          "An edited roster has no effect until you hand it in: wardline replan "
              + Shell.word(name)
              + " --roster FILE --out DIR");
    }
    if (Engine.canRepeat(week.opening().getEngine())) {
      rows.add(
          "To get the log's own files: wardline replay rerun " + Shell.word(name) + " --out DIR");
    } else {
      rows.add(
          "To get the log's own files, use `wardline replay rerun` of the release that made the run.");
    }
    return rows;
  }

  private static List<String> named(String how, List<Path> files) {
    List<String> rows = new ArrayList<>();
    files.stream().limit(MOST_NAMED).forEach(file -> rows.add("  " + how + ": " + file));
    if (files.size() > MOST_NAMED) {
      rows.add("  " + how + ": " + Words.count(files.size() - MOST_NAMED, "more file"));
    }
    return rows;
  }
}
