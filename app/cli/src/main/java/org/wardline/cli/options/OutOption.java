package org.wardline.cli.options;

import java.nio.file.Path;
import org.wardline.reports.OutputFolder;
import picocli.CommandLine.Option;

/** The option of every command that writes a week's results. */
public final class OutOption {
  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the results.")
  private Path path;

  public Path path() {
    return path;
  }

  public OutputFolder folder() {
    return OutputFolder.at(path);
  }
}
