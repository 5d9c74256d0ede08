package org.wardline.cli.replan;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.time.Clock;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.wardline.cli.BadInputException;
import org.wardline.cli.batch.BatchOptions;
import org.wardline.cli.output.OutOption;
import org.wardline.cli.output.OutputFolder;
import org.wardline.cli.replay.Logs;
import org.wardline.replay.Submission;
import org.wardline.replay.repair.Happenings;
import org.wardline.replay.repair.RepairInput;
import org.wardline.replay.week.SettledWeek;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Repairs a settled week, as its next revision. */
@Command(
    name = "replan",
    description = "Repairs a settled week after a sick call, changing as few people as it can.",
    customSynopsis =
        "wardline replan RUN (--absent ID DATE... | --hospital DIR) --out DIR [OPTIONS]",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class ReplanCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "RUN", description = Logs.LOG)
  private String name;

  @Mixin private NewsOptions happened;

  @Mixin private OutOption out;

  @Mixin private BatchOptions batch;

  @Override
  public Integer call() {
    if (happened.isEmpty()) {
      throw new BadInputException(
          "Say what has happened: --absent ID DATE, --call-in ID DATE SHIFT, or --hospital DIR for changed files.");
    }
    if (batch.isDraft() && Logs.isKeptIn(out.path(), name)) {
      throw new BadInputException(
          "--out: a draft would replace the week in " + out.path() + ". Name another folder.");
    }
    String run = Logs.runId(name);
    OutputFolder folder = out.folder();
    PrintWriter err = command.commandLine().getErr();
    return batch.run(
        command.commandLine(),
        folder,
        (cluster, catalog) -> submission(new Revisions(cluster, catalog), run, err));
  }

  private Submission submission(Revisions revisions, String run, PrintWriter err) {
    Clock clock = Clock.systemUTC();
    SettledWeek week = revisions.find(run);
    Happenings news = happened.news(week, clock, err);
    Moment moment = happened.moment(week, clock);
    RepairInput input = NewsOptions.input(week, news);
    boolean known = input.changesNothing();
    if (known) {
      err.println("Run " + run + " knows all this already.");
    }
    Submission submission = revisions.submission(week, input, moment, batch.isDraft());
    if (!known) {
      // A retry is judged at its own moment, since a shift may have begun meanwhile.
      Instant from = requireNonNull(submission.input().hospital().getRepair()).getFrom();
      new Moment(from, moment.isTyped()).check(week, news, err);
    }
    return submission;
  }
}
