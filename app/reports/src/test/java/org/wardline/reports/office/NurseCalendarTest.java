package org.wardline.reports.office;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.planning.week.SettledWeek;
import org.wardline.reports.SmallWeek;
import org.wardline.reports.VariedHospital;
import org.wardline.reports.view.WardRoster;
import org.wardline.reports.view.WeekView;

class NurseCalendarTest {
  private static final List<String> SUNDAY =
      List.of("20270103T043000Z Pickup in ערד", "20270103T050000Z Shift: Day\\, ICU");

  private SmallWeek hospital;

  /** A phone's entries by UID. Like a real one, it takes an entry only if it is newer. */
  private final Map<String, Map<String, String>> phone = new HashMap<>();

  @BeforeEach
  void importTheFirstRevision(@TempDir Path folder) {
    hospital = new SmallWeek(folder);
    importCalendar(1);
  }

  @Test
  void theFirstRevisionHasTheShiftAndItsPickupAndNothingElse() {
    assertThat(shown()).isEqualTo(SUNDAY);
    assertThat(phone).hasSize(2);
  }

  @Test
  void aRevisionThatChangesNothingDoublesNothing() {
    importCalendar(2);
    assertThat(shown()).isEqualTo(SUNDAY);
  }

  @Test
  void aDroppedShiftAndPickupDoNotLinger() {
    hospital.add("wards/ICU/requests-a.csv", "id,date,shift,preference", "a,2027-01-03,Day,refuse");
    importCalendar(2);
    assertThat(shown()).containsExactly("20270104T050000Z Shift: Day\\, ICU");
  }

  @Test
  void aDraftLeavesTheRealWeekAlone() {
    importCalendar(0);
    assertThat(shown()).hasSize(4).containsAll(SUNDAY);
    assertThat(shown()).filteredOn(entry -> entry.contains("Draft")).hasSize(2);
  }

  @Test
  void aWeeksEntriesKeepTheIdsThatPeopleHaveImported() {
    assertThat(phone)
        .containsOnlyKeys(
            "2027-01-03-shift0-77d664414aedcb7602a11822@wardline",
            "2027-01-03-pickup0-77d664414aedcb7602a11822@wardline");
  }

  /**
   * The later plans start on the month's first day with another length, within it, and before it.
   */
  @ParameterizedTest
  @CsvSource({"0, 7", "0, 31", "3, 14", "-7, 42"})
  void aPlanThatTakesDaysOverDoublesNothingAndLosesNothing(
      int offset, int days, @TempDir Path folder) {
    VariedHospital varied = new VariedHospital(folder);
    SettledWeek month = varied.plan(VariedHospital.MARCH, 31);
    varied.add("wards/Acute/requests.csv", "id,date,shift,preference", "cal,2027-03-07,,dislike");
    SettledWeek later = varied.plan(VariedHospital.MARCH.plusDays(offset), days);
    assertThat(later.edition()).isEqualTo(2);

    for (String id : List.of("ann", "lee", "cal", "sam")) {
      phone.clear();
      importCalendar(month, "Acute", id);
      List<String> before = shown();
      importCalendar(later, id.equals("sam") ? "Births" : "Acute", id);

      assertThat(before).isNotEmpty();
      assertThat(shown()).doesNotHaveDuplicates().containsAll(before);
    }
  }

  @Test
  void bothPartsOfADroppedDutyGo(@TempDir Path folder) {
    VariedHospital varied = new VariedHospital(folder);
    phone.clear();
    importCalendar(varied.plan(VariedHospital.MARCH, 31), "Acute", "lee");
    varied.add("wards/Acute/requests.csv", "id,date,shift,preference", "lee,2027-03-10,,refuse");
    importCalendar(varied.plan(VariedHospital.MARCH.plusWeeks(1), 7), "Acute", "lee");

    assertThat(shown())
        .containsExactly(
            "20270303T060000Z Shift: Split\\, Acute",
            "20270303T150000Z Shift: Split late\\, Acute");
  }

  @Test
  void joiningAnotherWardDoublesNothing(@TempDir Path folder) {
    VariedHospital varied = new VariedHospital(folder);
    phone.clear();
    importCalendar(varied.plan(VariedHospital.MARCH, 7), "Acute", "cal");
    varied.add("wards/Accident/staff.csv", "id,name,town,tasks", "cal,Calla,,phone");
    varied.add(
        "wards/Accident/demand.csv",
        "shift,task,Mon,Tue,Wed,Thu,Fri,Sat,Sun",
        "Morning,phone,1,0,0,0,0,0,0");
    importCalendar(varied.plan(VariedHospital.MARCH, 7), "Acute", "cal");

    assertThat(shown())
        .containsExactly(
            "20270301T060000Z Shift: Morning\\, Accident",
            "20270305T190000Z On call: Standby\\, Acute");
  }

  @Test
  void longLinesAreFoldedBetweenCharactersAndTextIsEscaped() {
    String name = "אחות😀".repeat(30);
    String text = new String(new ICalendar().put("SUMMARY", name + ";,\\\nEND").bytes(), UTF_8);
    assertThat(text.lines()).allMatch(row -> row.getBytes(UTF_8).length <= 75);
    assertThat(text.replace("\r\n ", "")).isEqualTo("SUMMARY:" + name + "\\;\\,\\\\\\nEND\r\n");
  }

  private void importCalendar(int revision) {
    importCalendar(hospital.settle(revision), "ICU", "a");
  }

  private void importCalendar(SettledWeek plan, String wardName, String id) {
    WeekView week = WeekView.of(plan);
    WardRoster ward =
        week.wards().stream().filter(it -> it.name().equals(wardName)).findAny().orElseThrow();
    WardRoster.Row person =
        ward.rows().stream().filter(it -> it.person().getId().equals(id)).findAny().orElseThrow();
    String text = new String(NurseCalendar.of(week, ward, person), UTF_8);
    Map<String, String> entry = new HashMap<>();
    for (String row : text.replace("\r\n ", "").lines().toList()) {
      String[] property = row.split(":", 2);
      entry.put(property[0], property[1]);
      if (row.equals("END:VEVENT")) {
        phone.merge(
            entry.get("UID"), entry, (old, now) -> sequence(now) > sequence(old) ? now : old);
        entry = new HashMap<>();
      }
    }
  }

  private static int sequence(Map<String, String> entry) {
    return Integer.parseInt(entry.get("SEQUENCE"));
  }

  private List<String> shown() {
    return phone.values().stream()
        .filter(entry -> !entry.get("STATUS").equals("CANCELLED"))
        .map(entry -> entry.get("DTSTART") + " " + entry.get("SUMMARY"))
        .sorted()
        .toList();
  }
}
