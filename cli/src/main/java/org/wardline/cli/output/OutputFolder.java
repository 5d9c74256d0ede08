package org.wardline.cli.output;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.wardline.cli.Exit;
import org.wardline.cli.output.files.WholeFolder;
import org.wardline.cli.output.view.Changes;
import org.wardline.cli.text.Screen;
import org.wardline.replay.week.SettledWeek;

/** Where a week's results go. */
public final class OutputFolder {
  private final Path path;
  private final WholeFolder folder;

  private OutputFolder(Path path) {
    this.path = path;
    this.folder = WholeFolder.at(path, "a week's results");
  }

  /** Refuses at once a place where the results could not be written. */
  public static OutputFolder at(Path folder) {
    return new OutputFolder(folder);
  }

  /** Writes the files, prints the summary, and returns the exit code. */
  public int writeAndReport(SettledWeek week, PrintWriter out) {
    return writeAndReport(week, out, () -> {});
  }

  /** The same, with a step that runs while the files are made, and ends before they appear. */
  public int writeAndReport(SettledWeek week, PrintWriter out, Runnable meanwhile) {
    folder.write(
        files -> {
          WeekFiles.addTo(files, week);
          meanwhile.run();
        });
    Screen screen = new Screen(out);
    ClosingSummary.lines(week).forEach(screen::line);
    Changes.of(week).map(ChangeList::lines).ifPresent(lines -> lines.forEach(screen::line));
    screen.line("The files are in " + path + ". Open " + path.resolve("report.html") + " first.");
    return week.hasGaps() ? Exit.GAPS : Exit.DONE;
  }
}
