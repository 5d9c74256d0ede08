package org.wardline.cli.replay;

import java.util.concurrent.Callable;
import org.wardline.cli.BadInputException;
import org.wardline.cli.output.OutOption;
import org.wardline.cli.output.OutputFolder;
import org.wardline.cli.text.Screen;
import org.wardline.cli.text.Words;
import org.wardline.log.avro.LogFile;
import org.wardline.replay.Agents;
import org.wardline.replay.Submission;
import org.wardline.replay.rerun.Rerun;
import org.wardline.replay.week.SettledWeek;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Repeats a run from its log, or tries it on other terms. */
@Command(
    name = "rerun",
    description = {
      "Negotiates a week again from its log, and compares every event.",
      "With other terms, a price or fares it is a what-if: a draft that bills nothing, and keeps"
          + " whatever you do not change as the run had it."
    },
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RerunCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "LOG", description = Logs.LOG)
  private String name;

  @Mixin private OutOption out;

  @Mixin private WhatIf whatIf;
  @Mixin private Logs logs;

  @Override
  public Integer call() {
    OutputFolder results = out.folder();
    return whatIf.isAsked(command) ? tryOut(results) : repeat(results);
  }

  private int repeat(OutputFolder results) {
    LogFile log = logs.read(name);
    Logs.requireUndamaged(name, log);
    Rerun rerun = Rerun.of(log.events());
    if (rerun.difference().isPresent()) {
      throw Logs.failure(
          "The rerun differs from the log, so nothing was written. " + rerun.difference().get());
    }
    Screen screen = Screen.of(command);
    screen.line(
        "The rerun repeats all " + Words.number(log.events().size()) + " events of the log.");
    return results.writeAndReport(SettledWeek.of(rerun.events()), screen.out());
  }

  private int tryOut(OutputFolder results) {
    if (Logs.isKeptIn(out.path(), name)) {
      throw new BadInputException(
          "--out: a what-if would replace the log in " + out.path() + ". Name another folder.");
    }
    SettledWeek logged = logs.verified(name);
    Submission changed =
        whatIf.change(Rerun.submission(logged.events()), command.commandLine().getErr()::println);
    SettledWeek draft = SettledWeek.of(Agents.negotiate(changed));

    Screen screen = Screen.of(command);
    int exit = results.writeAndReport(draft, screen.out());
    WeekDiff diff = new WeekDiff(logged, draft);
    screen.section("Other terms", diff.terms());
    screen.section(
        "This what-if bills nothing. Beside run " + logged.run() + ":",
        diff.costs("Logged", "What-if"));
    screen.line("  People with another week: " + Words.number(diff.rosters().size()));
    return exit;
  }
}
