package org.wardline.reports.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wardline.events.Hospital;
import org.wardline.events.Terms;
import org.wardline.negotiation.Money;
import org.wardline.planning.text.Words;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.folder.NewFolder;
import org.wardline.reports.pages.Templates;
import org.wardline.reports.text.TextTable;
import org.wardline.reports.view.Load;

/** Drafts of one period, by tolerance and then by the price of a point. */
public record TradeTable(Hospital hospital, Terms terms, List<TradeDraft> drafts)
    implements DraftTable {
  private static final String PAGE = "tradeoff.html";

  /** The style sheet's colours, in an order in which neighbours differ most. */
  private static final List<Integer> COLOURS = List.of(0, 2, 6, 3, 5, 4, 1);

  public TradeTable {
    drafts =
        drafts.stream()
            .sorted(
                Comparator.comparingInt((TradeDraft it) -> it.tolerance().orElse(Integer.MAX_VALUE))
                    .thenComparing(TradeDraft::pointPrice))
            .toList();
  }

  public List<List<TradeDraft>> byTolerance() {
    return List.copyOf(
        drafts.stream()
            .collect(groupingBy(TradeDraft::tolerance, LinkedHashMap::new, toList()))
            .values());
  }

  public String colour(TradeDraft draft) {
    int rank =
        drafts.stream().map(TradeDraft::tolerance).distinct().toList().indexOf(draft.tolerance());
    return "p" + COLOURS.get(rank % COLOURS.size());
  }

  /** Only a tolerance above 0 lets one period leave less room to the next. */
  public Optional<String> caution() {
    return drafts.stream().anyMatch(it -> it.tolerance().orElse(0) > 0)
        ? Optional.of(
            "Each draft is a first period. With a tolerance above 0, later periods may save less.")
        : Optional.empty();
  }

  public List<String> headings() {
    return List.of(
        "Tolerance",
        "Point price",
        "Saving",
        "Fuller vehicles",
        "Fewer riders",
        "Points",
        "Most per person",
        "Commuters' nights",
        "Evenings");
  }

  public List<String> cells(TradeDraft draft) {
    return List.of(
        draft.toleranceText(),
        draft.pointPrice().toPlainString(),
        draft.saving(),
        Words.amount(draft.parts().fullerVehicles(), hospital.getCurrency()),
        Words.amount(draft.parts().fewerRiders(), hospital.getCurrency()),
        Words.number(draft.points()),
        Words.number(draft.mostPoints()),
        load(draft, Load.Count.NIGHTS),
        load(draft, Load.Count.EVENINGS));
  }

  @Override
  public void addTo(NewFolder files) {
    files.add("tradeoff.csv", csv());
    files.add(PAGE, Templates.render("tradeoff", Map.of("table", this)));
  }

  @Override
  public List<String> summary(Path folder) {
    TextTable text = new TextTable().row(headings());
    drafts.forEach(it -> text.row(cells(it)));
    List<String> rows = new ArrayList<>(text.rows());
    caution().ifPresent(rows::add);
    rows.add(
        "Amounts are in %s. The charts are in %s."
            .formatted(hospital.getCurrency(), folder.resolve(PAGE)));
    return rows;
  }

  private byte[] csv() {
    Csv csv =
        Csv.withHeadings(
            "load_tolerance,point_price,initial_transport_cost,transport_cost,saved_by_fuller_vehicles,saved_by_fewer_riders,"
                + "points_given_up,most_points,nights_moved,evenings_moved,weekend_shifts_moved,shifts_moved");
    for (TradeDraft draft : drafts) {
      csv.row(
          draft.toleranceText(),
          draft.pointPrice(),
          money(draft.costAlone()),
          money(draft.cost()),
          money(draft.parts().fullerVehicles()),
          money(draft.parts().fewerRiders()),
          draft.points(),
          draft.mostPoints(),
          -draft.commuters().more(Load.Count.NIGHTS),
          -draft.commuters().more(Load.Count.EVENINGS),
          -draft.commuters().more(Load.Count.WEEKEND_SHIFTS),
          -draft.commuters().more(Load.Count.SHIFTS));
    }
    return csv.bytes();
  }

  /** Such as "50 (+5)": as settled, and the change from each ward alone. */
  private static String load(TradeDraft draft, Load.Count count) {
    int more = draft.commuters().more(count);
    return Words.number(count.in(draft.commuters().settled()))
        + (more == 0 ? "" : String.format(Locale.US, " (%+,d)", more));
  }

  private BigDecimal money(long minorUnits) {
    return Money.decimal(minorUnits, hospital.getCurrency());
  }
}
