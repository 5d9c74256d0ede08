package org.wardline.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.HospitalWeekOptions;
import org.wardline.cli.options.TermsOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Terms;
import org.wardline.files.CheckedInput;
import org.wardline.log.agent.ProtocolName;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.reports.compare.ComparisonTable;
import org.wardline.reports.compare.ProtocolResult;
import org.wardline.reports.folder.WholeFolder;
import org.wardline.reports.pages.Templates;
import org.wardline.reports.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Negotiates drafts in memory, so nothing is published or billed. */
@Command(
    name = "compare",
    description = "Drafts one period under each protocol, and writes a table and charts.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class CompareCommand implements Callable<Integer> {
  private static final String PAGE = "comparison.html";

  @Spec private CommandSpec command;

  @Mixin private HospitalWeekOptions.Required week;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the table and the charts.")
  private Path out;

  @Option(
      names = "--protocol",
      split = ",",
      paramLabel = "NAME",
      description = "Only these protocols (default: all).")
  private @Nullable List<String> protocols;

  @Option(
      names = "--seed",
      paramLabel = "N",
      defaultValue = "1",
      description = "For every run (default: 1).")
  private long seed;

  @Option(
      names = "--effort",
      paramLabel = "X",
      defaultValue = "1",
      description = "Scales the work of every run (default: 1).")
  private double effort;

  @Override
  public Integer call() {
    PrintWriter err = command.commandLine().getErr();
    List<Terms> all =
        (protocols == null ? ProtocolName.choices() : protocols)
            .stream().distinct().map(this::terms).toList();
    CheckedInput reading = week.read();
    WholeFolder folder = WholeFolder.at(out, "a comparison of protocols");
    reading.notices().forEach(err::println);
    List<ProtocolResult> runs = new ArrayList<>();
    for (Terms terms : all) {
      err.printf(
          "Drafting with %s (%d of %d).%n", terms.getProtocol(), runs.size() + 1, all.size());
      runs.add(
          ProtocolResult.of(
              SettledWeek.of(Agents.negotiate(new Submission(reading.input(), terms)))));
    }
    ComparisonTable comparison =
        new ComparisonTable(reading.input().hospital(), terms(ProtocolName.DEFAULT.text()), runs);
    folder.write(
        files -> {
          files.add("comparison.csv", comparison.csv());
          files.add(PAGE, Templates.render("comparison", Map.of("comparison", comparison)));
        });
    print(comparison, command.commandLine().getOut());
    return Exit.DONE;
  }

  private Terms terms(String protocol) {
    return Terms.newBuilder()
        .setProtocol(TermsOptions.checkedProtocol(protocol))
        .setSeed(seed)
        .setEffort(TermsOptions.checkedEffort(effort))
        .build();
  }

  private void print(ComparisonTable comparison, PrintWriter screen) {
    TextTable table = new TextTable().row(comparison.headings().toArray(String[]::new));
    comparison.runs().forEach(run -> table.row(comparison.cells(run).toArray(String[]::new)));
    table.rows().forEach(screen::println);
    screen.printf(
        "Amounts are in %s, and time is in units of work. The charts are in %s.%n",
        comparison.hospital().getCurrency(), out.resolve(PAGE));
  }
}
