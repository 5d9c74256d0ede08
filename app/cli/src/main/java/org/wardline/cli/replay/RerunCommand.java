package org.wardline.cli.replay;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.wardline.catalog.SealSignature;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.options.OutOption;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Screen;
import org.wardline.log.avro.LogFile;
import org.wardline.planning.BadInputException;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.explain.WeekDiff;
import org.wardline.replay.rerun.Rerun;
import org.wardline.reports.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Repeats a run from its log, or tries it on other terms. */
@Command(
    name = "rerun",
    description = {
      "Negotiates a run again from its log, and compares every event.",
      "With other terms, a price or fares it is a what-if: a draft that bills nothing, and keeps"
          + " whatever you do not change as the run had it."
    },
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RerunCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "LOG", description = LogOptions.LOG)
  private String name;

  @Mixin private OutOption out;

  @Mixin private WhatIfOptions whatIf;
  @Mixin private LogOptions logs;

  @Override
  public Integer call() {
    OutputFolder results = out.folder();
    return whatIf.isAsked(command) ? tryOut(results) : repeat(results);
  }

  private int repeat(OutputFolder results) {
    LogFile log = logs.read(name);
    LogOptions.requireUndamaged(name, log);
    Rerun rerun = Rerun.of(log.events());
    if (rerun.difference().isPresent()) {
      throw LogOptions.failure(
          "The rerun differs from the log, so nothing was written. " + rerun.difference().get());
    }
    Screen screen = Screen.of(command);
    screen.print(
        "The rerun repeats all " + Words.number(log.events().size()) + " events of the log.");
    return write(SettledWeek.of(rerun.events()), log.signature(), results);
  }

  private int write(SettledWeek week, Optional<SealSignature> signature, OutputFolder results) {
    results.write(week, signature, () -> {});
    Screen.of(command).print(results.summary(week));
    return Exit.after(week);
  }

  private int tryOut(OutputFolder results) {
    if (LogOptions.isKeptIn(out.path(), name)) {
      throw new BadInputException(
          "--out: a what-if would replace the log in " + out.path() + ". Name another folder.");
    }
    SettledWeek logged = logs.verified(name);
    Submission changed =
        whatIf.change(Submission.in(logged.events()), command.commandLine().getErr()::println);
    SettledWeek draft = SettledWeek.of(Agents.negotiate(changed));

    Screen screen = Screen.of(command);
    int exit = write(draft, Optional.empty(), results);
    WeekDiff diff = new WeekDiff(logged, draft);
    screen.section("Other terms", diff.terms());
    screen.section(
        "This what-if bills nothing. Beside run " + logged.run() + ":",
        diff.costs("Logged", "What-if"));
    screen.print("  People with other shifts: " + Words.number(diff.rosters().size()));
    return exit;
  }
}
