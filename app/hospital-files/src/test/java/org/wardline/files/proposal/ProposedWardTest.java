package org.wardline.files.proposal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.files.SampleFolder.WEEK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.events.Ward;
import org.wardline.files.HospitalFolder;
import org.wardline.files.SampleFolder;
import org.wardline.files.forms.NewForms;
import org.wardline.files.value.DateSpan;
import org.wardline.files.write.TableText;
import org.wardline.files.write.WardTables;

class ProposedWardTest {
  private static final DateSpan NEXT = DateSpan.weekFrom(WEEK);
  private static final List<DayOfWeek> WEEKDAYS = List.of(DayOfWeek.values());
  private static final String TWO_WEEKS =
      """
      Ward 3 December 2026
      Name,Grade,7,8,9,10,11,12,13,14,15,16,17,18,19,20,Total
      Nurse A,Senior,E,E,E,E,E,X,X,E,E,E,E,X,X,E,10
      Nurse B,Junior,N,N,N,,,E,E,n,N,N,,E,E,,10
      Nurse C,Junior,AL,AL,E,N,N,N,N,ZZ,ZZ,,N,N,N,N,9
      Team two
      On duty,,2,2,3,2,2,2,2,2,2,2,2,2,2,2
      """;

  @TempDir Path temp;

  private Path file(String text) throws IOException {
    return Files.writeString(temp.resolve("old.csv"), text);
  }

  private static List<String> rows(TableText table, int columns) {
    return table.rows().stream().map(row -> String.join(",", row.subList(0, columns))).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"Key: E = Early 7:00-19:30, N = Night (19:00 - 7:30)\"",
        "E: Early 0700-1930\nN - Night 7pm to 7:30am",
        ",E,Early,07:00,19:30\n,N,Night,19:00,07:30",
        "E,Early,7-19:30\nN,Night 19-7.30"
      })
  void staffShiftsCodesAndDemandComeFromTheGridAndItsLegend(String legend) throws IOException {
    ProposedWard proposal = ProposedWard.forNewHospital(file(TWO_WEEKS + "\n" + legend), NEXT);
    WardTables tables = proposal.tables(101, WEEKDAYS);

    assertThat(rows(tables.staff(), 7))
        .containsExactly(
            "101,Nurse A,,general,,5,5", "102,Nurse B,,general,,5,5", "103,Nurse C,,general,,,");
    assertThat(rows(proposal.shifts(), 4))
        .containsExactly("Early,07:00,19:30,never", "Night,19:00,07:30,never");
    assertThat(rows(tables.codes(), 2))
        .containsExactly("E,Early", "N,Night", "X,off", "AL,leave", "ZZ,");
    assertThat(rows(tables.demand(), 11))
        .containsExactly("Early,general,,,1,1,1 to 2,1,1,1,1", "Night,general,,,1,1,1,1,1,1,1");
    assertThat(proposal.blanks()).contains("In codes, the meaning of \"ZZ\".");
    assertThat(String.join("\n", proposal.notices())).contains("\"Team two\"", "\"On duty\"");
  }

  @Test
  void hoursThatTheRosterDoesNotGiveAreNeverMadeUp() throws IOException {
    ProposedWard proposal =
        ProposedWard.forNewHospital(file(TWO_WEEKS + "\nE = Early 7:30-3"), NEXT);

    assertThat(rows(proposal.shifts(), 3)).containsExactly("Early,,", "N,,");
    assertThat(proposal.blanks()).contains("In shifts, the hours of Early, N.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Checked by the head nurse", "# Exported: 2019-10-27"})
  void aNoteAmongTheHeadingsDoesNotMoveTheDays(String note) throws IOException {
    String weekdays = ",," + "Mon,Tue,Wed,Thu,Fri,Sat,Sun,".repeat(2);
    Path roster = file(TWO_WEEKS.replace("Name,", weekdays + "\n" + note + "\nName,"));

    assertThat(ProposedWard.forNewHospital(roster, NEXT.before(700)).findings().get(0))
        .contains("2026-12-07 to 2026-12-20");
  }

  @Test
  void theRowsMayBeShiftsWithNamesInTheCells() throws IOException {
    String roster =
        """
        ,2026-12-07,2026-12-08,2026-12-09,2026-12-10,2026-12-11,2026-12-12,2026-12-13
        Day 08:00-20:00,Nurse A,Nurse A,Nurse B,Nurse B,"Nurse A, Nurse B",Nurse E,Nurse E
        Night 20:00-08:00,Nurse C,Nurse C,Nurse C,Nurse D,Nurse D,Nurse D,Nurse C
        """;
    WardTables tables = ProposedWard.forNewHospital(file(roster), NEXT).tables(1, WEEKDAYS);

    assertThat(tables.names())
        .containsExactly("Nurse A", "Nurse B", "Nurse E", "Nurse C", "Nurse D");
    assertThat(rows(tables.demand(), 11))
        .containsExactly("Day,general,,,1,1,1,1,2,1,1", "Night,general,,,1,1,1,1,1,1,1");
  }

  /** Each month of a random rotation is a sheet, and the last months are not rostered yet. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aYearsWorkbookGivesAWardThatCanBeRun(int seed) throws IOException {
    Random random = new Random(seed);
    List<String> codes = List.of("M", "15:30-24:00", "N");
    List<Integer> needed = codes.stream().map(any -> 1 + random.nextInt(3)).toList();
    List<String> cycle = new ArrayList<>(List.of("", "", "", "", ""));
    IntStream.range(0, 3)
        .forEach(i -> cycle.addAll(Collections.nCopies(needed.get(i), codes.get(i))));
    Collections.shuffle(cycle, random);
    byte[] workbook =
        SampleFolder.workbook(
            book ->
                IntStream.rangeClosed(6, 12)
                    .forEach(
                        month ->
                            SampleFolder.type(
                                book.newWorksheet("M" + month), month(month, cycle))));
    SampleFolder hospital = new SampleFolder(temp);

    NewForms.write(
        hospital.path,
        List.of("B"),
        WEEK.toString(),
        List.of(),
        Optional.of(Files.write(temp.resolve("old.xlsx"), workbook)));

    Ward ward = HospitalFolder.read(hospital.path, WEEK).input().wards().get(1);
    assertThat(ward.getStaff())
        .hasSize(cycle.size())
        .allMatch(
            it ->
                it.getName().equals("Nurse of id " + it.getId()) && "Ashford".equals(it.getTown()));
    assertThat(ward.getDemand())
        .hasSize(21)
        .allMatch(
            it ->
                it.getMostPeople() == null
                    && it.getPeople()
                        == needed.get(
                            List.of("Morning", "Evening", "Night").indexOf(it.getShift())));
  }

  private static String month(int month, List<String> cycle) {
    LocalDate first = LocalDate.of(2026, month, 1);
    List<LocalDate> days = first.datesUntil(first.plusMonths(1)).toList();
    StringBuilder text = new StringBuilder("id,name,home");
    days.forEach(day -> text.append(",").append(day));
    for (int person = 0; person < cycle.size(); person++) {
      text.append("\nb%s,Nurse of id b%s,Ashford".formatted(person, person));
      for (LocalDate day : days) {
        boolean rostered = month <= 10 || (person == 0 && day.getDayOfMonth() == 20);
        text.append(",")
            .append(rostered ? cycle.get((person + day.getDayOfYear()) % cycle.size()) : "");
      }
    }
    return text + (month == 6 ? "\ngone,Has left,,N,N,N" : "");
  }

  @ParameterizedTest
  @CsvSource({
    "'name,phone\nNurse A,1', has no grid",
    "'name,2026-12-07,2026-12-08,2026-12-09\nNurse A,AL,AL,X', looks like a shift",
    "'name,1,2,3,4\nNurse A,N,N,N,N', days of any month",
    "'', no workbook"
  })
  void whatIsNoRosterIsRefusedAndNothingIsWritten(String text, String message) throws IOException {
    Optional<Path> roster = Optional.of(file(text));

    assertThatThrownBy(
            () -> NewForms.write(temp.resolve("new"), List.of(), "next", List.of(), roster))
        .hasMessageContaining(message);
    assertThat(temp.resolve("new")).doesNotExist();
  }
}
