package org.wardline.reports.text;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingLong;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.wardline.billing.CostKind;
import org.wardline.billing.RideCost;
import org.wardline.planning.export.CostExport;
import org.wardline.planning.text.Words;
import org.wardline.reports.view.AccountsWords;

/** What the commands that write for accounts say that they did. */
public final class AccountsText {
  private AccountsText() {}

  public static List<String> recorded(List<RideCost> costs) {
    return costs.isEmpty()
        ? List.of("There is nothing new to record.")
        : costs.stream().map(AccountsText::recorded).toList();
  }

  private static String recorded(RideCost cost) {
    return cost.getKind() == CostKind.PLANNED
        ? "Took back what was recorded of %s.".formatted(cost.getRide())
        : "Recorded %s as %s. It costs %s."
            .formatted(
                cost.getRide(),
                AccountsWords.of(cost.getKind()),
                Words.money(cost.getAmount(), cost.getCurrency()));
  }

  public static String exported(CostExport export, Path file) {
    String sums =
        export.changes().stream()
            .collect(
                groupingBy(RideCost::getCurrency, TreeMap::new, summingLong(RideCost::getAmount)))
            .entrySet()
            .stream()
            .map(sum -> Words.money(sum.getValue(), sum.getKey()))
            .collect(joining(" and "));
    return "Wrote %s: %s, %s in all."
        .formatted(
            file,
            Words.count(
                export.changes().stream().mapToLong(cost -> cost.getShares().size()).sum(), "row"),
            sums);
  }
}
