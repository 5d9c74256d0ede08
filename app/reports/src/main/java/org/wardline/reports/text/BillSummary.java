package org.wardline.reports.text;

import java.util.ArrayList;
import java.util.List;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WeekTotals;
import org.wardline.planning.text.Words;

/** A period's totals, by line and by ward. */
public record BillSummary(WeekTotals totals) {
  public List<String> rows() {
    List<String> rows = new ArrayList<>();
    rows.add(
        "%s: the period from %s, %s (run %s)"
            .formatted(
                totals.getHospital(),
                Words.date(totals.getWeek()),
                Words.revision(totals.getRevision()),
                totals.getRun()));
    if (totals.getLines().isEmpty()) {
      rows.add(
          "Nothing is to be paid: the period has no rides, or its plan was withdrawn or replaced.");
    } else {
      rows.add("By line");
      totals.getLines().forEach(line -> rows.add(row(line)));
      rows.add("By ward");
      totals.getWards().forEach(ward -> rows.add(row(ward)));
    }
    rows.add("Total: " + money(totals.getAmount()));
    return rows;
  }

  /** The amount comes first, so that names in any script leave the column straight. */
  private String row(Subtotal part) {
    String amount = money(part.getAmount());
    int indent = Math.max(0, money(totals.getAmount()).length() - amount.length());
    return " ".repeat(2 + indent) + amount + "  " + part.getName();
  }

  private String money(long amount) {
    return Words.money(amount, totals.getCurrency());
  }
}
