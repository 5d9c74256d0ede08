package org.wardline.cli.output;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.wardline.cli.Exit;
import org.wardline.cli.output.files.WholeFolder;
import org.wardline.cli.output.pages.Templates;
import org.wardline.log.avro.LogFile;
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
    folder.write(
        files -> {
          files.add("events.avro", file -> LogFile.write(week.events(), file));
          files.add("summary.json", SummaryJson.of(week));
          WeekTables.addTo(files, week);
          files.add("report.html", Templates.render("report", ClosingSummary.lines(week)));
        });
    ClosingSummary.lines(week).forEach(out::println);
    out.println("The files are in " + path + ". Open " + path.resolve("report.html") + " first.");
    return week.hasGaps() ? Exit.GAPS : Exit.DONE;
  }
}
