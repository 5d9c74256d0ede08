package org.wardline.reports.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wardline.reports.SmallWeek.FORMULA;
import static org.wardline.reports.SmallWeek.SECOND_WARD;
import static org.wardline.reports.SmallWeek.SUNDAY;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.wardline.events.Duty;
import org.wardline.events.Leave;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.files.HospitalFolder;
import org.wardline.files.ReviewedInput;
import org.wardline.files.TypedPeriod;
import org.wardline.planning.UseCases;
import org.wardline.planning.run.RunRequest;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.DrivenHospital;
import org.wardline.reports.PreferencePages;
import org.wardline.reports.SmallWeek;
import org.wardline.reports.VariedHospital;
import org.wardline.reports.review.ReviewPages;

class PagesInBrowserTest {
  private static final int DESKTOP = 1280;
  private static final int PHONE = 360;

  /** The width inside the margins of a sheet of Letter paper, which is shorter than A4. */
  private static final int LANDSCAPE = 980;

  @TempDir static Path temp;
  private static Browser browser;
  private static SmallWeek hospital;
  private static Path out;
  private static Path month;
  private static Path repair;

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser(Files.createDirectory(temp.resolve("downloads")));
    hospital = new SmallWeek(temp.resolve("hospital"));
    out = temp.resolve("out");
    SmallWeek.write(hospital.settle(1), out);
    month = temp.resolve("month");
    SmallWeek.write(
        new VariedHospital(temp.resolve("varied")).plan(VariedHospital.MARCH, 31), month);
    DrivenHospital driven = new DrivenHospital(temp.resolve("driven"));
    repair = temp.resolve("repair");
    SmallWeek.write(driven.repair(driven.plan()), repair);
  }

  @AfterEach
  void noPageComplained() {
    browser.asIfPrinted(false);
    browser.evaluate("localStorage.clear()");
    assertThat(browser.complaints()).isEmpty();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aWardsPageShowsItsFilesAsTheyWereRead() throws IOException {
    Map<String, String> files =
        Map.of(
            "settings.csv", "setting,value\ntimezone,UTC\ncurrency,EUR\nignore,locker",
            "shifts.csv", "shift,start,end,transport\nDay,7:00,19:00,never\nNight,19:00,7:00,never",
            "wards/A/staff.csv",
                "id,name,tasks,locker,first_day\n1,<b>One</b>,general,7,\n2,Two,general,,2027-01-05",
            "wards/A/demand.csv",
                "shift,task,Mon,Tue,Wed,Thu,Fri,Sat,Sun\nDay,general,1,1 to 2,1,1,1,1,0",
            "wards/A/requests.csv",
                "id,date,shift,preference\n1,2027-01-05,,leave\n2,2027-01-06,Night,refuse\n1,2027-01-12,,like\n2,2027-05-01,,leave\n2,2027-05-02,,leave",
            "wards/A/pins.csv", "id,date,shift\n1,2027-01-07,Day",
            "wards/A/history.csv", "id,date,shift\n1,2027-01-03,Night",
            "wards/AB/staff.csv", "id,tasks,secret\n3,general,x",
            "wards/AB/demand.csv", "shift,task,Mon\nDay,general,1");
    Path folder = temp.resolve("to check");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    ReviewedInput read =
        HospitalFolder.review(
            folder, new TypedPeriod("2027-01-04", null, null, OptionalInt.empty()));
    ReviewPages.write(
        read.checked().input(), read.ofHospital(), read.ofWards(), temp.resolve("read"));

    browser.open(temp.resolve("read/A.html"), PHONE);

    assertThat(browser.texts("#period thead th")).startsWith("2027", "Mon 4 Jan", "Tue 5 Jan");
    assertThat(browser.texts("#period tbody tr > *"))
        .containsExactly(
            "<b>One</b> 1",
            "",
            "Leave",
            "",
            "● Day",
            "",
            "",
            "",
            "Two 2",
            "Not employed",
            "",
            "✕ Night",
            "",
            "",
            "",
            "",
            "Day, general",
            "1",
            "1–2",
            "1",
            "1",
            "1",
            "1",
            "0");
    assertThat(browser.texts("#coming td:nth-child(3) .like, #before td:last-child .worked"))
        .containsExactly("+ All day", "Night");
    assertThat(browser.text("#notices"))
        .contains(
            "Set aside 2 requests for other days",
            "2, leave: 2027-05-01 to 2027-05-02",
            "\"locker\" is listed in the setting ignore");
    assertThat(browser.text("body"))
        .contains("wards/A/pins.csv")
        .doesNotContain("secret", "wards/AB");
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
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
    assertThat(linked).hasSize(16).allMatch(Files::isRegularFile);
    for (Path page : linked.stream().filter(file -> file.toString().endsWith(".html")).toList()) {
      browser.open(page, PHONE);
      assertFits(PHONE);
    }
  }

  @Test
  void aSuppliersDayHasAllItsLinesAndMarksWhatARepairChanged() {
    browser.open(repair.resolve("report.html"), PHONE);
    browser.click("#suppliers a");
    browser.click(".days a");

    assertThat(browser.texts(".ride h3"))
        .startsWith(
            "→ To the hospital Changed", "→ To the hospital Cancelled", "→ To the hospital New");
    assertThat(browser.texts(".ride header p:first-of-type"))
        .startsWith("Line East · taxi", "Line West · taxi", "Line North · taxi");
    assertThat(browser.texts(".ride td:first-child")).startsWith("06:17was 06:14");
    assertThat(browser.texts(".ride li"))
        .startsWith("Ann ICU 1 <b>High</b> Street Tel. +49 555 0101", "Bea ICU Cancelled");
    assertFits(PHONE);
    browser.open(repair.resolve("lines/West.html"), PHONE);
    assertThat(browser.texts(".mark")).containsExactly("Cancelled", "Cancelled");
    assertThat(browser.texts(".figure b")).containsExactly("0", "0", "0.00", "2");
  }

  @Test
  void theWallCopyHasShiftsAndHoursButNoWishTownEmptyRowOrDraft() {
    browser.open(out.resolve("wards/ICU/roster.html"), DESKTOP);

    assertThat(browser.texts(".roster .yellow")).hasSize(3).containsOnly("Day 07:00–15:00");
    assertThat(browser.text("body")).doesNotContain("★", "⇄", "was", "not given", "ערד", "حورة");
    browser.open(month.resolve("wards/Acute/roster.html"), DESKTOP);
    assertThat(browser.texts(".key .chip"))
        .contains("M Morning 06:00–14:00", "N Night 23:00–07:00");
    assertThat(browser.texts(".roster .navy")).hasSize(4);
    assertThat(browser.texts(".revised")).isEmpty();
    browser.open(repair.resolve("wards/ICU/roster.html"), DESKTOP);
    assertThat(browser.texts("tbody:not(.cover) th"))
        .containsExactly("Ann", "Bea", "Eve", "Cleo", "Dora");
    assertThat(browser.texts("td.revised"))
        .containsExactly("Leave", "Day care 07:00–15:00", "Leave");
  }

  @Test
  void aNursesPageHasHerShiftsInAllWardsHerRidesAndHerChanges() {
    browser.open(month.resolve("wards/Births/people/sam.html"), PHONE);

    assertThat(browser.texts(".shift"))
        .hasSize(8)
        .startsWith(
            "Night 23:00–07:00 Acute · watch Pickup at 22:30: Hill. No ride home.",
            "Morning 07:00–15:00 Births · care Pickup at 06:30: Hill. The ride home leaves at 15:00.");
    assertThat(browser.texts(".figure b")).containsExactly("8", "64", "+28.58");
    browser.open(repair.resolve("wards/ICU/people/ann.html"), PHONE);
    assertThat(browser.text("#changes")).contains("Hill 06:17 (was driven, Hill 06:14)");
    assertThat(browser.text("body")).contains("23:32 the day before").doesNotContain("Bea", "Cleo");
    assertFits(PHONE);
    browser.click(".links a:last-child");
    assertThat(browser.find("#person").getDomProperty("value")).isEqualTo("ann");
  }

  @Test
  void aRepairsReportStillShowsTheSaving() {
    UseCases useCases = UseCases.unaudited();
    SettledWeek plan =
        useCases.run(
            new RunRequest(
                HospitalFolder.read(hospital.folder(), SUNDAY).input(),
                true,
                hospital.settle(1).opening().getTerms(),
                false,
                false));
    SettledWeek once = useCases.replan(plan, UseCases.absent(SECOND_WARD, "y", SUNDAY.plusDays(4)));
    SmallWeek.write(
        useCases.replan(once, UseCases.absent(SECOND_WARD, "y", SUNDAY.plusDays(5))),
        temp.resolve("twice"));

    browser.open(temp.resolve("twice/report.html"), DESKTOP);

    assertThat(browser.text("#saving")).contains("160.00 ILS saved", "gave up 10 points");
  }

  @Test
  void theWishesPageRemembersEachPersonsWishesByDateUntilSheAsksItToForget() {
    Path page = out.resolve("wards/ICU/preferences.html");
    browser.open(page, PHONE);
    tap("li:nth-child(2) [data-shift=Day]", 2);
    browser.click("option[value=b]");
    tap("li:nth-child(3) .leave", 1);

    browser.open(page, PHONE);

    assertThat(browser.find("#person").getDomProperty("value")).isEqualTo("b");
    assertThat(marked()).containsExactly("Day★ Ask", "Leave");
    browser.click("#later");
    assertThat(marked()).isEmpty();
    browser.click("#earlier");
    browser.click("option[value=c]");
    assertThat(marked()).isEmpty();
    browser.click("option[value=b]");
    assertThat(marked()).hasSize(2);
    browser.click("#forget");
    browser.open(page, PHONE);
    browser.click("option[value=b]");
    assertThat(marked()).isEmpty();
  }

  @Test
  void aNursesSavedWishesShapeTheNextWeek() throws IOException, InterruptedException {
    browser.open(out.resolve("wards/ICU/preferences.html"), PHONE);
    assertThat(browser.find("#week").getDomProperty("value")).isEqualTo("2027-01-10");
    browser.click("#later");
    browser.click("option[value=b]");
    assertThat(browser.texts("[data-shift]:not(.neutral)")).isEmpty();
    tap("li:nth-child(1) .day", 4);
    tap("li:nth-child(2) [data-shift=Day]", 2);
    tap("li:nth-child(3) [data-shift=Day]", 1);
    tap("li:nth-child(4) [data-shift=Day]", 3);
    tap("li:nth-child(5) [data-shift=Day]", 5);
    tap("li:nth-child(6) [data-shift=Day]", 2);
    tap("li:nth-child(6) .leave", 1);
    browser.click("#save");
    Path saved = temp.resolve("downloads/requests-b-2027-01-17.csv");
    Browser.await(() -> saved.toFile().length() > 0);

    SmallWeek next = new SmallWeek(temp.resolve("next"));
    next.add("settings.csv", "leave_counts_as_shift,no");
    Files.copy(saved, next.folder().resolve("wards/ICU").resolve(saved.getFileName()));
    LocalDate sunday = SUNDAY.plusWeeks(2);
    WardWeek icu = next.settle(sunday, "none", 1).wards().get(0);
    assertThat(icu.ward().getRequests())
        .containsExactly(
            new Request("b", sunday, "Day", Preference.REFUSE),
            new Request("b", sunday.plusDays(1), "Day", Preference.ASK),
            new Request("b", sunday.plusDays(2), "Day", Preference.LIKE),
            new Request("b", sunday.plusDays(3), "Day", Preference.DISLIKE),
            new Request("b", sunday.plusDays(5), null, Preference.REFUSE));
    assertThat(icu.ward().getLeave()).containsExactly(new Leave("b", sunday.plusDays(5)));
    assertThat(icu.duties()).contains(new Duty("b", sunday.plusDays(1), "Day", "care"));
  }

  @Test
  void thePreferencePageIsOfferedBeforeAnyRun() {
    Path pages = temp.resolve("pages");
    PreferencePages.write(HospitalFolder.read(hospital.folder(), SUNDAY).input(), pages);

    browser.open(pages.resolve("ICU.html"), PHONE);
    assertThat(browser.texts(".day")).startsWith("Sun 3 Jan").endsWith("Sat 9 Jan");
    assertThat(browser.texts("[data-shift]")).hasSize(7).containsOnly("Day○ Can");
  }

  @Test
  void aMonthsRosterHasAnOverviewAndEachWeekInFull() {
    browser.open(month.resolve("wards/Acute/head-nurse.html"), DESKTOP);

    assertThat(browser.text(".masthead")).contains("March 2027, revision 1");
    assertThat(
            browser.evaluate(
                "[...document.querySelectorAll('.scroll')].every(it => it.scrollWidth <= it.clientWidth)"))
        .isEqualTo(true);
    assertThat(browser.texts(".overview td.sum"))
        .containsSequence("10", "80 target 70.85", "+7.15 from -2")
        .containsSequence("2", "16", "")
        .containsSequence("0", "8", "")
        .containsSequence("4", "64 target 35.42 all wards");
    assertThat(browser.texts(".overview .agency .chip")).hasSize(6).startsWith("Sp", "Sl");
    assertThat(browser.texts(".overview .elsewhere")).hasSize(4);
    assertThat(browser.texts(".overview .closed")).hasSize(21);
    assertThat(browser.texts(".cover .short")).isEmpty();
    assertThat(browser.texts(".one-week h2")).hasSize(5).endsWith("Mon 29 Mar to Wed 31 Mar");
    assertThat(browser.texts(".one-week .chip small"))
        .contains(
            "pickup 05:30", "pickup 22:30, no ride home", "phone, on call", "meals, second part");
  }

  @Test
  void theNamesStayInViewWhileAPhoneScrollsAMonth() {
    browser.open(month.resolve("wards/Acute/roster.html"), PHONE);
    int left = browser.find(".overview tbody th").getRect().getX();

    assertThat(
            browser.evaluate(
                "(document.querySelector('.scroll').scrollLeft = 400, document.querySelector('.scroll').scrollLeft)"))
        .isEqualTo(400L);
    assertThat(browser.find(".overview tbody th").getRect().getX()).isCloseTo(left, within(1));
    assertFits(PHONE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"report.html", "wards/Acute/roster.html", "wards/Acute/head-nurse.html"})
  void aMonthPrintsOnLandscapePagesWithoutClipping(String page) {
    browser.open(month.resolve(page), LANDSCAPE);
    browser.asIfPrinted(true);

    assertThat(month.resolve(page)).content().contains("size: landscape");
    assertFits(LANDSCAPE);
    assertThat(
            (List<?>)
                browser.evaluate(
                    "[...document.querySelectorAll('th, td')].filter(it => it.scrollWidth > it.clientWidth + 1).map(it => it.textContent)"))
        .isEmpty();
  }

  @Test
  void aMonthsSeatsAreShownWeekByWeek() {
    browser.open(month.resolve("report.html"), DESKTOP);
    browser.click("#to-start");

    assertThat(browser.texts("#seats-after thead tr:first-child th")).hasSize(31);
    assertThat(seats("now")).isEqualTo(seats("before")).filteredOn("1"::equals).hasSize(18);
    assertThat(browser.texts("#seats-after .scroll:last-child tbody td"))
        .containsExactly("0", "0", "1", "0", "0", "1", "0", "0", "0");
    assertThat(browser.texts("#seats-after thead small")).startsWith("07:00", "there", "06:00");
    assertThat(browser.texts("#agency-costs tbody td")).containsExactly("6", "600.00");
  }

  @Test
  void theWishesPageOffersTheNextMonth() throws InterruptedException {
    browser.open(month.resolve("wards/Acute/preferences.html"), PHONE);
    assertThat(browser.texts(".day")).hasSize(30).startsWith("Thu 1 Apr");
    assertThat(browser.texts("#days li:first-child bdi")).hasSize(5);
    assertFits(PHONE);
    browser.click("#later");
    tap("li:last-child [data-shift=Morning]", 2);
    browser.click("option[value=ann]");
    browser.click("#save");

    Path saved = temp.resolve("downloads/requests-ann-2027-05-01.csv");
    Browser.await(() -> saved.toFile().length() > 0);
    assertThat(saved).content().endsWith("preference\r\nann,2027-05-31,Morning,ask\r\n");
  }

  private static void assertFits(int width) {
    assertThat((Long) browser.evaluate("document.documentElement.scrollWidth"))
        .as(browser.evaluate("location.href").toString())
        .isLessThanOrEqualTo(width);
  }

  private static List<String> marked() {
    return browser.texts("[data-shift]:not(.neutral), [aria-pressed=true]");
  }

  private static void tap(String button, int times) {
    for (int i = 0; i < times; i++) {
      browser.click("#days " + button);
    }
  }

  private static List<String> seats(String table) {
    return browser.texts("#seats-" + table + " tbody td");
  }
}
