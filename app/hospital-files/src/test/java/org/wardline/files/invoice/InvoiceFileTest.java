package org.wardline.files.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.files.SampleFolder;
import org.wardline.planning.bill.BillingDates;
import org.wardline.planning.invoice.InvoiceRow;

class InvoiceFileTest {
  private static final LocalDate FIFTH = LocalDate.of(2027, 1, 5);

  private final List<String> notices = new ArrayList<>();
  @TempDir Path folder;

  @Test
  void aWorkbookIsReadBetweenItsLetterheadAndItsSums() throws IOException {
    Path file =
        Files.write(
            folder.resolve("invoice.xlsx"),
            SampleFolder.workbook(
                book -> {
                  SampleFolder.type(book.newWorksheet("Cover"), "City Cabs\nInvoice 114");
                  SampleFolder.type(
                      book.newWorksheet("Rides"),
                      """
          City Cabs,,Invoice 114
          Date,Time,Route,Direction,Ref,Price
          2027-01-05,06:20,ash,In,A17,130.5
          2027-01-05,23:00,Elm,Out,,99
          Subtotal,,,,,229.5
          VAT 18%,,,,,41.31
          Total,,,,,270.81
          """);
                }));

    assertThat(read(file))
        .containsExactly(
            new InvoiceRow(3, "A17", FIFTH, LocalTime.of(6, 20), "Ash", "pickup", 13_050),
            new InvoiceRow(4, null, FIFTH, LocalTime.of(23, 0), "Elm", "return", 9_900));
    assertThat(notices).singleElement().asString().contains("row 6", "not read as a ride");
  }

  @Test
  void theExpectedMonthSettlesADateAndItsCellMayHoldTheTime() throws IOException {
    assertThat(read("date;amount\n01/05/2027 06:20;€ 130,50\n01/05/2027 00:00:00;99,00\n"))
        .containsExactly(
            new InvoiceRow(2, null, FIFTH, LocalTime.of(6, 20), null, null, 13_050),
            new InvoiceRow(3, null, FIFTH, null, null, null, 9_900));
  }

  @Test
  void aRidesIdIsEnough() throws IOException {
    assertThat(read("ride,cost\n2027-01-05-0700-pickup-Ash-1,130\n"))
        .containsExactly(
            new InvoiceRow(2, "2027-01-05-0700-pickup-Ash-1", FIFTH, null, null, null, 13_000));
  }

  @Test
  void everyErrorIsListedAtItsPlace() {
    assertThatThrownBy(
            () ->
                read("date,line,amount\n2027-01-05,Ash,$130\n2027-01-05,Ash,\n2027-01-32,Ash,99\n"))
        .hasMessageContainingAll(
            "row 2, column amount",
            "row 3, column amount",
            "row 4, column date",
            "3 errors in the invoice");
    assertThatThrownBy(() -> read("date,line\n2027-01-05,Ash\n"))
        .hasMessageContaining("column amount: This column is missing");
  }

  private List<InvoiceRow> read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("invoice.csv"), text));
  }

  private List<InvoiceRow> read(Path file) {
    return InvoiceFile.read(
        file, "EUR", List.of("Ash"), BillingDates.of(YearMonth.of(2027, 1)), notices::add);
  }
}
