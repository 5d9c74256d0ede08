package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.files.SampleFolder.DEMAND;
import static org.wardline.files.SampleFolder.FILES;
import static org.wardline.files.SampleFolder.REQUESTS;
import static org.wardline.files.SampleFolder.STAFF;
import static org.wardline.files.SampleFolder.WEEK;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Messages are few, and what may change who can work is never only a notice. */
class MessagesTest {
  private SampleFolder folder;

  @BeforeEach
  void write(@TempDir Path temp) {
    folder = new SampleFolder(temp);
  }

  @Test
  void theSameFaultInManyCellsIsOneErrorThatHidesNoOther() {
    folder.append(
        REQUESTS,
        String.join("\n", Collections.nCopies(1_500, "n3,2027-01-04,,U")),
        "n3,2027-01-04,Nihgt,ask");

    assertThat(folder.errors())
        .satisfiesExactly(
            many ->
                assertThat(many)
                    .startsWith(REQUESTS + ", row 6, column preference: \"U\"")
                    .endsWith("Likewise in 1,499 more places: rows 7 to 1505."),
            other -> assertThat(other).contains("row 1506", "\"Night\"?"));
  }

  @Test
  void manyValuesWithOneFaultAreOneErrorButAFewAreToldApart() {
    String[] rows =
        IntStream.range(0, 50).mapToObj(i -> "n3,day" + i + "x,,ask").toArray(String[]::new);

    assertThat(folder.append(REQUESTS, rows).errors())
        .singleElement()
        .asString()
        .contains("\"day0x\" is not a date", "\"day1x\"", "49 more places: rows 7 to 55.");
    assertThat(folder.append(REQUESTS, rows[0], rows[1]).errors()).hasSize(2);
  }

  @Test
  void aColumnIsToldOnceForAllWardsUntilASettingSilencesIt() {
    for (String ward : List.of("B", "C")) {
      folder
          .write(
              "wards/" + ward + "/staff.csv",
              "id,town,tasks,Locker no.\n" + ward + ",,general|charge,7")
          .write("wards/" + ward + "/demand.csv", FILES.get(DEMAND));
    }
    assertThat(folder.read().notices())
        .singleElement()
        .asString()
        .contains("wards/B", "wards/C", "\"Locker no.\"", "ignore");

    folder.write("wards/B/settings.csv", "setting,value\nignore,locker no");
    assertThat(folder.read().notices())
        .singleElement()
        .asString()
        .startsWith("wards/C")
        .doesNotContain("wards/B");

    folder.append("settings.csv", "ignore,Locker no.|budget.csv").write("budget.csv", "a,b");
    assertThat(folder.read().notices()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "back on, 2027-01-04, 2027-01-08, true",
    "back on, 2027-01-04, 8 Jan, true",
    "retour, 4.1, 8.1, true",
    "retour, 46391, 46395, true",
    "notes, 2027-01-04, 8/1/27, true",
    "paid, 2027-01-04, 7.5, false",
    "badge, 2027-01-04, 46395, false",
    "Submitted at, 2027-01-04, 2026-12-01 10:15, false"
  })
  void anUnreadColumnOfDatesBesideLeaveIsAnError(
      String heading, String date, String cell, boolean refused) {
    folder.write(
        REQUESTS, "id,date,shift,preference,%s\nn3,%s,,leave,%s".formatted(heading, date, cell));

    assertThat(folder.errors())
        .hasSize(refused ? 1 : 0)
        .allMatch(it -> it.contains("column " + heading));
    assertThat(folder.append("settings.csv", "ignore," + heading).read().notices()).isEmpty();
  }

  @Test
  void datesAmongTheStaffAreAnErrorOnlyIfTheyAreAboutLeave() {
    String rows = "\n007,,charge|general,2027-02-01\nn2,,general,\nn3,,general,";

    assertThat(folder.write(STAFF, "id,town,tasks,maternity_until" + rows).errors()).hasSize(1);
    assertThat(folder.write(STAFF, "id,town,tasks,licence expires" + rows).errors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "requests.csv, requests.csv, requests",
    "requests-n3.csv, requests-n3.csv, requests-n3",
    "wards/requests.csv, wards/requests.csv, requests",
    "wards/rules.csv, wards/rules.csv, rules",
    "wards/A/towns.csv, wards/A/towns.csv, towns",
    "wards/A/Annual_leave2027.csv, wards/A/Annual_leave2027.csv, Annual_leave2027.csv",
    "wards/A/requests/n3.csv, wards/A/requests, requests",
    "ICU/staff.csv, ICU, icu"
  })
  void aTableInTheWrongPlaceIsAnErrorUnlessItIsIgnored(String file, String place, String name) {
    assertThat(folder.write(file, FILES.get(REQUESTS)).errors())
        .singleElement()
        .asString()
        .startsWith(place + ": ");
    assertThat(folder.append("settings.csv", "ignore," + name).read().notices()).isEmpty();
  }

  @Test
  void oldCopiesAreANoticeAndResultsAreNone() {
    folder.write("wards/A/old/requests.csv", "a,b").write("week/roster.csv", "a,b");

    assertThat(folder.read().notices()).singleElement().asString().startsWith("wards/A/old: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "\uFEFF\r\n",
        "id,date,shift,preference\n",
        "name,2027-01-03,2027-01-04\n007,,"
      })
  void requestsThatHoldNothingGetANotice(String text) {
    assertThat(folder.write(REQUESTS, text).read().notices())
        .singleElement()
        .asString()
        .startsWith(REQUESTS)
        .contains("export");
  }

  @ParameterizedTest
  @CsvSource({
    "wards/A, is the ward A",
    "wards/B.xlsx, is the ward B",
    "wards, is the folder of wards",
    "copy, one ward's folder"
  })
  void aWardGivenAsAHospitalGetsOneMessage(String given, String message) {
    folder.write("wards/B.xlsx", "").write("copy/staff.csv", FILES.get(STAFF));

    assertThatThrownBy(() -> HospitalFolder.read(folder.path.resolve(given), WEEK))
        .hasMessageContaining(message)
        .hasMessageNotContaining("\n");
  }
}
