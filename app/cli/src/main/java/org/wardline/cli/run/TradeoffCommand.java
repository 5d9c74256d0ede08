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
import org.wardline.cli.options.TypedSettings;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Hospital;
import org.wardline.events.Terms;
import org.wardline.files.CheckedInput;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;
import org.wardline.planning.run.TradeGrid;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;
import org.wardline.reports.compare.TradeDraft;
import org.wardline.reports.compare.TradeTable;
import org.wardline.reports.folder.WholeFolder;
import org.wardline.reports.pages.Templates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Negotiates drafts in memory, so nothing is published or billed. */
@Command(
    name = "tradeoff",
    description =
        "Drafts one period at several load tolerances and point prices, and draws the saving against what people give up.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class TradeoffCommand implements Callable<Integer> {
  private static final String PAGE = "tradeoff.html";

  @Spec private CommandSpec command;
  @Mixin private HospitalWeekOptions.Required week;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the table and the charts.")
  private Path out;

  @Option(
      names = "--load-tolerance",
      split = ",",
      paramLabel = "N",
      defaultValue = "0,1,2,none",
      description = "The tolerances to try (default: 0,1,2,none).")
  private List<String> tolerances;

  @Option(
      names = "--point-price",
      split = ",",
      paramLabel = "AMOUNT",
      description =
          "The prices to try (default: the hospital's, a quarter of it, and four times it).")
  private @Nullable List<String> pointPrices;

  @Mixin private TermsOptions termsOptions;

  @Override
  public Integer call() {
    PrintWriter err = command.commandLine().getErr();
    Terms terms = termsOptions.terms();
    CheckedInput reading = week.read();
    TermsOptions.requireFit(terms, reading.input());
    Hospital hospital = reading.input().hospital();
    List<WeekInput> inputs = grid(hospital).applyTo(reading.input());
    WholeFolder folder = WholeFolder.at(out, "a trade-off of savings and fairness");
    reading.notices().forEach(err::println);
    List<TradeDraft> drafts = new ArrayList<>();
    for (WeekInput input : inputs) {
      err.printf("Drafting %d of %d.%n", drafts.size() + 1, inputs.size());
      drafts.add(TradeDraft.of(SettledWeek.of(Agents.negotiate(new Submission(input, terms)))));
    }
    TradeTable table = new TradeTable(hospital, terms, drafts);
    folder.write(
        files -> {
          files.add("tradeoff.csv", table.csv());
          files.add(PAGE, Templates.render("tradeoff", Map.of("table", table)));
        });
    print(table, command.commandLine().getOut());
    return Exit.DONE;
  }

  private TradeGrid grid(Hospital hospital) {
    TradeGrid grid =
        new TradeGrid(
            tolerances.stream().map(TypedSettings::loadTolerance).toList(),
            pointPrices == null
                ? TradeGrid.pricesAround(hospital)
                : pointPrices.stream().map(it -> TypedSettings.pointPrice(it, hospital)).toList());
    if (grid.tolerances().isEmpty() || grid.pointPrices().isEmpty()) {
      throw new BadInputException(
          "--load-tolerance and --point-price need a value before a comma, as in 1,2.");
    }
    return grid;
  }

  private void print(TradeTable table, PrintWriter screen) {
    table.textRows().forEach(screen::println);
    screen.println(TradeTable.CAUTION);
    screen.printf(
        "Amounts are in %s. The charts are in %s.%n",
        table.hospital().getCurrency(), out.resolve(PAGE));
  }
}
