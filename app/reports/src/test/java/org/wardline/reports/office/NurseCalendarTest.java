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
import org.wardline.reports.SmallWeek;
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
  void longLinesAreFoldedBetweenCharactersAndTextIsEscaped() {
    String name = "אחות😀".repeat(30);
    String text = new String(new ICalendar().put("SUMMARY", name + ";,\\\nEND").bytes(), UTF_8);
    assertThat(text.lines()).allMatch(row -> row.getBytes(UTF_8).length <= 75);
    assertThat(text.replace("\r\n ", "")).isEqualTo("SUMMARY:" + name + "\\;\\,\\\\\\nEND\r\n");
  }

  private void importCalendar(int revision) {
    WeekView week = WeekView.of(hospital.settle(revision));
    WardRoster icu = week.wards().get(0);
    String text = new String(NurseCalendar.of(week, icu, icu.rows().get(0)), UTF_8);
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
