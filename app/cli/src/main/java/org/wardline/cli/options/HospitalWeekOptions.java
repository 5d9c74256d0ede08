package org.wardline.cli.options;

import java.nio.file.Path;
import org.wardline.files.CheckedInput;
import org.wardline.files.HospitalFolder;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The HOSPITAL and --week of every command that reads a whole hospital. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public abstract class HospitalWeekOptions {
  @Parameters(paramLabel = "HOSPITAL", description = "The hospital's folder.")
  private Path folder;

  abstract String typedWeek();

  public Path folder() {
    return folder;
  }

  public CheckedInput read() {
    return HospitalFolder.read(folder, typedWeek());
  }

  /** For commands that plan, where a guess at the week would be costly. */
  public static final class Required extends HospitalWeekOptions {
    @Option(
        names = "--week",
        required = true,
        paramLabel = "DATE",
        description = "The week's first day, or next.")
    private String week;

    @Override
    String typedWeek() {
      return week;
    }
  }

  public static final class NextByDefault extends HospitalWeekOptions {
    @Option(
        names = "--week",
        paramLabel = "DATE",
        description = "The week's first day, or next (the default).")
    private String week = "next";

    @Override
    String typedWeek() {
      return week;
    }
  }
}
