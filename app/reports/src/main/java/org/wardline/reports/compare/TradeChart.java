package org.wardline.reports.compare;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToLongFunction;
import org.wardline.planning.text.Words;

/** The saving against something that people give up, as SVG coordinates. */
public final class TradeChart {
  private final ToLongFunction<TradeDraft> givenUp;
  private final Axis horizontal;
  private final Axis vertical;

  public TradeChart(TradeTable table, ToLongFunction<TradeDraft> givenUp) {
    this.givenUp = givenUp;
    horizontal = Axis.across(table.drafts().stream().mapToLong(givenUp));
    vertical = Axis.up(table.drafts().stream().mapToLong(TradeDraft::savingPerMille));
  }

  public List<Tick> across() {
    return horizontal.ticks(Words::number);
  }

  public List<Tick> up() {
    return vertical.ticks(
        perMille -> BigDecimal.valueOf(perMille, 1).stripTrailingZeros().toPlainString() + "%");
  }

  public long x(TradeDraft draft) {
    return horizontal.at(givenUp.applyAsLong(draft));
  }

  public long y(TradeDraft draft) {
    return vertical.at(draft.savingPerMille());
  }

  public String path(List<TradeDraft> drafts) {
    return drafts.stream().map(draft -> x(draft) + " " + y(draft)).collect(joining("L", "M", ""));
  }
}
