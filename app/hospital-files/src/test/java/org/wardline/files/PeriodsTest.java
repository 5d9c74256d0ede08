package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.wardline.files.SampleFolder.DEMAND;
import static org.wardline.files.SampleFolder.HISTORY;
import static org.wardline.files.SampleFolder.REQUESTS;
import static org.wardline.files.SampleFolder.WEEK;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.ComingDays;
import org.wardline.events.CountingPeriod;
import org.wardline.events.Demand;
import org.wardline.events.Leave;
import org.wardline.events.Pin;
import org.wardline.events.Preference;
import org.wardline.events.Request;
import org.wardline.events.Ward;
import org.wardline.files.value.DateSpan;
import org.wardline.negotiation.WeekInput;
import org.wardline.ward.roster.WardProblem;

/** Periods of any length, the days that follow them, and the days over which rules count. */
class PeriodsTest {
  private static final String PINS = "wards/A/pins.csv";
  private static final String WEEKDAYS = "Sun,Mon,Tue,Wed,Thu,Fri,Sat";

  private SampleFolder folder;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder = new SampleFolder(temporary);
  }

  @Test
  void aLongPeriodRepeatsTheWeekdaysDemandButNotADates() {
    assertThat(folder.read(10, OptionalInt.empty()).input().hospital().getCalendar().getDays())
        .isEqualTo(10);
    assertThat(folder.read().input().hospital().getCalendar().getDays()).isNull();
    assertThat(folder.ward(10).getDemand())
        .filteredOn(it -> it.getShift().equals("Night"))
        .extracting(it -> it.getDay().getDayOfMonth())
        .containsExactly(3, 9, 10, 12);
  }

  @Test
  void theComingDaysHoldDemandRequestsLeaveAndPins() {
    folder
        .append(REQUESTS, "n2,2027-01-10,,leave", "n3,2027-01-11,Night,ask", "n3,2027-01-12,,leave")
        .write(PINS, "id,date,shift\nn3,2027-01-10,Night");
    CheckedInput checked = folder.read(7, OptionalInt.of(2));
    ComingDays coming = checked.input().wards().get(0).getComing();
    LocalDate sunday = WEEK.plusDays(7);

    assertThat(coming.getDays()).isEqualTo(2);
    assertThat(coming.getDemand())
        .extracting(Demand::getDay)
        .containsExactly(sunday, sunday, sunday.plusDays(1));
    assertThat(coming.getRequests())
        .extracting(Request::getPreference)
        .containsExactly(Preference.REFUSE, Preference.ASK);
    assertThat(coming.getLeave()).containsExactly(new Leave("n2", sunday));
    assertThat(coming.getPins()).containsExactly(new Pin("n3", sunday, "Night", null, null));
    assertThat(checked.notices())
        .containsExactly(REQUESTS + ": Set aside 1 request for other days.");

    checked = folder.read(7, OptionalInt.of(0));
    assertThat(checked.input().wards().get(0).getComing())
        .isEqualTo(new ComingDays(0, List.of(), List.of(), coming.getLeave(), List.of()));
    assertThat(checked.notices())
        .containsExactly(
            REQUESTS + ": Set aside 2 requests for other days.",
            PINS + ": Set aside 1 pin for other days.");
  }

  @Test
  void mistakesAboutTheComingDaysAreOnlyNotices() {
    Ward clean =
        folder.write(DEMAND, "shift,task," + WEEKDAYS + "\nNight,general,1\nNight,charge,1").ward();
    folder
        .append(
            REQUESTS, "gone,2027-01-10,,ask", "n2,2027-01-11,Nite,ask", "n2,2027-01-12,,perhaps")
        .write(PINS, "id,date,shift\nn3,2027-01-11,Evening")
        .write(
            DEMAND,
            "shift,task," + WEEKDAYS + ",2027-01-10\nNight,general,1,,,,,,,lots\nNight,charge,1");

    assertThat(folder.ward()).isEqualTo(clean);
    assertThat(folder.read().notices()).hasSize(5).allMatch(it -> it.contains("only set aside"));
    assertThatThrownBy(() -> folder.ward(14)).hasMessageContaining("5 errors");
  }

  @Test
  void aGuessAboutTheComingDaysIsTold() {
    assertThat(folder.write(REQUESTS, "id,10,11,12\nn2,ask").read().notices())
        .singleElement()
        .asString()
        .contains("read as 2027-01-10 to 2027-01-12");
    assertThat(
            folder.write(REQUESTS, "id,date,shift,preference\nn2,11/01/2027,,ask").read().notices())
        .singleElement()
        .asString()
        .contains("read as 2027-01-11");
    folder
        .remove(REQUESTS)
        .write("rules.csv", "rule,days,value\nmin_rest_hours,11/01/2027,11")
        .replace("settings.csv", "2027-01-05|2027-04-22", "12/01/2027");
    assertThat(folder.read().notices()).hasSize(2).allMatch(it -> it.contains("read as 2027-01-1"));
  }

  @Test
  void aRepairReadsEachWardAsFarAheadAsItsPlanDid() {
    folder
        .write(DEMAND, "shift,task,2027-01-03\nNight,general,1")
        .write("wards/B/staff.csv", "id,town,tasks\nb,,general")
        .write("wards/B/demand.csv", "shift,task,Sun\nNight,general,1");
    WeekInput planned = folder.read().input();
    assertThat(planned.wards()).extracting(it -> it.getComing().getDays()).containsExactly(0, 7);
    assertThat(
            HospitalFolder.readAgain(folder.path, DateSpan.weekFrom(WEEK), planned.wards()).input())
        .isEqualTo(planned);
  }

  @Test
  void demandByDatesAloneIsNotLookedBeyond() {
    folder.write(DEMAND, "shift,task,2027-01-03,2027-01-11\nNight,general,1,1");

    assertThat(folder.ward().getComing().getDays()).isEqualTo(2);
  }

  @Test
  void weekdaysAloneMustSayWhichDaysOfALongPeriodTheyAre() {
    String grid = "id," + WEEKDAYS + "\nn2,,ask";
    assertThatThrownBy(() -> folder.write(REQUESTS, grid).ward(10))
        .hasMessageContaining("Weekdays alone do not say");
    assertThat(folder.write(REQUESTS, "Week of 2027-01-10\n" + grid).ward(28).getRequests())
        .extracting(Request::getDay)
        .containsExactly(WEEK.plusDays(8));
    assertThat(
            folder
                .write(REQUESTS, "id," + WEEKDAYS + "," + WEEKDAYS + "\nn2,,,,,,,,ask")
                .ward(14)
                .getRequests())
        .extracting(Request::getDay)
        .containsExactly(WEEK.plusDays(7));
    assertThatThrownBy(() -> folder.write(REQUESTS, "id,3,4,5\nn2,ask").ward(42))
        .hasMessageContaining("These days could be");
  }

  @Test
  void thePastsLeaveComesFromHistoryAndRequests() {
    Ward ward =
        folder
            .append(HISTORY, "n3,2026-12-29,leave", "n3,2026-12-30,off")
            .append(
                REQUESTS, "n2,2026-12-20,,leave", "n2,2026-12-21,Night,leave", "n2,2026-12-22,,N")
            .ward();

    assertThat(ward.getHistoryFrom()).isEqualTo("2026-12-30");
    assertThat(ward.getPastLeave())
        .extracting(it -> it.getDay().toString())
        .containsExactly("2026-12-20", "2026-12-29");
    assertThat(folder.read().notices())
        .containsExactly(REQUESTS + ": Set aside 1 request for other days.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Month; MONTH null null null; 22",
        "4 weeks; ROLLING null null 4; 7",
        "2027-01-01..2027-01-20; DATES 2027-01-01 2027-01-20 null; 11",
        "2027-01-01-2027-06-30; DATES 2027-01-01 2027-06-30 null; 49",
        "1/2/2027 – 28/2/2027; DATES 2027-02-01 2027-02-28 null; 7",
        "1.2.2027..28.2.2027; DATES 2027-02-01 2027-02-28 null; 7",
        "1 Jan to 31 Jan; DATES 2027-01-01 2027-01-31 null; 22"
      })
  void aCountingPeriodSetsTheUsualLookAhead(String typed, String meant, int lookAhead) {
    Ward ward = folder.write("rules.csv", "rule,value,period\nmax_hours,160," + typed).ward();
    CountingPeriod it = ward.getRules().get(0).getPeriod();

    assertThat(it.getKind() + " " + it.getFirst() + " " + it.getLast() + " " + it.getWeeks())
        .isEqualTo(meant);
    assertThat(ward.getComing().getDays()).isEqualTo(lookAhead);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "max_hours,9,54 weeks; from 1 to 53", "max_hours,9,2027-01-01..2028-02-01; longer than 53",
        "max_hours,9,2027-02-28..2027-02-01; backwards",
            "max_hours,9,1/2/2027..1/3/2027; date_order",
        "max_hours,9,quarter; not a counting period", "max_consecutive,3,month; takes nothing"
      })
  void anUnclearCountingPeriodIsRefused(String row, String error) {
    assertThat(folder.write("rules.csv", "rule,value,period\n" + row).errors())
        .singleElement()
        .asString()
        .contains("row 2, column period", error);
  }

  @Test
  void holidaysInARuleAreTheirDatesAndNeverEveryDay() {
    folder.write("rules.csv", "rule,days,value\nmax_shifts,Holidays,0");
    assertThat(folder.ward().getRules().get(0).getDates())
        .containsExactly(WEEK.plusDays(2), LocalDate.of(2027, 4, 22));

    folder.replace("settings.csv", "2027-01-05|2027-04-22", "");
    assertThat(folder.ward().getRules()).isEmpty();
    assertThat(folder.read().notices()).anyMatch(it -> it.contains("list no holidays"));
  }

  @Test
  void aRuleForHolidaysBindsNobodyInAPeriodWithoutOne() {
    folder
        .write("rules.csv", "rule,days,value\nmax_shifts,holidays,0")
        .replace("settings.csv", "2027-01-05|", "")
        .remove(REQUESTS);
    WeekInput input = folder.read().input();
    WardProblem problem = WardProblem.of(input.hospital(), input.wards().get(0));

    assertThat(problem.gaps(problem.ownBest(1, 0.1))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "holidays, '', 7, 0",
    "2027-01-12, '', 7, 0",
    "holidays, 2 weeks, 7, 0",
    "holidays, 2027-01-01..2027-01-09, 7, 0",
    "holidays, '', 21, 2",
    "holidays, 2 weeks, 21, 4"
  })
  void aMinimumForSomeDatesHoldsOnlyWhereOneOfThemFalls(
      String days, String period, int length, int missing) {
    // On that Tuesday the ward has room for one of its three people.
    folder
        .write("rules.csv", "rule,days,value,period\nmin_shifts,%s,1,%s".formatted(days, period))
        .write(DEMAND, "shift,task,Sun,Mon,Tue,Wed,Thu,Fri,Sat\nMorning,general,1,1,1,1,1,1,1")
        .replace("settings.csv", "2027-01-05", "2027-01-12")
        .remove(REQUESTS, HISTORY);
    WeekInput input = folder.read(length, OptionalInt.empty()).input();
    WardProblem problem = WardProblem.of(input.hospital(), input.wards().get(0));

    assertThat(problem.gaps(problem.ownBest(1, 0.02))).hasSize(missing);
  }

  @ParameterizedTest
  @CsvSource({
    "'n3,2026-12-24,Morning', 2026-12-24",
    "'n3,2026-12-23,Morning', 2026-12-31",
    "'n3,2026-12-28,leave', 2026-12-31",
    "'gone,2026-12-28,Morning', 2026-12-31"
  })
  void theHistoryIsCompleteOnlyAsFarAsTheStaffsRosterReaches(String row, String from) {
    assertThat(folder.append(HISTORY, row).ward().getHistoryFrom()).isEqualTo(from);
  }

  @Test
  void aHistoryThatEndsLongBeforeThePeriodIsCompleteForNoDay() {
    assertThat(folder.write(HISTORY, "id,date,shift\nn3,2026-12-01,Night").ward().getHistoryFrom())
        .isNull();
  }

  @Test
  void aDateGoesBeforeHolidaysAndHolidaysBeforeTheWeekday() {
    folder.write(
        DEMAND,
        "shift,task,Tue,holidays,2027-01-05\nMorning,general,1,2,3\nEvening,general,1,2,\nNight,general,1,,");

    assertThat(folder.ward().getDemand()).extracting(Demand::getPeople).containsExactly(3, 2, 1);
    assertThat(folder.ward().getComing().getDemand())
        .extracting(Demand::getPeople)
        .containsExactly(1, 1, 1);
  }

  @Test
  void aPostKeepsAnEntryForEachWeight() {
    folder.write(
        DEMAND,
        "shift,task,under_weight,Sun\nNight,general,30,0 to 20\nNight,general,,2\nNight,general,,1");

    assertThat(folder.ward().getDemand())
        .extracting(Demand::getPeople, Demand::getMostPeople, Demand::getUnderWeight)
        .containsExactly(tuple(3, null, null), tuple(0, 20, 30));
  }

  @Test
  void aMonthIsACalendarMonthInTheHospitalsZone() {
    Clock lateInJanuary = Clock.fixed(Instant.parse("2027-01-31T23:00:00Z"), ZoneOffset.UTC);

    assertThat(month("2028-02", null).resolve(folder.path, lateInJanuary))
        .isEqualTo(DateSpan.of(LocalDate.of(2028, 2, 1), 29));
    assertThat(month("next", null).resolve(folder.path, lateInJanuary))
        .isEqualTo(DateSpan.of(LocalDate.of(2027, 3, 1), 31));
    assertThatThrownBy(() -> month("2027-13", null).resolve(folder.path, lateInJanuary))
        .hasMessageContaining("not a month");
    assertThatThrownBy(() -> month("next", 28).resolve(folder.path, lateInJanuary))
        .hasMessageContaining("Leave out");
  }

  @ParameterizedTest
  @CsvSource({"6, 0, --days", "43, 0, --days", "7, -1, --look-ahead", "7, 50, --look-ahead"})
  void numbersOfDaysHaveLimits(int days, int lookAhead, String option) {
    assertThatThrownBy(() -> folder.read(days, OptionalInt.of(lookAhead)))
        .hasMessageStartingWith(option + " is out of range");
  }

  private static TypedPeriod month(String month, Integer days) {
    return new TypedPeriod(null, month, days, OptionalInt.empty());
  }
}
