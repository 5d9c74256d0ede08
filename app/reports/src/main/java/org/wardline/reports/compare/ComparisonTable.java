package org.wardline.reports.compare;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.wardline.events.Hospital;
import org.wardline.events.Terms;
import org.wardline.log.agent.ProtocolName;
import org.wardline.negotiation.Money;
import org.wardline.planning.text.Words;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.folder.NewFolder;
import org.wardline.reports.pages.Templates;
import org.wardline.reports.text.TextTable;

/** The table of one comparison. The lowest total comes first. */
public record ComparisonTable(Hospital hospital, Terms terms, List<ProtocolResult> runs)
    implements DraftTable {
  private static final String PAGE = "comparison.html";

  public ComparisonTable {
    runs = runs.stream().sorted(Comparator.comparingLong(ProtocolResult::total)).toList();
  }

  public List<String> headings() {
    return List.of(
        "Protocol",
        "Total",
        "Saving",
        "Transport",
        "Points",
        "Iterations",
        "Time",
        "Messages",
        "Busy");
  }

  public List<String> cells(ProtocolResult run) {
    return List.of(
        run.protocol(),
        Words.amount(run.total(), hospital.getCurrency()),
        saving(run),
        Words.amount(run.transportCost(), hospital.getCurrency()),
        Words.number(run.pointsGivenUp()),
        Words.number(run.iterations()),
        Words.number(run.time()),
        Words.number(run.messages()),
        busy(run));
  }

  public String saving(ProtocolResult run) {
    return Words.percent(run.initialTotal() - run.total(), run.initialTotal());
  }

  public String busy(ProtocolResult run) {
    return Words.percent(run.wardWork(), run.time() * run.wards());
  }

  public long mostMessages() {
    return runs.stream().mapToLong(ProtocolResult::messages).reduce(1, Math::max);
  }

  /** A protocol has the same colour in every comparison. */
  public static String colour(ProtocolResult run) {
    return "p" + ProtocolName.choices().indexOf(run.protocol());
  }

  @Override
  public void addTo(NewFolder files) {
    files.add("comparison.csv", csv());
    files.add(PAGE, Templates.render("comparison", Map.of("comparison", this)));
  }

  @Override
  public List<String> summary(Path folder) {
    TextTable text = new TextTable().row(headings());
    runs.forEach(it -> text.row(cells(it)));
    List<String> rows = new ArrayList<>(text.rows());
    rows.add(
        "Amounts are in %s, and time is in units of work. The charts are in %s."
            .formatted(hospital.getCurrency(), folder.resolve(PAGE)));
    return rows;
  }

  private byte[] csv() {
    Csv csv =
        new Csv(
            "protocol",
            "total",
            "initial_total",
            "transport_cost",
            "points_given_up",
            "iterations",
            "time",
            "messages",
            "ward_work",
            "busy");
    for (ProtocolResult run : runs) {
      csv.row(
          run.protocol(),
          money(run.total()),
          money(run.initialTotal()),
          money(run.transportCost()),
          run.pointsGivenUp(),
          run.iterations(),
          run.time(),
          run.messages(),
          run.wardWork(),
          BigDecimal.valueOf(run.busy()).setScale(3, RoundingMode.HALF_EVEN));
    }
    return csv.bytes();
  }

  BigDecimal money(long minorUnits) {
    return Money.decimal(minorUnits, hospital.getCurrency());
  }
}
