package org.wardline.planning.bill;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.wardline.billing.WeekTotals;
import org.wardline.planning.BadInputException;
import org.wardline.planning.log.BillingRecords;
import org.wardline.planning.text.Words;

/** The use case of accounts: what was billed for a week. */
public record FindBills(BillingRecords records) {
  /** One for each hospital that billed the week, or only the named hospital's. */
  public List<Bill> ofWeek(LocalDate firstDay, Optional<String> hospital) {
    List<WeekTotals> all = records.totals(firstDay);
    if (all.isEmpty()) {
      throw new BadInputException(
          "Nothing is billed for a week from %s. Give the first day of a week that was run without --draft."
              .formatted(firstDay));
    }
    List<WeekTotals> chosen =
        all.stream().filter(it -> hospital.map(it.getHospital()::equals).orElse(true)).toList();
    if (chosen.isEmpty()) {
      String others = all.stream().map(WeekTotals::getHospital).collect(joining(", "));
      throw new BadInputException(
          Words.printable(
              "--hospital: %s has not billed that week. These have: %s."
                  .formatted(hospital.orElseThrow(), others)));
    }
    return chosen.stream().map(totals -> new Bill(totals, records.charges(totals))).toList();
  }
}
