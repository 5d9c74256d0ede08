package org.wardline.cli.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.TermsOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Terms;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.Submission;
import org.wardline.reports.compare.ComparisonTable;
import org.wardline.reports.compare.ProtocolResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Sets the protocols side by side. */
@Command(
    name = "compare",
    description = "Drafts one period under each protocol, and writes a table and charts.",
    sortOptions = false)
public final class CompareCommand extends DraftsCommand {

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
    List<Terms> all =
        (protocols == null ? ProtocolName.choices() : protocols)
            .stream().distinct().map(this::terms).toList();
    WeekInput input = read();
    draft(
        "a comparison of protocols",
        all.stream().map(terms -> new Submission(input, terms)).toList(),
        ProtocolResult::of,
        runs -> new ComparisonTable(input.hospital(), terms(ProtocolName.DEFAULT.text()), runs));
    return Exit.DONE;
  }

  private Terms terms(String protocol) {
    return Terms.newBuilder()
        .setProtocol(TermsOptions.checkedProtocol(protocol))
        .setSeed(seed)
        .setEffort(TermsOptions.checkedEffort(effort))
        .build();
  }
}
