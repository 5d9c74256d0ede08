package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.CancellationFee;
import org.wardline.events.CostCentre;
import org.wardline.events.Hospital;
import org.wardline.events.TransportSupplier;

class SuppliersAndCostCentresTest {
  private static final String FEES = "cancellation_fees.csv";
  private static final String HEADINGS = "supplier,event,notice_hours,percent,amount\n";

  private SampleFolder folder;

  @BeforeEach
  void nameASupplier(@TempDir Path parent) {
    folder = new SampleFolder(parent).write("lines.csv", "line,supplier\nnorth,City Cabs\n");
  }

  @Test
  void aSupplierHasLinesAndFees() {
    folder.write(
        FEES,
        HEADINGS
            + """
            city cabs,cancellation,24,50%,
            City Cabs,Cancellation,1.5,1,
            City Cabs,no show,,0.8,12.50
            """);

    assertThat(hospital().getSuppliers())
        .containsExactly(
            new TransportSupplier(
                "City Cabs",
                List.of("North"),
                List.of(
                    new CancellationFee(null, 80, 1250L),
                    new CancellationFee(90, 100, 0L),
                    new CancellationFee(24 * 60, 50, 0L))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Town Cabs,no-show,,100,|column supplier",
        "City Cabs,cancellation,,50,|column notice_hours: The cell is empty",
        "City Cabs,no-show,2,50,|gives no notice",
        "City Cabs,no-show,,,|The row has no fee",
        "City Cabs,no-show,,150,|out of range",
        "City Cabs,cancellation,24,100,|the same case"
      })
  void aWrongFeeIsRefused(String row, String message) {
    folder.write(FEES, HEADINGS + "City Cabs,cancellation,24,50,\n" + row);

    assertThat(folder.errors()).singleElement().asString().contains("row 3", message);
  }

  @Test
  void aLineHasOneSupplier() {
    folder.write("lines.csv", "line,supplier\nNorth,City Cabs\nNorth,Town Cabs\n");

    assertThat(folder.errors()).singleElement().asString().contains("row 3", "City Cabs already");
  }

  @Test
  void aWardsOwnCostCentreReplacesTheHospitals() {
    assertThat(hospital().getCostCentres()).isEmpty();
    folder.append("settings.csv", "cost_centre,Nursing");
    assertThat(hospital().getCostCentres()).containsExactly(new CostCentre("A", "Nursing"));
    folder.write("wards/A/settings.csv", "setting,value\nCost center,0410\n");
    assertThat(hospital().getCostCentres()).containsExactly(new CostCentre("A", "0410"));
  }

  @Test
  void aSuppliersNameMayStartWithTotal() {
    folder
        .write("lines.csv", "supplier,line\nTotal Cabs,North\nTotal lines,")
        .write(FEES, HEADINGS + "Total Cabs,no-show,,100,");
    assertThat(hospital().getSuppliers())
        .containsExactly(
            new TransportSupplier(
                "Total Cabs", List.of("North"), List.of(new CancellationFee(null, 100, 0L))));
  }

  private Hospital hospital() {
    return folder.read().input().hospital();
  }
}
