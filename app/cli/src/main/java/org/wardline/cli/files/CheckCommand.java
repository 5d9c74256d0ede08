package org.wardline.cli.files;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.HospitalWeekOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.events.Calendar;
import org.wardline.files.CheckedInput;
import org.wardline.files.InputCounts;
import org.wardline.files.ReviewedInput;
import org.wardline.files.forms.SampleRows;
import org.wardline.planning.text.PeriodName;
import org.wardline.planning.text.Shell;
import org.wardline.planning.text.Words;
import org.wardline.reports.review.ReviewPages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads a hospital's files as a run would, and says what it found. */
@Command(
    name = "check",
    description = "Checks a hospital's files without planning. By default, for next week.")
public final class CheckCommand extends Subcommand {
  @Mixin private HospitalWeekOptions.NextByDefault week;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "A folder for a page for each ward, which shows its files as they were read.")
  private @Nullable Path pages;

  @Override
  public Integer call() {
    ReviewedInput reviewed = week.review();
    CheckedInput checked = reviewed.checked();
    if (pages != null) {
      ReviewPages.write(checked.input(), reviewed.ofHospital(), reviewed.ofWards(), pages);
    }
    List<String> samples = SampleRows.in(week.folder(), checked.input());
    Calendar calendar = checked.input().hospital().getCalendar();
    LocalDate firstDay = calendar.getFirstDay();
    errors().print(checked.notices());
    InputCounts counts = InputCounts.of(checked.input());
    screen()
        .print(
            samples.isEmpty()
                ? PeriodName.of(calendar).sentenceStart() + " ready to run."
                : "The files have no errors, but they still hold sample rows.");
    samples.forEach(sample -> screen().print("  " + sample));
    screen().print(counts.sentence());
    if (pages != null) {
      screen()
          .print(
              "Wrote %s to %s. Let each head nurse look at her ward's."
                  .formatted(Words.count(counts.wards(), "page"), pages));
    }
    screen()
        .print(
            samples.isEmpty()
                ? "Plan it with:"
                : "To try Wardline on the samples, with a data folder of their own:");
    screen()
        .print(
            "  wardline run "
                + Shell.word(week.folder())
                + " "
                + week.asOptions(calendar)
                + (calendar.getDays() == null ? " --out week-" : " --out period-")
                + firstDay
                + (samples.isEmpty() ? "" : " --data sample-data"));
    return Exit.DONE;
  }
}
