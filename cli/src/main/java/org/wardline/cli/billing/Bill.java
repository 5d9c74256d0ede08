package org.wardline.cli.billing;

import java.util.ArrayList;
import java.util.List;
import org.wardline.billing.RideCharge;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WeekTotals;
import org.wardline.cli.text.Words;

/** One hospital's week as billed: its current totals, and the records that add up to them. */
record Bill(WeekTotals totals, List<RideCharge> charges) {
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s: the week from %s, %s (run %s)"
            .formatted(
                totals.getHospital(),
                Words.date(totals.getWeek()),
                Words.revision(totals.getRevision()),
                totals.getRun()));
    lines.add("By line");
    totals.getLines().forEach(line -> lines.add(row(line)));
    lines.add("By ward");
    totals.getWards().forEach(ward -> lines.add(row(ward)));
    lines.add("Total: " + money(totals.getAmount()));
    return lines;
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
