package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.files.SampleFolder.REQUESTS;
import static org.wardline.files.SampleFolder.WEEK;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wardline.events.Leave;

class RequestsTest {
  private static final String HEADINGS = "id,date,shift,preference\n";

  private SampleFolder folder;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder = new SampleFolder(temporary);
  }

  @Test
  void aShiftOverridesItsDay() {
    folder.write(REQUESTS, HEADINGS + "n2,2027-01-04,Night,neutral\nn2,2027-01-04,,refuse");

    assertThat(folder.requests()).containsExactly("n2 4 Morning REFUSE", "n2 4 Evening REFUSE");
  }

  @Test
  void otherDaysAreCountedAndSetAside() {
    folder.append(REQUESTS, "n2,2027-01-17,,ask", "gone,2026-12-01,Old shift,ask");

    assertThat(folder.requests()).hasSize(4);
    assertThat(folder.read().notices())
        .containsExactly(REQUESTS + ": Set aside 2 requests for other days.");
  }

  @Test
  void leaveRefusesTheWholeDay() {
    folder
        .write(REQUESTS, HEADINGS + "n2,2027-01-04,,Vacation")
        .write("wards/A/requests-n2.csv", HEADINGS + "n2,2027-01-04,Night,ask");

    assertThat(folder.requests()).containsExactly("n2 4 all REFUSE");
    assertThat(folder.ward().getLeave()).containsExactly(new Leave("n2", WEEK.plusDays(1)));
    assertThat(folder.read().notices())
        .singleElement()
        .asString()
        .contains("requests-n2.csv", "on leave");
  }

  @Test
  void aNursesFileReplacesOnlyWhatItSpeaksOf() {
    folder.write(
        "wards/A/requests-007 (1).csv",
        HEADINGS + "007,2027-01-03,Night,like\n007,2027-01-04,,neutral");

    assertThat(folder.requests())
        .containsExactly(
            "n2 5 Night DISLIKE",
            "n3 9 all LIKE",
            "007 3 Morning REFUSE",
            "007 3 Evening REFUSE",
            "007 3 Night LIKE");
  }

  @Test
  void nursesFilesMustAgree() {
    folder.write("wards/A/requests-n2.csv", HEADINGS + "n2,2027-01-06,,like");

    assertThat(
            folder
                .write("wards/A/requests-n2 (1).csv", HEADINGS + "n2,2027-01-06,Night,like")
                .errors())
        .isEmpty();
    assertThat(
            folder
                .write("wards/A/requests-n2 (1).csv", HEADINGS + "n2,2027-01-06,Night,ask")
                .errors())
        .singleElement()
        .asString()
        .contains("requests-n2.csv, row 2", "requests-n2 (1).csv, row 2", "Remove the older file");
  }

  @Test
  void datesThatTheWeekCannotSettleAskForTheSetting() {
    folder.write(REQUESTS, HEADINGS + "n2,04/01/2027,,ask\nn2,01/05/2027,,like");
    assertThat(folder.errors()).hasSize(2).allMatch(error -> error.contains("date_order"));

    folder.append("settings.csv", "date_order,month first");
    assertThat(folder.requests()).containsExactly("n2 5 all LIKE");
  }
}
