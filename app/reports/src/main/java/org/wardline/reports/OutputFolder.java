package org.wardline.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wardline.catalog.SealSignature;
import org.wardline.log.avro.LogFile;
import org.wardline.planning.week.SettledWeek;
import org.wardline.reports.folder.WholeFolder;
import org.wardline.reports.tables.ChangeList;
import org.wardline.reports.text.ClosingSummary;
import org.wardline.reports.view.LoadWarning;
import org.wardline.reports.view.RevisionChanges;

/** Where a week's results go. */
public final class OutputFolder {
  private final Path path;
  private final WholeFolder folder;

  private OutputFolder(Path path) {
    this.path = path;
    this.folder = WholeFolder.at(path, "a week's results");
  }

  /** Refuses at once a folder where the results could not be written. */
  public static OutputFolder at(Path folder) {
    return new OutputFolder(folder);
  }

  public void write(SettledWeek week) {
    write(week, Optional.empty(), () -> {});
  }

  /** Runs {@code meanwhile} while the files are made, and lets it end before they appear. */
  public void write(SettledWeek week, Optional<SealSignature> signature, Runnable meanwhile) {
    folder.write(
        files -> {
          files.add("events.avro", file -> LogFile.write(week.events(), signature, file));
          WeekFiles.addTo(files, week);
          meanwhile.run();
        });
  }

  /** What to tell the user once the week is written. */
  public List<String> summary(SettledWeek week) {
    List<String> rows = new ArrayList<>(ClosingSummary.rows(week));
    RevisionChanges.of(week)
        .map(week.isRepair() ? ChangeList::rows : ChangeList::rowsOrCounts)
        .ifPresent(rows::addAll);
    LoadWarning.of(week).ifPresent(rows::add);
    rows.add("The files are in " + path + ". Open " + path.resolve("report.html") + " first.");
    return rows;
  }
}
