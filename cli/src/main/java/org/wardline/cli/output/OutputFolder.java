package org.wardline.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wardline.cli.Exit;
import org.wardline.log.avro.LogFile;
import org.wardline.replay.week.SettledWeek;

/** Where a week's results go. */
public final class OutputFolder {
  private final Path folder;

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  public static OutputFolder at(Path folder) {
    return new OutputFolder(folder);
  }

  /** Writes the files, prints the summary, and returns the exit code. */
  public int writeAndReport(SettledWeek week, PrintWriter out) {
    try {
      LogFile.write(week.events(), Files.createDirectories(folder).resolve("events.avro"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println("Total: " + week.total());
    return week.hasGaps() ? Exit.GAPS : Exit.DONE;
  }
}
