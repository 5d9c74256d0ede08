package org.wardline.reports.tables;

import static java.util.Objects.requireNonNullElse;
import static org.wardline.reports.folder.Csv.key;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wardline.billing.CostShare;
import org.wardline.billing.RideCost;
import org.wardline.negotiation.Money;
import org.wardline.planning.bill.Statement;
import org.wardline.planning.export.CostExport;
import org.wardline.planning.text.Words;
import org.wardline.reports.folder.Csv;
import org.wardline.reports.folder.NewFolder;
import org.wardline.reports.view.AccountsWords;

/** What rides cost as CSV, with one row for each ward's share. */
public final class CostTables {
  private static final String COSTS =
      "hospital,ride,date,time,line,direction,vehicle,kind,category,supplier,ward,cost_centre,currency,amount";

  private record Account(String category, String supplier, String costCentre, String currency) {
    static final Comparator<Account> ORDER =
        Comparator.comparing(Account::category, Comparator.reverseOrder())
            .thenComparing(Account::supplier)
            .thenComparing(Account::costCentre)
            .thenComparing(Account::currency);
  }

  private CostTables() {}

  /** Adds charges.csv, shares.csv, costs.csv and sums.csv. */
  public static void add(List<Statement> statements, NewFolder files) {
    new ChargeTables(statements.stream().flatMap(it -> it.charges().stream()).toList())
        .addTo(files);
    Csv costs = Csv.withHeadings(COSTS);
    Csv sums =
        new Csv(
            "hospital", "from", "to", "category", "supplier", "cost_centre", "currency", "amount");
    for (Statement statement : statements) {
      rows(statement.hospital(), statement.costs()).forEach(row -> costs.row(row.toArray()));
      addSums(statement, sums);
    }
    files.add("costs.csv", costs.bytes());
    files.add("sums.csv", sums.bytes());
  }

  /** The columns of costs.csv, after an id that no other row of any export has. */
  public static byte[] of(CostExport export) {
    Csv table = Csv.withHeadings("id," + COSTS);
    int count = 0;
    for (List<Object> row : rows(export.hospital(), export.changes())) {
      Object id = key("%d/%d/%s".formatted(export.number(), ++count, export.hospital()));
      table.row(Stream.concat(Stream.of(id), row.stream()).toArray());
    }
    return table.bytes();
  }

  private static List<List<Object>> rows(String hospital, List<RideCost> costs) {
    return costs.stream()
        .flatMap(cost -> cost.getShares().stream().map(share -> row(hospital, cost, share)))
        .toList();
  }

  private static List<Object> row(String hospital, RideCost cost, CostShare share) {
    return List.of(
        key(hospital),
        cost.getRide(),
        cost.getDay(),
        Words.time(cost.getTime()),
        key(cost.getLine()),
        cost.getDirection(),
        key(cost.getVehicle()),
        AccountsWords.of(cost.getKind()),
        AccountsWords.category(cost),
        key(cost.getSupplier()),
        key(share.getWard()),
        key(share.getCostCentre()),
        cost.getCurrency(),
        Money.decimal(share.getAmount(), cost.getCurrency()));
  }

  private static void addSums(Statement statement, Csv table) {
    Map<Account, Long> sums = new TreeMap<>(Account.ORDER);
    for (RideCost cost : statement.costs()) {
      for (CostShare share : cost.getShares()) {
        sums.merge(
            new Account(
                AccountsWords.category(cost),
                requireNonNullElse(cost.getSupplier(), ""),
                share.getCostCentre(),
                cost.getCurrency()),
            share.getAmount(),
            Long::sum);
      }
    }
    sums.forEach(
        (account, amount) ->
            table.row(
                key(statement.hospital()),
                statement.dates().from(),
                statement.dates().to(),
                account.category(),
                key(account.supplier()),
                key(account.costCentre()),
                account.currency(),
                Money.decimal(amount, account.currency())));
  }
}
