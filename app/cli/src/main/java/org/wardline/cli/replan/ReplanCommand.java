package org.wardline.cli.replan;

import java.time.Clock;
import java.util.List;
import org.wardline.cli.jvm.OptimisingCompiler;
import org.wardline.cli.options.BatchOptions;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.options.OutOption;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.planning.BadInputException;
import org.wardline.planning.revise.RepairRequest;
import org.wardline.planning.revise.RepairStart;
import org.wardline.planning.revise.ReviseWeek;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.revisions.LogAuditor;
import org.wardline.reports.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Repairs a settled week, as its next revision. */
@Command(
    name = "replan",
    description =
        "Revises a published plan after a sick call or an edit, changing as few people as it can.",
    customSynopsis =
        "wardline replan RUN (--absent ID DATE... | --roster FILE | --hospital DIR) --out DIR [OPTIONS]",
    sortOptions = false)
public final class ReplanCommand extends Subcommand {
  @Parameters(paramLabel = "RUN", description = LogOptions.LOG)
  private String name;

  @Mixin private RepairOptions happened;

  @Mixin private EditOptions edits;
  @Mixin private OutOption out;

  @Mixin private BatchOptions batch;

  @Override
  public Integer call() {
    return batch.monitored(this::revise);
  }

  private SettledWeek revise() {
    if (happened.isEmpty() && edits.isEmpty()) {
      throw new BadInputException(
          "Say what has happened: --absent ID DATE, --call-in ID DATE SHIFT, --swap ID ID DATE, --roster FILE, or --hospital DIR for changed files.");
    }
    if (batch.isDraft() && LogOptions.isKeptIn(out.path(), name)) {
      throw new BadInputException(
          "--out: a draft would replace the plan in " + out.path() + ". Name another folder.");
    }
    String run = LogOptions.runId(name);
    OutputFolder folder = out.folder();
    return batch.publish(
        folder, (log, progress) -> repair(new ReviseWeek(log, new LogAuditor(), progress), run));
  }

  private SettledWeek repair(ReviseWeek useCase, String run) {
    Clock clock = Clock.systemUTC();
    SettledWeek week = useCase.find(run);
    OptimisingCompiler.allowFor(List.of(Submission.in(week.events())));
    RepairRequest request = happened.request(week, edits, clock, errors());
    RepairStart start = happened.start(week, clock);
    return batch.isDraft()
        ? useCase.tryOut(week, request, start)
        : useCase.repair(week, request, start);
  }
}
