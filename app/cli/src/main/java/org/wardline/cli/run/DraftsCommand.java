package org.wardline.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.wardline.cli.jvm.OptimisingCompiler;
import org.wardline.cli.options.HospitalWeekOptions;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.files.CheckedInput;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.reports.compare.DraftTable;
import org.wardline.reports.folder.WholeFolder;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Negotiates several drafts of a period in memory, so nothing is published or billed. */
abstract class DraftsCommand extends Subcommand {
  @Mixin private HospitalWeekOptions.Required week;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the table and the charts.")
  private Path out;

  final WeekInput read() {
    CheckedInput reading = week.read();
    errors().print(reading.notices());
    return reading.input();
  }

  /** It keeps only the figures of each draft, since a whole log is large. */
  final <T> void draft(
      String kindOfFolder,
      List<Submission> submissions,
      Function<SettledWeek, T> figures,
      Function<List<T>, DraftTable> tableOf) {
    WholeFolder folder = WholeFolder.at(out, kindOfFolder);
    OptimisingCompiler.allowFor(submissions);
    List<T> drafts = new ArrayList<>();
    for (Submission submission : submissions) {
      errors()
          .print(
              "Drafting with %s (%s of %s)."
                  .formatted(
                      submission.terms().getProtocol(), drafts.size() + 1, submissions.size()));
      drafts.add(figures.apply(SettledWeek.of(Agents.negotiate(submission))));
    }
    DraftTable table = tableOf.apply(drafts);
    folder.write(table::addTo);
    screen().print(table.summary(out));
  }
}
