package org.wardline.cli.run;

import java.util.List;
import org.wardline.cli.jvm.OptimisingCompiler;
import org.wardline.cli.options.BatchOptions;
import org.wardline.cli.options.HospitalWeekOptions;
import org.wardline.cli.options.OutOption;
import org.wardline.cli.options.TermsOptions;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.events.Terms;
import org.wardline.files.CheckedInput;
import org.wardline.planning.run.PlanWeek;
import org.wardline.planning.run.RunRequest;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.replay.revisions.LogAuditor;
import org.wardline.reports.OutputFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main job. Everything that the user could have got wrong is checked before Kafka starts. */
@Command(
    name = "run",
    description = "Negotiates one period's rosters and transport.",
    sortOptions = false)
public final class RunCommand extends Subcommand {
  @Mixin private HospitalWeekOptions.Required week;

  @Mixin private OutOption out;

  @Option(names = "--fresh", description = "Take nothing from earlier plans in the log.")
  private boolean fresh;

  @Mixin private TermsOptions termsOptions;
  @Mixin private BatchOptions batch;

  @Override
  public Integer call() {
    return batch.monitored(this::plan);
  }

  private SettledWeek plan() {
    Terms terms = termsOptions.terms();
    CheckedInput reading = week.read();
    TermsOptions.requireFit(terms, reading.input());
    OutputFolder folder = out.folder();
    errors().print(reading.notices());
    OptimisingCompiler.allowFor(List.of(new Submission(reading.input(), terms)));
    RunRequest request =
        new RunRequest(reading.input(), reading.isNamed(), terms, batch.isDraft(), fresh);
    return batch.publish(
        folder, (log, progress) -> new PlanWeek(log, new LogAuditor(), progress).plan(request));
  }
}
