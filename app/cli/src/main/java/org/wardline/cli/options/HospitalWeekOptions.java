package org.wardline.cli.options;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.wardline.events.Calendar;
import org.wardline.files.CheckedInput;
import org.wardline.files.HospitalFolder;
import org.wardline.files.ReviewedInput;
import org.wardline.files.TypedPeriod;
import org.wardline.planning.BadInputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The HOSPITAL and the period of every command that reads a whole hospital. */
public abstract class HospitalWeekOptions {
  @Parameters(paramLabel = "HOSPITAL", description = "The hospital's folder.")
  private Path folder;

  @Option(
      names = "--week",
      paramLabel = "DATE",
      description = "The first day, or next for the coming week's.")
  private @Nullable String week;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "How many days, from 7 (the default) to 42.")
  private @Nullable Integer days;

  @Option(
      names = "--month",
      arity = "0..1",
      fallbackValue = "next",
      paramLabel = "YYYY-MM",
      description = "A calendar month, in place of --week. Alone, it means the next one.")
  private @Nullable String month;

  @Option(
      names = "--look-ahead",
      paramLabel = "DAYS",
      description =
          "How many later days to keep in mind, from 0 to 49 (default: 7, or to the end of a rule's counting period).")
  private @Nullable Integer lookAhead;

  abstract boolean needsPeriod();

  public Path folder() {
    return folder;
  }

  public CheckedInput read() {
    return review().checked();
  }

  public ReviewedInput review() {
    if (week == null && month == null && needsPeriod()) {
      throw new BadInputException(
          "Say which days to plan: give --week DATE, --week next, or --month YYYY-MM.");
    }
    return HospitalFolder.review(
        folder,
        new TypedPeriod(
            week,
            month,
            days,
            lookAhead == null ? OptionalInt.empty() : OptionalInt.of(lookAhead)));
  }

  /** The options that choose the same days again, whatever today's date is by then. */
  public String asOptions(Calendar calendar) {
    String period =
        month != null
            ? "--month " + YearMonth.from(calendar.getFirstDay())
            : "--week " + calendar.getFirstDay() + (days == null ? "" : " --days " + days);
    return period + (lookAhead == null ? "" : " --look-ahead " + lookAhead);
  }

  /** For commands that plan, where a guess at the period would be costly. */
  public static final class Required extends HospitalWeekOptions {
    @Override
    boolean needsPeriod() {
      return true;
    }
  }

  public static final class NextByDefault extends HospitalWeekOptions {
    @Override
    boolean needsPeriod() {
      return false;
    }
  }
}
