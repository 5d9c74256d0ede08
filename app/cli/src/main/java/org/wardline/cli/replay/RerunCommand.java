package org.wardline.cli.replay;

import java.util.List;
import java.util.Optional;
import org.wardline.catalog.SealSignature;
import org.wardline.cli.jvm.OptimisingCompiler;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.options.OutOption;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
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

/** Repeats a run from its log, or tries it on other terms. */
@Command(
    name = "rerun",
    description = {
      "Negotiates a run again from its log, and compares every event.",
      "With other terms, a price or fares it is a what-if: a draft that bills nothing, and keeps"
          + " whatever you do not change as the run had it."
    },
    sortOptions = false)
final class RerunCommand extends Subcommand {

  @Mixin private OutOption out;

  @Mixin private WhatIfOptions whatIf;
  @Mixin private NamedLog source;

  @Override
  public Integer call() {
    OutputFolder results = out.folder();
    return whatIf.isAsked() ? tryOut(results) : repeat(results);
  }

  private int repeat(OutputFolder results) {
    LogFile log = source.readWhole();
    OptimisingCompiler.allowFor(List.of(Submission.in(log.events())));
    Rerun rerun = Rerun.of(log.events());
    if (rerun.difference().isPresent()) {
      throw LogOptions.failure(
          "The rerun differs from the log, so nothing was written. " + rerun.difference().get());
    }
    screen()
        .print(
            "The rerun repeats all " + Words.number(log.events().size()) + " events of the log.");
    return write(SettledWeek.of(rerun.events()), log.signature(), results);
  }

  private int write(SettledWeek week, Optional<SealSignature> signature, OutputFolder results) {
    results.write(week, signature, () -> {});
    screen().print(results.summary(week));
    return Exit.after(week);
  }

  private int tryOut(OutputFolder results) {
    if (source.isKeptIn(out.path())) {
      throw new BadInputException(
          "--out: a what-if would replace the log in " + out.path() + ". Name another folder.");
    }
    SettledWeek logged = source.verified();
    Submission changed = whatIf.change(Submission.in(logged.events()), errors()::print);
    OptimisingCompiler.allowFor(List.of(changed));
    SettledWeek draft = SettledWeek.of(Agents.negotiate(changed));

    int exit = write(draft, Optional.empty(), results);
    WeekDiff diff = new WeekDiff(logged, draft);
    screen().section("Other terms", diff.terms());
    screen()
        .section(
            "This what-if bills nothing. Beside run " + logged.run() + ":",
            diff.costs("Logged", "What-if"));
    screen().print("  People with other shifts: " + Words.number(diff.rosters().size()));
    return exit;
  }
}
