package org.wardline.cli.files;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.wardline.cli.options.HospitalWeekOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Demand;
import org.wardline.events.Ward;
import org.wardline.files.CheckedInput;
import org.wardline.planning.text.Shell;
import org.wardline.planning.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Reads a hospital's files as a run would, and says what it found. */
@Command(name = "check", description = "Checks a hospital's files without planning the week.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Mixin private HospitalWeekOptions.NextByDefault week;

  @Override
  public Integer call() {
    CheckedInput reading = week.read();
    LocalDate firstDay = reading.input().hospital().getCalendar().getFirstDay();
    reading.notices().forEach(command.commandLine().getErr()::println);
    List<Ward> wards = reading.input().wards();
    PrintWriter out = command.commandLine().getOut();
    out.println("The week from " + firstDay + " is ready to run.");
    out.println(
        String.join(
            ", ",
            Words.count(wards.size(), "ward"),
            Words.number(sum(wards, ward -> ward.getStaff().size())) + " staff",
            Words.count(sum(wards, CheckCommand::places), "place") + " to fill",
            Words.count(sum(wards, ward -> ward.getRequests().size()), "request"),
            Words.count(sum(wards, ward -> ward.getLeave().size()), "day") + " of leave",
            Words.count(sum(wards, ward -> ward.getHistory().size()), "earlier shift") + "."));
    out.println("Plan it with:");
    out.println(
        "  wardline run "
            + Shell.word(week.folder())
            + " --week "
            + firstDay
            + " --out week-"
            + firstDay);
    return Exit.DONE;
  }

  private static int places(Ward ward) {
    return ward.getDemand().stream().mapToInt(Demand::getPeople).sum();
  }

  private static long sum(List<Ward> wards, ToIntFunction<Ward> count) {
    return wards.stream().mapToLong(count::applyAsInt).sum();
  }
}
