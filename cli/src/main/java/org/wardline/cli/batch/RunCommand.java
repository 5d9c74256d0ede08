package org.wardline.cli.batch;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.wardline.cli.input.HospitalWeek;
import org.wardline.cli.input.Reading;
import org.wardline.cli.output.OutOption;
import org.wardline.cli.output.OutputFolder;
import org.wardline.events.Terms;
import org.wardline.replay.Submission;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The main job. Everything that the user could have got wrong is checked before Kafka starts. */
@Command(
    name = "run",
    description = "Negotiates one week's rosters and transport.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Mixin private HospitalWeek.Required week;

  @Mixin private OutOption out;

  @Option(names = "--fresh", description = "Take nothing from earlier weeks in the log.")
  private boolean fresh;

  @Mixin private TermsOptions termsOptions;
  @Mixin private BatchOptions batch;

  @Override
  public Integer call() {
    PrintWriter err = command.commandLine().getErr();
    Terms terms = termsOptions.terms();
    Reading reading = week.read();
    Submission submission = TermsOptions.submission(reading.input(), terms);
    OutputFolder folder = out.folder();
    reading.notices().forEach(err::println);
    return batch.run(
        command.commandLine(),
        folder,
        (cluster, catalog) ->
            fresh
                ? submission
                : new Submission(
                    EarlierWeeks.carriedInto(reading.input(), cluster, catalog, err), terms));
  }
}
