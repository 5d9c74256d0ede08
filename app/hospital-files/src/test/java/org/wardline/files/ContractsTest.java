package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.wardline.files.SampleFolder.HISTORY;
import static org.wardline.files.SampleFolder.REQUESTS;
import static org.wardline.files.SampleFolder.STAFF;
import static org.wardline.files.SampleFolder.WEEK;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.Leave;
import org.wardline.events.LeaveRules;
import org.wardline.events.Person;
import org.wardline.events.Rule;

/** Dates of employment, hours, and what leave means. */
class ContractsTest {

  private SampleFolder folder;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder = new SampleFolder(temporary).remove(REQUESTS, HISTORY);
  }

  private SampleFolder staff(String headings, String... rows) {
    return folder.write(
        STAFF,
        "id,town,tasks,"
            + headings
            + Stream.of(rows)
                .map(row -> "\n" + row.replaceFirst(",", ",,charge|general,"))
                .collect(Collectors.joining()));
  }

  @Test
  void readsDatesAndHours() {
    staff(
        "Start date,End date,target_hours,hours_balance,leave_hours,max_shifts",
        "a,2027-01-05,31/3/2027,38.5,-0:30,,4",
        "b,,,37:30,2,6,",
        "c,,permanent,,,,");

    assertThat(folder.ward().getStaff())
        .extracting(
            Person::getFirstDay,
            Person::getLastDay,
            Person::getTargetMinutes,
            Person::getOpeningBalance,
            Person::getLeaveMinutes)
        .containsExactly(
            tuple(WEEK.plusDays(2), LocalDate.of(2027, 3, 31), 2310, -30, 578),
            tuple(null, null, 2250, 120, 360),
            tuple(null, null, null, null, 510));
    assertThat(folder.read().notices()).anyMatch(it -> it.contains("\"permanent\" is no date"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a,2027-02-01,2027-01-01,; before the first day",
        "a,1/2/2027,,; date_order",
        "a,,31/2/2027,; not a date",
        "a,,,200; out of range",
        "a,,,-0:30; out of range"
      })
  void anUnclearContractIsRefused(String row, String error) {
    assertThat(staff("first_day,last_day,target_hours", row).errors())
        .singleElement()
        .asString()
        .contains(error);
  }

  @Test
  void aTargetWithoutARuleGetsTheUsualOne() {
    staff("target_hours", "a,40", "b,20", "c,").remove("rules.csv");
    assertThat(folder.ward().getRules())
        .extracting(Rule::getKind, Rule::getWho, Rule::getValue, Rule::getWeight)
        .containsExactly(tuple("hours_balance", List.of(), 4.0, 5));

    folder.write("rules.csv", "rule,who,value\nhours_balance,a,10");
    assertThat(folder.ward().getRules())
        .extracting(Rule::getWho, Rule::getValue)
        .containsExactly(tuple(List.of("a"), 10.0), tuple(List.of("b"), 4.0));
  }

  @Test
  void someoneWhoHasLeftGetsNoErrorsForOldRequestsAndPins() {
    staff("last_day", "a,2026-12-31", "b,")
        .write(REQUESTS, "id,date,shift,preference\na,2027-01-04,Gone,perhaps")
        .write("wards/A/pins.csv", "id,date,shift\na,2027-01-04,Evening");

    assertThat(folder.requests()).isEmpty();
    assertThat(folder.read().notices())
        .filteredOn(it -> it.contains("have left by then"))
        .hasSize(2);
  }

  @Test
  void leaveFromOneShiftIsOnlyThatUnlessASettingSaysOtherwise() {
    folder.write(
        REQUESTS,
        "id,date,shift,preference\nn2,2027-01-04,Morning,leave\nn3,2027-01-04,,Night leave");
    assertThat(folder.requests()).containsExactly("n2 4 Morning REFUSE", "n3 4 Night REFUSE");
    assertThat(folder.ward().getLeave()).isEmpty();
    assertThat(folder.ward().getLeaveRules()).isEqualTo(new LeaveRules(true, false));

    folder
        .append("settings.csv", "leave_counts_as_shift,no", "leave_takes_whole_day,yes")
        .write("wards/A/settings.csv", "setting,value\nshift_may_run_into_leave,yes");
    assertThat(folder.requests()).containsExactly("n2 4 all REFUSE", "n3 4 all REFUSE");
    assertThat(folder.ward().getLeave()).hasSize(2);
    assertThat(folder.ward().getLeaveRules()).isEqualTo(new LeaveRules(false, true));
  }

  @Test
  void leaveUnderEveryShiftOfAGridIsADayOfLeave() {
    folder.write(
        REQUESTS,
        ",Sun,,Mon,,Tue\nid,Morning,Night,Morning,Night,Morning,Night\nn2,leave,leave,leave");

    assertThat(folder.ward().getLeave()).containsExactly(new Leave("n2", WEEK));
  }

  @Test
  void wardsWithoutARuleOnRestAreToldOnce() {
    folder
        .remove("rules.csv")
        .write("wards/B/staff.csv", "id,town,tasks\nb,,general")
        .write("wards/B/demand.csv", "shift,task,Sun\nNight,general,1");
    assertThat(folder.read().notices())
        .filteredOn(it -> it.contains("no rule on rest"))
        .singleElement()
        .asString()
        .contains("in any ward");

    folder.write("wards/A/rules.csv", "rule,value\nmin_rest_hours,11");
    assertThat(folder.read().notices()).anyMatch(it -> it.contains("no rule on rest in B."));
  }

  @Test
  void aHospitalWithoutTownsNeedsNoColumnForThem() {
    folder.write(STAFF, "id,tasks\na,charge|general");
    assertThat(folder.errors()).singleElement().asString().contains("column town");
    assertThat(folder.remove("towns.csv", "fares.csv").errors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "15/3/98, 31/12/99, 2099-12-31",
    "15-Mar-98, 31.12.9999, ",
    "3/15/98 0:00, 9999-12-31, "
  })
  void longServiceAndAnOpenEndAreReadAsPersonnelSystemsWriteThem(
      String first, String last, LocalDate lastDay) {
    assertThat(staff("joined,end date", "a," + first + "," + last).ward().getStaff())
        .extracting(Person::getFirstDay, Person::getLastDay)
        .containsExactly(tuple(LocalDate.of(1998, 3, 15), lastDay));
  }
}
