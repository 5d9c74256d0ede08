package org.wardline.cli.preferences;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.wardline.cli.Exit;
import org.wardline.cli.input.HospitalWeek;
import org.wardline.cli.output.files.FileNames;
import org.wardline.cli.output.files.WholeFolder;
import org.wardline.cli.output.pages.Pages;
import org.wardline.cli.text.Words;
import org.wardline.events.Ward;
import org.wardline.negotiation.WeekInput;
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

  @Mixin private HospitalWeek.NextByDefault week;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the pages.")
  private Path out;

  @Override
  public Integer call() {
    WeekInput input = week.read().input();
    LocalDate firstDay = input.hospital().getCalendar().getFirstDay();
    FileNames names = new FileNames(input.wards().stream().map(Ward::getName).toList());
    WholeFolder.at(out, "preference pages")
        .write(
            files -> {
              for (Ward ward : input.wards()) {
                files.add(
                    names.of(ward.getName()) + ".html",
                    Pages.preferences(input.hospital(), ward, firstDay));
              }
            });
    command
        .commandLine()
        .getOut()
        .printf(
            "Wrote %s to %s, for the week from %s.%n"
                + "Send each ward its page, and put the files that nurses save in the ward's folder.%n",
            Words.count(input.wards().size(), "page"), out, Words.date(firstDay));
    return Exit.DONE;
  }
}
