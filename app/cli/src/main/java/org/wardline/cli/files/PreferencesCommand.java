package org.wardline.cli.files;

import java.nio.file.Path;
import org.wardline.cli.options.HospitalWeekOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.events.Calendar;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.text.PeriodName;
import org.wardline.planning.text.Words;
import org.wardline.reports.PreferencePages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The preference pages without a run, for a first week or for new staff. */
@Command(
    name = "preferences",
    description = "Writes each ward's page on which nurses mark their wishes.",
    sortOptions = false)
public final class PreferencesCommand extends Subcommand {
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
    screen()
        .print(
            "Wrote %s to %s, for %s."
                .formatted(
                    Words.count(input.wards().size(), "page"),
                    out,
                    PeriodName.of(calendar).inFull()));
    screen()
        .print("Send each ward its page, and put the files that nurses save in the ward's folder.");
    return Exit.DONE;
  }
}
