package org.wardline.reports.text;

import java.util.ArrayList;
import java.util.List;
import org.wardline.billing.WeekTotals;
import org.wardline.planning.text.Words;

/** A period's totals, by line and by ward. */
public record BillSummary(WeekTotals totals) {
  public List<String> rows() {
    AmountRows amounts = new AmountRows(totals.getCurrency(), totals.getAmount());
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
      totals.getLines().forEach(line -> rows.add(amounts.row(line.getAmount(), line.getName())));
      rows.add("By ward");
      totals.getWards().forEach(ward -> rows.add(amounts.row(ward.getAmount(), ward.getName())));
    }
    rows.add("Total: " + amounts.money(totals.getAmount()));
    return rows;
  }
}
