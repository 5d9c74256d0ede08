package org.wardline.cli.files;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wardline.cli.options.HospitalWeekOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Calendar;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.text.PeriodName;
import org.wardline.planning.text.Words;
import org.wardline.reports.PreferencePages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The preference pages without a run, for a first week or for new staff. */
@Command(
    name = "preferences",
    description = "Writes each ward's page on which nurses mark their wishes.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class PreferencesCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Mixin private HospitalWeekOptions.NextByDefault week;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the pages.")
  private Path out;

  @Override
  public Integer call() {
    WeekInput input = week.read().input();
    Calendar calendar = input.hospital().getCalendar();
    PreferencePages.write(input, out);
    command
        .commandLine()
        .getOut()
        .printf(
            "Wrote %s to %s, for %s.%n"
                + "Send each ward its page, and put the files that nurses save in the ward's folder.%n",
            Words.count(input.wards().size(), "page"), out, PeriodName.of(calendar).inFull());
    return Exit.DONE;
  }
}
