package org.wardline.cli.files;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.concurrent.Callable;
import org.wardline.cli.options.HospitalWeekOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Calendar;
import org.wardline.files.CheckedInput;
import org.wardline.files.InputCounts;
import org.wardline.planning.text.PeriodName;
import org.wardline.planning.text.Shell;
import org.wardline.planning.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Reads a hospital's files as a run would, and says what it found. */
@Command(
    name = "check",
    description = "Checks a hospital's files without planning. By default, for next week.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Mixin private HospitalWeekOptions.NextByDefault week;

  @Override
  public Integer call() {
    CheckedInput checked = week.read();
    Calendar calendar = checked.input().hospital().getCalendar();
    LocalDate firstDay = calendar.getFirstDay();
    checked.notices().forEach(command.commandLine().getErr()::println);
    InputCounts counts = InputCounts.of(checked.input());
    PrintWriter out = command.commandLine().getOut();
    out.println(PeriodName.of(calendar).sentenceStart() + " ready to run.");
    out.println(
        String.join(
            ", ",
            Words.count(counts.wards(), "ward"),
            Words.number(counts.staff()) + " staff",
            Words.count(counts.places(), "place") + " to fill",
            Words.count(counts.requests(), "request"),
            Words.count(counts.daysOfLeave(), "day") + " of leave",
            Words.count(counts.earlierShifts(), "earlier shift") + "."));
    out.println("Plan it with:");
    out.println(
        "  wardline run "
            + Shell.word(week.folder())
            + " "
            + week.asOptions(calendar)
            + (calendar.getDays() == null ? " --out week-" : " --out period-")
            + firstDay);
    return Exit.DONE;
  }
}
