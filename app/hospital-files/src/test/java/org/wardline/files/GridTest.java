package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.wardline.files.SampleFolder.HISTORY;
import static org.wardline.files.SampleFolder.REQUESTS;
import static org.wardline.files.SampleFolder.WEEK;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.events.Leave;
import org.wardline.events.PastShift;
import org.wardline.negotiation.WeekInput;

/** Grids give the week that the clean lists give. */
class GridTest {
  private static final String WISHES =
      """
      007,red,Morning,,,,,
      n2,,,Night yellow,,,,
      n3,,,,,,,light green
      """;

  private SampleFolder folder;
  private WeekInput clean;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder = new SampleFolder(temporary);
    clean = folder.read().input();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,2027-01-03,2027-01-04,2027-01-05,2027-01-06,2027-01-07,2027-01-08,2027-01-09",
        "Nurse,3/1,4/1,5/1,6/1,7/1,8/1,9/1",
        ",1/3,1/4,1/5,1/6,1/7,1/8,1/9",
        "id,Sun 3 Jan,Mon 4 Jan,Tue 5 Jan,Wed 6 Jan,Thu 7 Jan,Fri 8 Jan,Sat 9 Jan",
        "id,Sunday,Monday,Tuesday,Wednesday,Thursday,Friday,Saturday",
        "שם,א',ב',ג',ד',ה',ו',שבת",
        "id,S,M,T,W,T,F,S",
        "id,3,4,5,6,7,8,9",
        "id,3 Jan,4,5,6,7,8,9",
        "id,Sun 3,Mon 4,Tue 5,Wed 6,Thu 7,Fri 8,Sat 9",
        "Ward A: requests for January 2027\n\n,S,M,T,W,T,F,S\nid,3,4,5,6,7,8,9",
        "Week of 3/1/2027\nid,3,4,5,6,7,8,9\n,Sun,Mon,Tue,Wed,Thu,Fri,Sat"
      })
  void daysUnderAnyHeadings(String headings) {
    folder.write(
        REQUESTS,
        headings + "\n" + WISHES + "Total,1,1,1,0,0,0,1\nNight,0,0,1,0,0,0,0\n,1,1,1,0,0,0,1");

    assertThat(folder.read()).isEqualTo(new CheckedInput(clean, List.of(), false));
  }

  @Test
  void aWardsOwnCodesAndNames() {
    folder
        .write("codes.csv", "code,meaning\nX,like\n1,Morning")
        .write("wards/A/codes.csv", "code,meaning\nX,off\nל,Night\n+,like\nAL,leave")
        .write(
            REQUESTS,
            """
            name,Sun,Mon,Tue,Wed,Thu,Fri,Sat,Total
            Seniors
            sample alpha,x,1,-,,,,,2
            אחות שנייה,,,dislike: ל,,,,,1
            Sample Gamma,,,,,,,+,1
            Legend,X = off
            """);
    assertThat(folder.read().input()).isEqualTo(clean);

    folder.write(REQUESTS, "id,Sun,Mon\nn2,AL,\"1, no ל\"");
    assertThat(folder.requests())
        .containsExactly("n2 3 all REFUSE", "n2 4 Morning ASK", "n2 4 Night REFUSE");
    assertThat(folder.ward().getLeave()).containsExactly(new Leave("n2", WEEK));
  }

  @Test
  void aColumnForEachShift() {
    folder.write(
        REQUESTS,
        """
        ,Sun,,,Mon,,,Tue,,,Sat
        id,Morning,Evening,Night,Morning,Evening,Night,Morning,Evening,Night,Morning,Evening,Night
        007,red,red,red,ask
        n2,,,,,,,,,yellow
        n3,,,,,,,,,,like,like,like
        """);

    assertThat(folder.read().input()).isEqualTo(clean);
  }

  @Test
  void aRowForEachShift() {
    folder.write(
        REQUESTS, "id,shift,3,4,5,9\n007,,red\n,Morning,,ask\nn2,Night,,,dislike\nn3,all,,,,like");

    assertThat(folder.read().input()).isEqualTo(clean);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,27,28,29,30,31,1,2",
        "id,Sun,Mon,Tue,Wed,Thu,Fri,Sat",
        "December - January\nid,27,28,29,30,31,1,2",
        "id,27/12,28/12,29/12,30/12,31/12,1/1,2/1"
      })
  void historyMayStartInTheMonthBefore(String headings) {
    folder.write(HISTORY, headings + "\n007,off,sick,,,M\nn2,,,,,,,N");

    assertThat(folder.ward().getHistory()).isEqualTo(clean.wards().get(0).getHistory());
    assertThat(folder.ward().getDaysOff()).hasSize(2);
    assertThat(folder.read().notices())
        .hasSize(2)
        .allMatch(notice -> notice.contains("is read as"));
  }

  @Test
  void aMonthsHistoryIsDatedByWhereItStops() {
    String month =
        "id,"
            + IntStream.rangeClosed(1, 31)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(","));

    folder.write(HISTORY, month + "\nn2,,Night");
    assertThat(folder.ward().getHistory())
        .extracting(PastShift::getDay)
        .containsExactly(LocalDate.of(2027, 1, 2));
    folder.write(HISTORY, month + "\nn2,,Night" + ",".repeat(29) + "Night");
    assertThat(folder.ward().getHistory())
        .extracting(PastShift::getDay)
        .containsExactly(LocalDate.of(2026, 12, 2), LocalDate.of(2026, 12, 31));
  }

  @Test
  void countsBesideAndBelowAreNoDays() {
    folder.write(
        HISTORY,
        "no.,name,31,1,2,M,N\n1,Sample Alpha,Morning,,,1,0\n2,אחות שנייה,,,Night,0,1\n,On duty,1,0,1");

    assertThat(folder.read().input()).isEqualTo(clean);
  }

  @Test
  void requestsOutsideTheWeekAreCounted() {
    folder.write(REQUESTS, "id,30,31,1,2,3,4\nn2,ask,,,ask,ask");

    assertThat(folder.requests()).containsExactly("n2 3 all ASK");
    assertThat(folder.read().notices())
        .singleElement()
        .asString()
        .contains("2 requests for other days");
  }

  static Stream<Arguments> unclearGrids() {
    return Stream.of(
        arguments("February\nid,3,4,5\nn2,ask", "The title names another time"),
        arguments("Week of 10/01/2027\nid,Sun,Mon,Tue\nn2,ask", "The title names another time"),
        arguments("id,Sun,Mon,Sun\nn2,ask", "fit no days"),
        arguments("id,3/1/2027,4/1/2027\n,Mon,Tue\nn2,ask", "disagree"),
        arguments("id,Sun,Mnday,Tue\nn2,,ask", "heading is not a day"),
        arguments("id,Sun,Mon,Tue\nn2,Q", "row 2, column Sun: \"Q\" is not a shift"),
        arguments("id,Sun,Mon,Tue\nn22,ask", "Did you mean \"n2\"?"),
        arguments("id,Sun,Mon,Tue\nn22,Q\nn3,ask", "Did you mean \"n2\"?"),
        arguments("id,Sun,Mon,Tue\n,ask", "The cell is empty"));
  }

  @ParameterizedTest
  @MethodSource("unclearGrids")
  void whatIsUnclearIsRefused(String grid, String message) {
    assertThat(folder.write(REQUESTS, grid).errors()).anyMatch(error -> error.contains(message));
  }
}
