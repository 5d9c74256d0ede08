package org.wardline.cli.compare;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.Exit;
import org.wardline.cli.batch.TermsOptions;
import org.wardline.cli.input.HospitalWeek;
import org.wardline.cli.input.Reading;
import org.wardline.cli.output.files.WholeFolder;
import org.wardline.cli.output.pages.Templates;
import org.wardline.cli.text.Columns;
import org.wardline.events.Terms;
import org.wardline.replay.Agents;
import org.wardline.replay.Submission;
import org.wardline.replay.week.SettledWeek;
import org.wardline.transport.protocol.Protocols;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Negotiates drafts in memory, so nothing is published or billed. */
@Command(
    name = "compare",
    description = "Drafts one week under each protocol, and writes a table and charts.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class CompareCommand implements Callable<Integer> {
  private static final String PAGE = "comparison.html";

  @Spec private CommandSpec command;

  @Mixin private HospitalWeek.Required week;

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
        (protocols == null ? Protocols.names() : protocols)
            .stream().distinct().map(this::terms).toList();
    Reading reading = week.read();
    WholeFolder folder = WholeFolder.at(out, "a comparison of protocols");
    reading.notices().forEach(err::println);
    List<Performance> runs = new ArrayList<>();
    for (Terms terms : all) {
      err.printf(
          "Drafting with %s (%d of %d).%n", terms.getProtocol(), runs.size() + 1, all.size());
      runs.add(
          Performance.of(SettledWeek.of(Agents.negotiate(new Submission(reading.input(), terms)))));
    }
    Standings standings = new Standings(reading.input().hospital(), terms(Protocols.DEFAULT), runs);
    folder.write(
        files -> {
          files.add("comparison.csv", standings.csv());
          files.add(PAGE, Templates.render("comparison", Map.of("standings", standings)));
        });
    print(standings, command.commandLine().getOut());
    return Exit.DONE;
  }

  private Terms terms(String protocol) {
    return Terms.newBuilder()
        .setProtocol(TermsOptions.checkedProtocol(protocol))
        .setSeed(seed)
        .setEffort(TermsOptions.checkedEffort(effort))
        .build();
  }

  private void print(Standings standings, PrintWriter screen) {
    Columns table = new Columns().row(standings.headings().toArray(String[]::new));
    standings.runs().forEach(run -> table.row(standings.cells(run).toArray(String[]::new)));
    table.lines().forEach(screen::println);
    screen.printf(
        "Amounts are in %s, and time is in units of work. The charts are in %s.%n",
        standings.hospital().getCurrency(), out.resolve(PAGE));
  }
}
