package org.wardline.reports.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.billing.ChargeKind;
import org.wardline.billing.RideCharge;
import org.wardline.billing.Subtotal;
import org.wardline.billing.WardShare;
import org.wardline.billing.WeekTotals;
import org.wardline.planning.bill.Bill;
import org.wardline.reports.folder.WholeFolder;
import org.wardline.reports.text.BillSummary;

class BillingTablesTest {
  private static final LocalDate WEEK = LocalDate.of(2027, 1, 3);

  private final Bill bill =
      new Bill(
          new WeekTotals(
              "Test",
              WEEK,
              2,
              "run2",
              "EUR",
              120_000L,
              List.of(new Subtotal("North", 120_000L)),
              List.of(new Subtotal("=ICU", 119_950L), new Subtotal("Surgery", 50L))),
          List.of(
              new RideCharge(
                  "id1",
                  ChargeKind.REVERSAL,
                  "Test",
                  WEEK,
                  2,
                  "run2",
                  "ride1",
                  "North",
                  "taxi",
                  "pickup",
                  Instant.parse("2027-01-03T05:00:00Z"),
                  List.of("Far", "Near"),
                  "EUR",
                  -10_001L,
                  List.of(new WardShare("Surgery", 3, -10_001L)))));

  @Test
  void aReversalIsANegativeNumberAndANameStaysText(@TempDir Path temp) throws IOException {
    Path out = temp.resolve("out");
    WholeFolder.at(out, "tests").write(new BillingTables(List.of(bill))::addTo);
    assertThat(Files.readAllLines(out.resolve("charges.csv")))
        .endsWith(
            "id1,reversal,Test,2027-01-03,2,run2,ride1,North,taxi,pickup,2027-01-03T05:00:00Z,Far|Near,EUR,-100.01");
    assertThat(Files.readAllLines(out.resolve("shares.csv")))
        .endsWith("id1,reversal,Test,2027-01-03,2,ride1,North,Surgery,3,EUR,-100.01");
    assertThat(Files.readAllLines(out.resolve("totals.csv")))
        .endsWith(
            "Test,2027-01-03,2,run2,hospital,Test,EUR,1200.00",
            "Test,2027-01-03,2,run2,line,North,EUR,1200.00",
            "Test,2027-01-03,2,run2,ward,'=ICU,EUR,1199.50",
            "Test,2027-01-03,2,run2,ward,Surgery,EUR,0.50");
  }

  @Test
  void theScreenLinesUpTheAmounts() {
    assertThat(new BillSummary(bill.totals()).rows())
        .endsWith(
            "By ward", "  1,199.50 EUR  =ICU", "      0.50 EUR  Surgery", "Total: 1,200.00 EUR");
  }
}
