package org.wardline.reports.compare;

import java.math.BigDecimal;
import java.util.OptionalInt;
import org.wardline.events.EvenLoad;
import org.wardline.negotiation.Money;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.SettledWeek;
import org.wardline.reports.view.Fairness;
import org.wardline.reports.view.Load;
import org.wardline.reports.view.LoadChange;
import org.wardline.reports.view.SavingParts;

/**
 * What one draft saves, and what people give up for it.
 *
 * @param tolerance empty if load may move freely
 * @param pointPrice in major units
 * @param mostPoints the most that one person gave up
 */
public record TradeDraft(
    OptionalInt tolerance,
    BigDecimal pointPrice,
    long costAlone,
    long cost,
    SavingParts parts,
    long points,
    long mostPoints,
    LoadChange commuters) {

  /** All the run's wards have the same tolerance. */
  public static TradeDraft of(SettledWeek run) {
    EvenLoad load = run.wards().get(0).ward().getEvenLoad();
    Fairness fairness = Fairness.of(run);
    return new TradeDraft(
        load == null ? OptionalInt.empty() : OptionalInt.of(load.getTolerance()),
        Money.decimal(run.hospital().getPointPrice(), run.hospital().getCurrency())
            .movePointLeft(3)
            .stripTrailingZeros(),
        run.settlement().getInitialTransportCost(),
        run.settlement().getTransportCost(),
        SavingParts.of(run),
        run.pointsGivenUp(),
        Math.max(fairness.thisWeek(true).most(), fairness.thisWeek(false).most()),
        fairness.load(true));
  }

  public String toleranceText() {
    return tolerance.isPresent() ? Integer.toString(tolerance.getAsInt()) : "none";
  }

  public String saving() {
    return Words.percent(costAlone - cost, costAlone);
  }

  /** Between commuters and the rest. Fewer nights do not make up for more evenings. */
  public int nightsAndEveningsMoved() {
    return Math.abs(commuters.more(Load.Count.NIGHTS))
        + Math.abs(commuters.more(Load.Count.EVENINGS));
  }

  long savingPerMille() {
    return Math.round(1000.0 * (costAlone - cost) / Math.max(1, costAlone));
  }
}
