package org.wardline.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.reports.Outputs.filesIn;
import static org.wardline.reports.Outputs.part;
import static org.wardline.reports.VariedHospital.MARCH;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.files.roster.EditedRosterFile;
import org.wardline.planning.revise.EditedRoster;
import org.wardline.planning.text.Words;
import org.wardline.planning.week.HoursWorked;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;

class MonthFolderTest {
  @TempDir static Path temp;
  private static SettledWeek month;
  private static Path out;
  private static String summary;

  @BeforeAll
  static void writeTheMonth() {
    month = new VariedHospital(temp.resolve("hospital")).plan(MARCH, 31);
    out = temp.resolve("out");
    summary = SmallWeek.write(month, out);
  }

  @Test
  void hoursCountAllOfAPersonsWardsOnce() throws IOException {
    assertThat(rows("hours.csv"))
        .containsExactlyInAnyOrder(
            "Acute,ann,Ann,80,0,70.85,-2,7.15,",
            "Acute,lee,Lee,16,0,,,,",
            "Acute,cal,Calla,8,0,,,,",
            "Acute,sam,Samira,64,0,35.42,0,28.58,Births");
    assertThat(rows("fairness.csv"))
        .hasSize(4)
        .filteredOn(row -> row.contains("Sam"))
        .singleElement()
        .asString()
        .startsWith("Acute,");
  }

  @Test
  void leaveAndEarlierPlansCountTowardsTheBalance(@TempDir Path folder) {
    VariedHospital hospital = new VariedHospital(folder);
    hospital.add("wards/Acute/requests.csv", "id,date,shift,preference", "ann,2027-03-11,,leave");
    SettledWeek week = hospital.plan(MARCH.plusWeeks(1), 7);
    SettledWeek next = hospital.plan(MARCH.plusWeeks(2), 7);

    assertThat(HoursWorked.in(week, week.wards().get(0)))
        .containsEntry(
            "ann", new HoursWorked(960, 192, Optional.of(new HoursWorked.Balance(960, -120, 72))));
    assertThat(HoursWorked.in(next, next.wards().get(0)))
        .containsEntry(
            "ann", new HoursWorked(960, 0, Optional.of(new HoursWorked.Balance(960, 72, 72))));
  }

  @Test
  void agencyShiftsAreNoGapsAndNoPartOfTheTotal() throws IOException {
    JsonNode json = new ObjectMapper().readTree(out.resolve("summary.json").toFile());

    assertThat(rows("agency.csv"))
        .hasSize(6)
        .startsWith("Acute,2027-03-17,Split,meals,Staff bank,1,100.00");
    assertThat(rows("gaps.csv")).isEmpty();
    assertThat(
            Stream.of(
                "/days",
                "/agency_shifts",
                "/agency_cost",
                "/wards/0/agency_cost",
                "/wards/1/agency_cost",
                "/missing"))
        .extracting(key -> json.at(key).asInt(-1))
        .containsExactly(31, 6, 600, 600, 0, 0);
    assertThat(json.get("total")).isEqualTo(json.get("transport_cost"));
    assertThat(summary)
        .contains("Test: March 2027 is settled")
        .containsPattern("Agency +6 shifts for 600.00 EUR");
  }

  @Test
  void noFileHasTheLogsNameForAShiftOrAShiftThatIsNotUsed() throws IOException {
    assertThat(month.wards().get(0).duties().get(0).getShift()).startsWith("Morning 06:00-14:00");
    assertThat(rows("roster.csv")).contains("Acute,ann,Ann,2027-03-01,Morning,lead");
    for (String file : filesIn(out)) {
      if (!file.equals("events.avro")) {
        assertThat(text(file)).as(file).doesNotContain("06:00-14:00", "Twilight");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"roster.html", "head-nurse.html", "roster.xlsx", "preferences.html"})
  void aWardSeesItsOwnHoursAndNothingOfAnotherWard(String file) throws IOException {
    assertThat(text("wards/Acute/" + file))
        .contains("06:00–14:00", "on call")
        .doesNotContain("07:00–15:00", "Births");
    assertThat(text("wards/Births/" + file))
        .contains("07:00–15:00")
        .doesNotContain("06:00–14:00", "Acute", "Night");
  }

  @Test
  void noPageShowsAPartThatIsLargerThanItsWhole() throws IOException {
    Pattern partOfWhole = Pattern.compile("(-?\\d[\\d.]*)\\s+of (-?\\d[\\d.]*\\d|\\d)");
    List<MatchResult> found = new ArrayList<>();
    for (String file : filesIn(out)) {
      if (file.endsWith(".html")) {
        partOfWhole.matcher(text(file).replaceAll("<[^>]*>|,", "")).results().forEach(found::add);
      }
    }

    assertThat(found)
        .isNotEmpty()
        .allSatisfy(
            it ->
                assertThat(Double.valueOf(it.group(1)))
                    .as(it.group())
                    .isBetween(0.0, Double.valueOf(it.group(2))));
  }

  @Test
  void aSharedPersonHasOneCalendarFile() {
    Path calendar = out.resolve("wards/Acute/calendars/sam.ics");

    assertThat(calendar).hasSameBinaryContentAs(out.resolve("wards/Births/calendars/sam.ics"));
    assertThat(calendar)
        .content(UTF_8)
        .contains("Shift: Night\\, Acute", "Shift: Morning\\, Births");
  }

  @Test
  void untouchedFilesAreReadBackExactly() {
    for (WardWeek ward : month.wards()) {
      EditedRoster read =
          EditedRosterFile.read(out.resolve("wards/" + ward.name() + "/roster.xlsx"), month);

      assertThat(read.dutiesByWard()).isEqualTo(Map.of(ward.name(), ward.duties()));
      assertThat(read.fromRun()).contains(month.run());
      assertThat(read.notices()).singleElement().asString().contains("No shift differs");
      assertThat(EditedRosterFile.read(out.resolve("roster.csv"), month).dutiesByWard())
          .containsEntry(ward.name(), ward.duties());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 42})
  void everyFileReachesTheLastDayOfAnyPeriod(int days, @TempDir Path folder) {
    LocalDate monday = MARCH.plusWeeks(6);
    SettledWeek plan =
        new VariedHospital(folder.resolve("hospital")).plan(monday.minusDays(days - 1), days);
    Path ward = folder.resolve("out/wards/Acute");

    SmallWeek.write(plan, folder.resolve("out"));

    assertThat(ward.resolve("roster.html")).content(UTF_8).contains(Words.date(monday));
    assertThat(ward.resolve("head-nurse.html")).content(UTF_8).contains(Words.day(monday));
    assertThat(ward.resolve("people/ann.html")).content(UTF_8).contains(Words.day(monday));
    assertThat(folder.resolve("out/suppliers/Transport/" + monday + ".html"))
        .content(UTF_8)
        .contains("Ann");
    assertThat(EditedRosterFile.read(ward.resolve("roster.xlsx"), plan).dutiesByWard())
        .isEqualTo(Map.of("Acute", plan.wards().get(0).duties()));
  }

  private static List<String> rows(String file) throws IOException {
    return Files.readAllLines(out.resolve(file)).stream().skip(1).toList();
  }

  private static String text(String file) throws IOException {
    return file.endsWith(".xlsx")
        ? part(out.resolve(file), "sharedStrings").replace("&#x2013;", "–")
        : Files.readString(out.resolve(file));
  }
}
