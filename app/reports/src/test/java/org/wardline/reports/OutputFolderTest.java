package org.wardline.reports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.reports.Outputs.assertSameFiles;
import static org.wardline.reports.Outputs.filesIn;
import static org.wardline.reports.Outputs.part;
import static org.wardline.reports.SmallWeek.FORMULA;
import static org.wardline.reports.SmallWeek.SECOND_WARD;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.log.avro.LogFile;
import org.wardline.planning.week.SettledWeek;

class OutputFolderTest {
  @TempDir static Path temp;
  private static SettledWeek week;
  private static Path out;
  private static String summary;

  @BeforeAll
  static void writeTheWeek() {
    week = new SmallWeek(temp.resolve("hospital")).settle(1);
    out = temp.resolve("out");
    summary = SmallWeek.write(week, out);
  }

  @Test
  void theTablesHoldTheWeek() throws IOException {
    assertThat(Files.readAllLines(out.resolve("rides.csv")))
        .containsExactly(
            "\uFEFFride,date,time,shift,direction,line,vehicle,stops,passengers,cost",
            "2027-01-03-0700-pickup-../North-1,2027-01-03,07:00,Day,pickup,../North,taxi,ערד|حورة,3,100.00",
            "2027-01-03-1500-return-../North-1,2027-01-03,15:00,Day,return,../North,taxi,حورة|ערד,3,100.00");
    assertThat(Files.readAllLines(out.resolve("roster.csv")))
        .hasSize(6)
        .contains(
            "ICU,a,\"'=1+1 <b>Zoë</b> \"\"Z\"\"\",2027-01-03,Day,care",
            "ICU,b,\"ممرضة, ب\",2027-01-03,Day,care");
    assertThat(Files.readAllLines(out.resolve("passengers.csv")))
        .hasSize(7)
        .filteredOn(row -> row.endsWith(",33.34"))
        .hasSize(2);
    assertThat(Files.readAllLines(out.resolve("gaps.csv")).get(1))
        .startsWith(SECOND_WARD + ",2027-01-05,Night,care,,1,");
  }

  @Test
  void bothSummariesGiveTheFigures() throws IOException {
    JsonNode json = new ObjectMapper().readTree(out.resolve("summary.json").toFile());
    assertThat(Stream.of("initial_transport_cost", "transport_cost", "points_given_up", "total"))
        .extracting(key -> json.get(key).doubleValue())
        .containsExactly(360.0, 200.0, 10.0, 210.0);
    assertThat(json.get("seal").asText()).isEqualTo(week.seal());
    assertThat(json.get("proven_cheapest").booleanValue()).isTrue();
    assertThat(json.at("/wards/0/own_best_score").intValue()).isEqualTo(110);
    assertThat(summary)
        .contains("360.00 ILS", "200.00 ILS, 44.4% less", "10 of 210", out.toString())
        .contains("1 shift unmet, in " + SECOND_WARD);
  }

  @Test
  void aLossIsNeverShownAsPartOfANegativeScore() {
    SmallWeek hospital = new SmallWeek(temp.resolve("unhappy"));
    hospital.add("wards/ICU/settings.csv", "setting,value", "ask_points,0", "like_points,0");
    hospital.add(
        "wards/ICU/rules.csv", "rule,who,shifts,days,value,weight", "min_shifts,c,,,3,500");
    Path unhappy = temp.resolve("unhappy-out");

    assertThat(SmallWeek.write(hospital.settle(1), unhappy))
        .containsPattern("Points given up +\\d+\n");
    assertThat(unhappy.resolve("report.html"))
        .content(UTF_8)
        .containsPattern("<b>\\d+</b> points given up")
        .doesNotContain(" of -");
  }

  @Test
  void theSavingIsSplitAndEachPersonsLoadIsListed() throws IOException {
    JsonNode json = new ObjectMapper().readTree(out.resolve("summary.json").toFile());

    assertThat(json.get("saved_by_fuller_vehicles").doubleValue()).isEqualTo(160.0);
    assertThat(json.get("saved_by_fewer_riders").doubleValue()).isZero();
    // b has moved from Monday to Sunday, which is on the weekend.
    assertThat(Files.readAllLines(out.resolve("fairness.csv")))
        .contains("ICU,b,\"ممرضة, ب\",yes,10,10,10,0,0,0,0,0,1,1,1,8,8,");
  }

  @Test
  void aWardThatNeverAnsweredIsNamedAndStillGetsItsPage() {
    Path silent = temp.resolve("silent");
    String said = SmallWeek.write(new SmallWeek(temp.resolve("h")).settleWithSilent("ICU"), silent);
    assertThat(said).containsPattern("Timed out +ICU");
    assertThat(silent.resolve("wards/ICU/roster.html"))
        .content(UTF_8)
        .contains("no roster yet", "never answered");
    assertThat(silent.resolve("wards/ICU/head-nurse.html"))
        .content(UTF_8)
        .contains("3 shifts could not be met");
    assertThat(silent.resolve("wards/ICU/people/a.html"))
        .content(UTF_8)
        .contains("Not known")
        .doesNotContain("Off<");
  }

  @Test
  void theLogAloneGivesTheSameBytesAnywhere() throws IOException {
    Path again = temp.resolve("again");
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Auckland"));
      SettledWeek read = SettledWeek.of(LogFile.read(out.resolve("events.avro")).events());
      OutputFolder.at(again).write(read);
      assertThat(read.hasGaps()).isTrue();
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
    assertThat(filesIn(out)).hasSize(38);
    assertSameFiles(out, again);
  }

  @Test
  void aWardsFilesSayNothingOfAnotherWard() throws IOException {
    Path icu = out.resolve("wards/ICU");
    assertThat(filesIn(icu)).contains("roster.html", "roster.xlsx", "calendars/a.ics");
    for (String file : filesIn(icu)) {
      Path path = icu.resolve(file);
      String text = file.endsWith(".xlsx") ? part(path, "sharedStrings") : Files.readString(path);
      assertThat(text).contains("ICU").doesNotContain(SECOND_WARD, "Nurse X");
    }
  }

  @Test
  void aWorkbookMarksChangesAndHasNoFormula() throws IOException {
    Path workbook = out.resolve("wards/ICU/roster.xlsx");
    assertThat(part(workbook, "sharedStrings"))
        .contains("=1+1 &lt;b&gt;", "was Day", "not given: Night", "06:30 by taxi");
    assertThat(part(workbook, "worksheets/sheet1")).doesNotContain("<f>");
    assertThat(part(workbook, "worksheets/sheet2")).doesNotContain("<f>");
  }

  @Test
  void noPageHoldsANameAsMarkup() throws IOException {
    List<String> pages = filesIn(out).stream().filter(file -> file.endsWith(".html")).toList();
    assertThat(pages).hasSize(21);
    for (String page : pages) {
      assertThat(Files.readString(out.resolve(page))).doesNotContain(FORMULA, "<b>Zoë");
    }
  }
}
