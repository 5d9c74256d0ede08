package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.wardline.files.SampleFolder.STAFF;
import static org.wardline.files.SampleFolder.WEEK;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.Leave;
import org.wardline.events.PastShift;
import org.wardline.events.Person;
import org.wardline.events.Rule;
import org.wardline.events.Ward;

/** The same id and name in two wards. */
class SharedStaffTest {

  private static final String OTHER_STAFF = "wards/B/staff.csv";
  private static final String HEADINGS = "id,name,town,tasks,min_shifts,max_shifts,last_day\n";

  private SampleFolder folder;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder =
        new SampleFolder(temporary)
            .write(
                "wards/B/demand.csv",
                "shift,task,Sun,Mon,Tue,Wed,Thu,Fri,Sat\nNight,general,1,1,1,1,1,1,1")
            .write(OTHER_STAFF, HEADINGS + "007,sample alpha,Ashford,general,1,4");
  }

  private List<Ward> wards() {
    return folder.read().input().wards();
  }

  @Test
  void isOnePersonWithTheStrictestLimits() {
    assertThat(wards().stream().flatMap(ward -> ward.getStaff().stream()))
        .filteredOn(it -> it.getId().equals("007"))
        .extracting(
            Person::getName,
            Person::getOtherWards,
            Person::getMinShifts,
            Person::getMaxShifts,
            Person::getLeaveMinutes)
        .containsExactly(
            tuple("Sample Alpha", List.of("B"), 2, 4, 510),
            tuple("Sample Alpha", List.of("A"), 2, 4, 510));
    assertThat(folder.read().notices())
        .singleElement()
        .asString()
        .contains("is one person, who works in the wards A, B");
  }

  @Test
  void leaveRefusalsAndHistoryReachEveryWardButWishesDoNot() {
    folder.write(
        "wards/B/requests.csv",
        "id,date,shift,preference\n007,2027-01-06,,leave\n007,2027-01-10,,leave\n007,2027-01-07,Night,refuse");

    assertThat(folder.requests()).contains("007 6 all REFUSE", "007 7 Night REFUSE");
    assertThat(folder.ward().getComing().getLeave())
        .containsExactly(new Leave("007", WEEK.plusDays(7)));
    assertThat(wards().get(1).getRequests())
        .extracting(it -> it.getDay().getDayOfMonth())
        .containsExactly(3, 6, 7);
    assertThat(wards().get(1).getHistory())
        .containsExactly(new PastShift("007", WEEK.minusDays(3), "Morning"));
    assertThat(folder.write("wards/A/pins.csv", "id,date,shift\n007,2027-01-06,Morning").errors())
        .singleElement()
        .asString()
        .contains("on leave");
  }

  @Test
  void rulesAboutHerAloneReachEveryWardOnceAndSeeItsOwnShifts() {
    folder
        .write("wards/B/rules.csv", "rule,shifts,value\nmax_consecutive,Night,2\nmax_per_shift,,1")
        .write("wards/B/shifts.csv", "shift,start,end,transport\nNight,22:00,06:00,never");

    assertThat(folder.ward().getRules())
        .filteredOn(it -> !it.getKind().equals("max_shifts"))
        .extracting(Rule::getKind, Rule::getWho, Rule::getShifts)
        .containsExactly(
            tuple("min_rest_hours", List.of(), List.of()),
            tuple("max_consecutive", List.of("007"), List.of("Night", "Night 22:00-06:00")));
    assertThat(wards().get(1).getRules()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "007,Sample Alpha,,general; differ in town",
        "007,Sample Alpha,Ashford,general,,,2027-05-20; differ in last_day",
        "N3,Sample Gamma,,general; spelling of the id",
        "007,Sample Alpha,Ashford,general,,1; min_shifts 2 and max_shifts 1"
      })
  void rowsThatDisagreeAreRefused(String row, String error) {
    assertThat(folder.write(OTHER_STAFF, HEADINGS + row).errors())
        .singleElement()
        .asString()
        .contains(error);
  }

  @ParameterizedTest
  @CsvSource({"Sample Gamma, Sample Delta", "'', ''", "Nurse n3, Nurse n3", "n3, ''"})
  void otherNamesAndNamesThatSayNothingAreTwoPeople(String here, String there) {
    folder
        .replace(STAFF, "Sample Gamma", here)
        .write(OTHER_STAFF, HEADINGS + "n3," + there + ",,general");

    assertThat(wards().stream().flatMap(ward -> ward.getStaff().stream()))
        .allMatch(it -> it.getOtherWards().isEmpty());
  }

  @Test
  void aNameWhoseLettersWereLostIsNoProof() {
    folder
        .replace(STAFF, "Sample Gamma", "??? ??")
        .write(OTHER_STAFF, HEADINGS + "n3,??? ??,,general");

    assertThat(folder.errors()).singleElement().asString().contains("Write the real names");
  }
}
