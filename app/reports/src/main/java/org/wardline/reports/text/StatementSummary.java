package org.wardline.reports.text;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.summingLong;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wardline.billing.CostKind;
import org.wardline.billing.CostShare;
import org.wardline.billing.RideCost;
import org.wardline.planning.bill.RideCosts;
import org.wardline.planning.bill.Statement;
import org.wardline.planning.text.Words;
import org.wardline.reports.view.AccountsWords;

/** What the rides of some dates cost, by supplier and by cost centre. */
public record StatementSummary(Statement statement) {
  static final String NO_SUPPLIER = "the lines with no supplier";

  public List<String> rows() {
    List<String> rows = new ArrayList<>();
    rows.add("%s: the rides from %s".formatted(statement.hospital(), statement.dates()));
    if (statement.costs().isEmpty()) {
      rows.add("Nothing is to be paid: no published plan has a ride on these dates.");
    }
    grouped(statement.costs(), RideCost::getCurrency)
        .forEach(
            (currency, costs) ->
                rows.addAll(inOneCurrency(costs, new AmountRows(currency, sum(costs)))));
    return rows;
  }

  private static List<String> inOneCurrency(List<RideCost> costs, AmountRows amounts) {
    List<RideCost> hired = costs.stream().filter(cost -> !RideCosts.isFallback(cost)).toList();
    List<RideCost> fallback = costs.stream().filter(RideCosts::isFallback).toList();
    List<String> rows = new ArrayList<>();
    if (!hired.isEmpty()) {
      rows.add("Owed to suppliers");
    }
    grouped(hired, cost -> requireNonNullElse(cost.getSupplier(), NO_SUPPLIER))
        .forEach(
            (supplier, rides) ->
                rows.add(amounts.row(sum(rides), supplier + ": " + counted(rides))));
    if (!fallback.isEmpty()) {
      rows.add("Fallback rides");
      rows.add(amounts.row(sum(fallback), counted(fallback)));
    }
    rows.add("By cost centre");
    costs.stream()
        .flatMap(cost -> cost.getShares().stream())
        .collect(
            groupingBy(CostShare::getCostCentre, TreeMap::new, summingLong(CostShare::getAmount)))
        .forEach((costCentre, amount) -> rows.add(amounts.row(amount, costCentre)));
    rows.add("Total: " + amounts.money(sum(costs)));
    return rows;
  }

  /** Such as "12 rides (1 cancelled, 2 extra)". */
  private static String counted(List<RideCost> rides) {
    String adjusted =
        grouped(rides, RideCost::getKind).entrySet().stream()
            .filter(it -> it.getKey() != CostKind.PLANNED)
            .map(it -> it.getValue().size() + " " + AccountsWords.of(it.getKey()))
            .collect(joining(", "));
    return Words.count(rides.size(), "ride") + (adjusted.isEmpty() ? "" : " (" + adjusted + ")");
  }

  private static <K extends Comparable<K>> Map<K, List<RideCost>> grouped(
      List<RideCost> costs, Function<RideCost, K> key) {
    return costs.stream().collect(groupingBy(key, TreeMap::new, Collectors.toList()));
  }

  private static long sum(List<RideCost> costs) {
    return costs.stream().mapToLong(RideCost::getAmount).sum();
  }
}
