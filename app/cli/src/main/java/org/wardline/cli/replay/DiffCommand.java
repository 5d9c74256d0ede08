package org.wardline.cli.replay;

import java.util.List;
import java.util.stream.Stream;
import org.wardline.cli.options.LogOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.cli.terminal.Subcommand;
import org.wardline.log.avro.LogFile;
import org.wardline.planning.text.Words;
import org.wardline.replay.explain.WeekDiff;
import org.wardline.replay.revisions.LogAuditor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares two runs. */
@Command(
    name = "diff",
    description = "Compares two runs: terms, inputs, rosters, rides and costs.",
    sortOptions = false)
final class DiffCommand extends Subcommand {
  private static final int USUAL_ROWS = 20;

  @Parameters(index = "0", paramLabel = "LOG", description = LogOptions.LOG)
  private String first;

  @Parameters(index = "1", paramLabel = "OTHER", description = "The log to compare it with.")
  private String second;

  @Option(names = "--all", description = "List every difference, not only the first of each kind.")
  private boolean all;

  @Mixin private LogOptions logs;

  @Override
  public Integer call() {
    List<LogFile> both = logs.read(List.of(first, second));
    WeekDiff diff =
        new WeekDiff(
            LogAuditor.verified(first, both.get(0)), LogAuditor.verified(second, both.get(1)));
    screen().print("From run " + diff.before().run() + " to run " + diff.after().run());
    screen().section("Terms", some(diff.terms()));
    screen().section("Inputs", some(diff.inputs()));
    screen().section("Rosters", some(diff.rosters()));
    screen().section("Rides", some(diff.rides()));
    screen().section("Costs", diff.costs("First", "Second"));
    return Exit.DONE;
  }

  private List<String> some(List<String> rows) {
    if (rows.isEmpty()) {
      return List.of("the same");
    }
    if (all || rows.size() <= USUAL_ROWS) {
      return rows;
    }
    String rest = "and " + Words.number(rows.size() - USUAL_ROWS) + " more; --all lists them";
    return Stream.concat(rows.stream().limit(USUAL_ROWS), Stream.of(rest)).toList();
  }
}
