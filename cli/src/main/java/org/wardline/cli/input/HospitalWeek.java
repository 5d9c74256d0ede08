package org.wardline.cli.input;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The HOSPITAL and --week of every command that reads a whole hospital. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public abstract class HospitalWeek {
  @Parameters(paramLabel = "HOSPITAL", description = "The hospital's folder.")
  private Path folder;

  abstract String typedWeek();

  Path folder() {
    return folder;
  }

  public Reading read() {
    return HospitalFolder.read(folder, typedWeek());
  }

  /** For commands that plan, where a guess at the week would be costly. */
  public static final class Required extends HospitalWeek {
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

  public static final class NextByDefault extends HospitalWeek {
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
