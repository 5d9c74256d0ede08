package org.wardline.reports.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.reports.SmallWeek.FORMULA;
import static org.wardline.reports.SmallWeek.SECOND_WARD;
import static org.wardline.reports.SmallWeek.SUNDAY;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.wardline.events.Duty;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.files.HospitalFolder;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.PreferencePages;
import org.wardline.reports.SmallWeek;

class PagesInBrowserTest {
  private static final int DESKTOP = 1280;
  private static final int PHONE = 360;

  @TempDir static Path temp;
  private static Browser browser;
  private static SmallWeek hospital;
  private static Path out;

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser(Files.createDirectory(temp.resolve("downloads")));
    hospital = new SmallWeek(temp.resolve("hospital"));
    out = temp.resolve("out");
    SmallWeek.write(hospital.settle(1), out);
  }

  @AfterEach
  void noPageComplained() {
    assertThat(browser.complaints()).isEmpty();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void theConsoleStepsFromTheOwnBestRostersToTheSettledPlan() {
    browser.open(out.resolve("report.html"), DESKTOP);
    assertThat(browser.text("#cost")).isEqualTo("200.00 ILS");
    browser.click("#to-start");
    assertThat(browser.texts("#cost, #quality")).containsExactly("360.00 ILS", "210 points");
    assertThat(seats("now")).isEqualTo(seats("before")).startsWith("2", "0", "1");

    while (!browser.text("#cost").equals("200.00 ILS") && browser.find("#step").isEnabled()) {
      browser.click("#step");
    }
    assertThat(browser.text("#log li:last-child"))
        .contains("ICU changes 2 seats", "Transport falls by 160.00 ILS.");
    assertThat(browser.texts("#total, #quality")).containsExactly("210.00 ILS", "200 points");
    assertThat(seats("now")).isEqualTo(seats("after")).startsWith("3", "0", "0");
    assertThat(browser.texts("#seats-now [data-change]")).containsExactly("3", "0");

    browser.click("#back");
    assertThat(seats("now")).isEqualTo(seats("before"));
  }

  @Test
  void theConsoleScrubsAndPlays() throws InterruptedException {
    browser.open(out.resolve("report.html"), DESKTOP);
    browser.find("#scrub").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
    assertThat(browser.text("#position")).startsWith("Step 1 of");
    browser.click("#play");
    Browser.await(() -> browser.text("#position").equals("Settled"));
    assertThat(browser.text("#play")).isEqualTo("Play");
  }

  @Test
  void theConsoleWorksWhenNothingWasNegotiated() {
    SmallWeek.write(hospital.settle(SUNDAY, "none", 0), temp.resolve("alone"));
    browser.open(temp.resolve("alone/report.html"), DESKTOP);
    browser.click("#to-start");
    browser.click("#round");
    assertThat(browser.texts("#position, #cost")).containsExactly("Settled", "360.00 ILS");
  }

  @Test
  void theRostersMarkChangesUnmetRequestsAndGaps() {
    browser.open(out.resolve("report.html"), DESKTOP);
    assertThat(browser.texts("#ward-0 tbody th > bdi")).startsWith(FORMULA, "ممرضة, ب");
    assertThat(browser.texts("#ward-0 .ask small")).containsExactly("care", "pickup 06:30");
    assertThat(browser.texts("#ward-0 .moved b")).containsExactly("○ Day ⇄", "○ Day ⇄");
    assertThat(browser.texts("#ward-0 .unmet")).containsExactly("☆ Night not given");
    assertThat(browser.texts("#ward-1 .cover .short")).containsExactly("⚠ 0 of 1");
    assertThat(browser.text("#result .warning")).contains("1 shift", SECOND_WARD);
    assertThat(browser.texts("#ward-costs td b")).containsExactly("133.34", "66.66");
  }

  @Test
  void theRunSheetListsStopsInDrivingOrder() {
    browser.open(out.resolve("report.html"), DESKTOP);
    browser.click("#line-costs a");
    assertThat(browser.texts(".ride td:first-child"))
        .containsExactly("06:30", "06:40", "07:00", "15:00", "15:20", "15:30");
    assertThat(browser.texts(".ride li > bdi")).startsWith(FORMULA, "Nurse X", "ممرضة, ب");
  }

  @Test
  void everyLinkLeadsToAFileAndEveryPageFitsAPhone() {
    browser.open(out.resolve("report.html"), PHONE);
    List<Path> linked =
        ((List<?>) browser.evaluate("[...document.links].map(link => link.href.split('#')[0])"))
            .stream().distinct().map(url -> Path.of(URI.create(url.toString()))).toList();
    assertThat(linked).hasSize(13).allMatch(Files::isRegularFile);
    for (Path page : linked.stream().filter(file -> file.toString().endsWith(".html")).toList()) {
      browser.open(page, PHONE);
      assertThat((Long) browser.evaluate("document.documentElement.scrollWidth"))
          .as(page.toString())
          .isLessThanOrEqualTo(PHONE);
    }
  }

  @Test
  void aNursesSavedWishesShapeTheNextWeek() throws IOException, InterruptedException {
    browser.open(out.resolve("wards/ICU/preferences.html"), PHONE);
    assertThat(browser.find("#week").getDomProperty("value")).isEqualTo("2027-01-10");
    browser.click("#later");
    browser.click("option[value=b]");
    assertThat(browser.texts("[data-shift]:not(.neutral)")).isEmpty();
    tap("tr:nth-child(1) .day", 4);
    tap("tr:nth-child(2) [data-shift=Day]", 2);
    tap("tr:nth-child(3) [data-shift=Day]", 1);
    tap("tr:nth-child(3) [data-shift=Night]", 3);
    tap("tr:nth-child(4) [data-shift=Day]", 5);
    browser.click("#save");
    Path saved = temp.resolve("downloads/requests-b-2027-01-17.csv");
    Browser.await(() -> saved.toFile().length() > 0);

    SmallWeek next = new SmallWeek(temp.resolve("next"));
    Files.copy(saved, next.folder().resolve("wards/ICU").resolve(saved.getFileName()));
    LocalDate sunday = SUNDAY.plusWeeks(2);
    WardWeek icu = next.settle(sunday, "none", 1).wards().get(0);
    assertThat(icu.ward().getRequests())
        .containsExactly(
            new Request("b", sunday, null, Preference.REFUSE),
            new Request("b", sunday.plusDays(1), "Day", Preference.ASK),
            new Request("b", sunday.plusDays(2), "Day", Preference.LIKE),
            new Request("b", sunday.plusDays(2), "Night", Preference.DISLIKE));
    assertThat(icu.duties()).contains(new Duty("b", sunday.plusDays(1), "Day", "care"));

    browser.click("option[value=c]");
    assertThat(browser.texts("[data-shift]:not(.neutral)")).isEmpty();
  }

  @Test
  void thePreferencePageIsOfferedBeforeAnyRun() {
    Path pages = temp.resolve("pages");
    PreferencePages.write(HospitalFolder.read(hospital.folder(), SUNDAY).input(), pages);

    browser.open(pages.resolve("ICU.html"), PHONE);
    assertThat(browser.texts(".day")).startsWith("Sun 3 Jan").endsWith("Sat 9 Jan");
    assertThat(browser.texts("[data-shift]")).hasSize(14).containsOnly("○ Can");
  }

  private static void tap(String button, int times) {
    for (int i = 0; i < times; i++) {
      browser.click("tbody " + button);
    }
  }

  private static List<String> seats(String table) {
    return browser.texts("#seats-" + table + " tbody td");
  }
}
