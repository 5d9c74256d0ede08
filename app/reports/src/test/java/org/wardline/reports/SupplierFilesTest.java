package org.wardline.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.reports.Outputs.filesIn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.planning.week.SettledWeek;

class SupplierFilesTest {
  @TempDir static Path temp;
  private static SettledWeek plan;
  private static Path first;
  private static Path repaired;

  @BeforeAll
  static void planAndRepair() {
    DrivenHospital hospital = new DrivenHospital(temp.resolve("hospital"));
    plan = hospital.plan();
    first = temp.resolve("first");
    repaired = temp.resolve("repaired");
    SmallWeek.write(plan, first);
    SmallWeek.write(hospital.repair(plan), repaired);
  }

  @Test
  void eachStopHasItsTimeWithTheMarginsAndTheWaitsAndItsPassengersDetails() throws IOException {
    assertThat(rows(first, "stops.csv"))
        .filteredOn(row -> row.startsWith("East"))
        .containsExactly(
            "East,taxi,pickup,2027-03-01,06:14,Hill,,1 <b>High</b> Street,Ann,+49 555 0101,ICU,,,",
            "East,taxi,pickup,2027-03-01,06:27,Dale,Bus station,2 Low Road,Bea,0555 0102,ICU,,,",
            "East,taxi,pickup,2027-03-01,06:50,,,,,,,,,",
            "East,taxi,return,2027-03-01,15:15,,,,,,,,,",
            "East,taxi,return,2027-03-01,15:35,Dale,Bus station,2 Low Road,Bea,0555 0102,ICU,,,",
            "East,taxi,return,2027-03-01,15:48,Hill,,1 <b>High</b> Street,Ann,+49 555 0101,ICU,,,",
            "East,taxi,pickup,2027-03-06,23:32,Hill,,1 <b>High</b> Street,Ann,+49 555 0101,ICU,,,",
            "East,taxi,pickup,2027-03-07,00:05,,,,,,,,,",
            "East,taxi,return,2027-03-07,07:15,,,,,,,,,",
            "East,taxi,return,2027-03-07,07:45,Hill,,1 <b>High</b> Street,Ann,+49 555 0101,ICU,,,");
    assertThat(first.resolve("suppliers/City Cabs/2027-03-06.html")).content().contains("23:32");
  }

  @Test
  void theCompanysChangesHaveWhatIsNewChangedAndCancelled() throws IOException {
    assertThat(rows(repaired, "changes.csv"))
        .filteredOn(row -> row.contains(",pickup,"))
        .containsExactly(
            "East,taxi,pickup,2027-03-01,06:17,Hill,,1 <b>High</b> Street,Ann,+49 555 0101,ICU,changed,,06:14",
            "East,taxi,pickup,2027-03-01,06:27,Dale,Bus station,2 Low Road,Bea,0555 0102,ICU,changed,cancelled,",
            "East,taxi,pickup,2027-03-01,06:50,,,,,,,changed,,",
            "West,taxi,pickup,2027-03-01,06:22,Bay,,3 Quay,Cleo,,ICU,cancelled,,",
            "West,taxi,pickup,2027-03-01,06:50,,,,,,,cancelled,,",
            "North,taxi,pickup,2027-03-01,06:32,Fen,,5 Reed Walk,Eve,,ICU,added,,",
            "North,taxi,pickup,2027-03-01,06:50,,,,,,,added,,");
    assertThat(rows(repaired, "stops.csv"))
        .isNotEmpty()
        .noneMatch(row -> row.contains("cancelled"));
    assertThat(Files.readAllLines(repaired.resolve("suppliers/Vans/changes.csv"))).hasSize(1);
    assertThat(first.resolve("suppliers/Vans/changes.csv")).doesNotExist();
  }

  @Test
  void aSupplierLearnsOfNoWishNoAbsenceAndNoOtherSuppliersPassenger() throws IOException {
    Path folder = repaired.resolve("suppliers/City Cabs");

    assertThat(filesIn(folder))
        .contains("index.html", "changes.html", "2027-03-01.html", "2027-03-03.html");
    for (String file : filesIn(folder)) {
      assertThat(Files.readString(folder.resolve(file)).replaceAll("(?s)<style>.*?</style>", ""))
          .as(file)
          .doesNotContain("Dora", "Peat Lane", "Fay", "★", "ask", "dislike", "leave", "absen");
    }
  }

  @Test
  void aSupplierCalledTransportDoesNotGetTheLinesThatNameNone(@TempDir Path folder)
      throws IOException {
    DrivenHospital hospital = new DrivenHospital(folder.resolve("hospital"));
    Files.writeString(folder.resolve("hospital/lines.csv"), "line,supplier\nSouth,Transport");

    SmallWeek.write(hospital.plan(), folder.resolve("out"));

    assertThat(folder.resolve("out/suppliers/Transport/stops.csv"))
        .content()
        .contains("Dora")
        .doesNotContain("Ann");
    assertThat(folder.resolve("out/suppliers/Other Transport/stops.csv")).content().contains("Ann");
  }

  @Test
  void theDetailsOfSomeoneWhoNeedsNoRideStayOutOfTheLog() {
    assertThat(plan.events().toString())
        .contains("Reed Walk")
        .doesNotContain("Near Street", "0106");
  }

  @Test
  void aNewPickupPointIsAChangeForTheCompanyAndTheNurse(@TempDir Path folder) throws IOException {
    DrivenHospital hospital = new DrivenHospital(folder.resolve("hospital"));
    SettledWeek before = hospital.plan();
    Path towns = folder.resolve("hospital/towns.csv");
    Files.writeString(towns, Files.readString(towns).replace("Bus station", "Market"));

    String summary = SmallWeek.write(hospital.repairFromTheFiles(before), folder.resolve("out"));

    assertThat(summary)
        .contains(
            "driven, Market, Dale 06:27 (was driven, Bus station, Dale 06:27)",
            "new details for Bea");
    assertThat(rows(folder.resolve("out"), "changes.csv"))
        .contains(
            "East,taxi,pickup,2027-03-01,06:27,Dale,Market,2 Low Road,Bea,0555 0102,ICU,changed,changed,");
  }

  /** Of City Cabs, without the heading and the ride's id. */
  private static List<String> rows(Path out, String file) throws IOException {
    return Files.readAllLines(out.resolve("suppliers/City Cabs/" + file)).stream()
        .skip(1)
        .map(row -> row.substring(row.indexOf(',') + 1))
        .toList();
  }
}
