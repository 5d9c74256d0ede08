package org.wardline.cli.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wardline.cli.options.TermsOptions;
import org.wardline.cli.terminal.Exit;
import org.wardline.events.Hospital;
import org.wardline.events.Terms;
import org.wardline.files.TypedSettings;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.BadInputException;
import org.wardline.planning.run.TradeGrid;
import org.wardline.planning.week.Submission;
import org.wardline.reports.compare.TradeDraft;
import org.wardline.reports.compare.TradeTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows what a saving costs in wishes and in load. */
@Command(
    name = "tradeoff",
    description =
        "Drafts one period at several load tolerances and point prices, and draws the saving against what people give up.",
    sortOptions = false)
public final class TradeoffCommand extends DraftsCommand {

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
    Terms terms = termsOptions.terms();
    WeekInput input = read();
    TermsOptions.requireFit(terms, input);
    draft(
        "a trade-off of savings and fairness",
        grid(input.hospital()).applyTo(input).stream()
            .map(it -> new Submission(it, terms))
            .toList(),
        TradeDraft::of,
        drafts -> new TradeTable(input.hospital(), terms, drafts));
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
}
