package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.events.Pin;

/** The layouts that wards keep, for the week from Sunday 3 January 2027. */
class GridLayoutsTest {
  private static final String REQUESTS = SampleFolder.REQUESTS;
  private static final String WORKBOOK = "wards/A/requests.xlsx";
  private static final List<String> MONDAY_OFF = List.of("n2 4 all REFUSE");

  private SampleFolder folder;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder = new SampleFolder(temporary);
  }

  /** A bar ends a row, and 1...31 stands for those numbers. */
  private static String table(String text) {
    return Pattern.compile("(\\d+)\\.\\.\\.(\\d+)")
        .matcher(text.replace('|', '\n'))
        .replaceAll(
            it ->
                IntStream.rangeClosed(Integer.parseInt(it.group(1)), Integer.parseInt(it.group(2)))
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(",")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,SO 03,MO 04,DI 05|n2,,leave",
        "id,dom 3,lun 4,mar 5|n2,,leave",
        "Nom,Di,Lu,Ma,Me,Je,Ve,Sa|n2,,leave",
        "id,3 janv.,4 janv.,5 janv.|n2,,leave",
        "id,1月3日(日),1月4日(月),1月5日(火)|n2,,leave",
        "id,CN,T2,T3,T4,T5,T6,T7|n2,,leave",
        "Station 4 Januar 2027|Nr.,Name,1...31|1,n2,,,,leave",
        "Januar 2027|Tag,,F,S,S,M,D,M,D,F|Nr.,Name,1...8|1,n2,,,,leave",
        "January 2027 (printed 15/12/2026)|id,1...31|n2,,,,leave",
        "Month:,1,Year:,2027|id,1...31|n2,,,,leave",
        "KW 53|id,Mo,Di,Mi|n3,off|KW 1|id,Mo,Di,Mi|n2,leave",
        "id,20...26|n2,off||id,27...31,1,2|n2,off||id,3...9|n2,,leave",
        "Juniors|id,3...9|n3||Seniors|id,3...9|n2,,leave",
        "id,3...9|n3,,,,,,,|Team B,3...9|n2,,leave",
        "December|id,1...31|n2,,,off|January|id,1...31|n2,,,,leave",
        "February|id,1...31|n2,,,off|January|id,1...31|n2,,,,leave",
        ",Dec,,Jan|id,30,31,1...5|n2,,,,,,leave",
        "Week,53,,,,,,,1,,,,,,,2|id,28...31,1...11|n2,,,,,,,,leave",
        ",w/c 28 Dec,,,,,w/c 4 Jan|id,Mon,Tue,Wed,Thu,Fri,Mon,Tue,Wed,Thu,Fri|n2,,,,,,leave",
        "id,9,8,7,6,5,4,3|n2,,,,,,leave",
        ",January 2027|day,,n3,n2|Sun,3|Mon,4,,leave|Tue,5|Total,,0,1",
        "date,n3,n2|2027-01-04,,leave|2027-01-05",
        "Päivä,n2|4.1.2027,leave",
        "n2,n3,date|,,3/1/27|leave,,4/1/27|,,5/1/27",
        "id,3,4,5|n2|,,leave|n3",
        "id,3,4,5|n2,,leave,,8|,0,7.5,0|Patients,18,19,20|Notes,audit today|n3,,,,0|,0,1,0|AL,leave",
        "id,date,end date,shift,preference|n2,2027-01-04,2027-01-04,,leave",
        "id,date,shift,preference|n2,lundi 4 janvier 2027,,leave"
      })
  void leaveOnMonday(String grid) {
    assertThat(
            folder
                .write("codes.csv", "code,meaning\nAL,leave")
                .write(REQUESTS, table(grid))
                .requests())
        .isEqualTo(MONDAY_OFF);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '\'',
      textBlock =
          """
      Dezember 2026|id,1...31|n2,,,,leave                      ¦ makes these days 2026-12-01 to 2026-12-31
      January 2026|id,1...31|n2,,,,leave                       ¦ makes these days 2026-01-01
      2026|id,1...31|n2,,,,leave                               ¦ title names another time
      January 2027|,Mon,Tue,Wed|id,1,2,3|n2,off                ¦ 2027-01-01 is a Friday
      February 2027|id,3/1/2027,4/1/2027|n2,off                ¦ does not agree with the dates
      January|February|id,1...28|n2,off                        ¦ either 2027-01-01 to 2027-01-28 or 2027-02-01
      listopad|id,1...30|n2,off                                ¦ either 2026-11-01 to 2026-11-30 or 2026-10-01
      id,1...30|n2,,,,leave                                    ¦ stop at 30, but 2027-01 has 31 days
      id,29,30,1...4|n2,off                                    ¦ stop at 30, but 2026-12 has 31 days
      id,20...26|n2,leave                                      ¦ fit no days that are needed
      id,3,4,15,6,7|n2,,,leave                                 ¦ fit no days
      id,3,4,4,6|n2,,,leave                                    ¦ 2027-01-05 is due
      id,2027-01-03,2026-01-04,2027-01-05|n2,,leave            ¦ 2027-01-04 is due
      KW 2|id,Mo,Di,Mi|n2,leave                                ¦ title names another time
      id,3...9|n2,off|id,3...9|n2,,off                         ¦ do not follow
      id,Sun,Mon,Tue|n2,off|next,Mnday,Tusday,Wdnesday|n2,,off              ¦ may head other days
      id,Sun,Mon,Tue|n2,off|,10,11,12|n2,,off                  ¦ may head other days
      date,n2,n3|3/1/27,off|4/1/27|date,n3,n2|5/1/27,off       ¦ someone else's
      id,Sun,Mon|n2,7-14                                       ¦ is the hours of no shift
      id,date,shift,preference|n2,4-8,,leave                   ¦ one date or several days
      id,date,shift,preference|n2,1/4-10,,leave                ¦ one date or several days
      id,from,to,preference|n2,2027-01-08,2027-01-04,leave     ¦ before the first
      id,from,to,preference|n2,2027-01-04,open,leave           ¦ is not a date
      """)
  void whatDisagreesIsSaid(String grid, String message) {
    assertThat(folder.write(REQUESTS, table(grid)).errors())
        .anyMatch(error -> error.contains(message), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,date,shift,preference|n2,2027-01-04..2027-01-06,,leave",
        "id,date,shift,preference|n2,4-6 Jan,,leave",
        "id,date,shift,preference|n2,Jan 4-6,,leave",
        "id,date,shift,preference|n2,4.-6.1.2027,,leave",
        "employee id,from,until,absence type|n2,4/1/2027,6/1/2027,vacation"
      })
  void leaveFromOneDateToAnother(String list) {
    assertThat(folder.write(REQUESTS, table(list)).ward().getLeave())
        .extracting(it -> it.getDay().getDayOfMonth())
        .containsExactly(4, 5, 6);
  }

  @Test
  void hoursAndCodesThatDifferByCase() {
    folder
        .write("codes.csv", "code,meaning\nnight,leave")
        .write(REQUESTS, "id,Sun,Mon,Tue,Wed\nn2,11pm-7am,night,Night,no 7-3:30");

    assertThat(folder.requests())
        .containsExactly(
            "n2 3 Night ASK", "n2 4 all REFUSE", "n2 5 Night ASK", "n2 6 Morning REFUSE");
  }

  @Test
  void aSheetForEachMonthButNoCopies() {
    List<String> tabs = new ArrayList<>(List.of("Dez", "Jan", "Feb"));
    Runnable save =
        () ->
            folder
                .remove(REQUESTS)
                .write(
                    WORKBOOK,
                    SampleFolder.workbook(
                        book -> {
                          SampleFolder.type(book.newWorksheet("Phones"), "n2,1234");
                          tabs.forEach(
                              tab ->
                                  SampleFolder.type(
                                      book.newWorksheet(tab),
                                      table(
                                          "id,1...31|n2,,,,"
                                              + (tab.startsWith("Jan") ? "leave" : "like"))));
                        }));
    save.run();
    assertThat(folder.requests()).isEqualTo(MONDAY_OFF);

    tabs.add(2, "Jan (2)");
    save.run();
    assertThat(folder.errors()).singleElement().asString().contains("sheet Jan (2)", "also in");

    tabs.removeIf(tab -> tab.startsWith("Jan"));
    save.run();
    assertThat(folder.errors()).singleElement().asString().contains("fit no days that are needed");
  }

  @Test
  void aColourMeansWhatTheCodesSay() {
    folder
        .write("codes.csv", "code,meaning\n#ff0000,refuse\n#DDDDDD,nothing")
        .write(
            "wards/A/codes.xlsx",
            SampleFolder.workbook(
                book ->
                    SampleFolder.type(book.newWorksheet("codes"), "code,meaning\n,leave")
                        .style(1, 0)
                        .fillColor("00FF00")
                        .set()));
    requestsIn(
        "id,Sun,Mon,Tue,Wed\nn2,Night",
        sheet -> {
          List<String> colours = List.of("FF0000", "00FF00", "DDDDDD", "0000FF");
          IntStream.range(0, 4)
              .forEach(day -> sheet.style(1, day + 1).fillColor(colours.get(day)).set());
        });

    assertThat(folder.requests()).containsExactly("n2 3 Night REFUSE", "n2 4 all REFUSE");
    assertThat(folder.read().notices())
        .singleElement()
        .asString()
        .contains("column Wed", "#0000FF");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      id,Sun,Mon|n3,off|n2,,leave                                               ¦ 1
      id,Sun,Mon|n3,off|n2,,leave                                               ¦ 0
      id,date,shift,preference|n3,2027-01-03,Night,off|n2,2027-01-04,,leave     ¦ 2
      """)
  void whatIsStruckOutDoesNotCountAndWhatIsHiddenDoes(String text, int struckColumn) {
    requestsIn(
        table(text),
        sheet -> {
          sheet.style(1, struckColumn).strikethrough().set();
          sheet.hideRow(2);
        });

    assertThat(folder.requests()).isEqualTo(MONDAY_OFF);
    assertThat(folder.read().notices())
        .satisfiesExactly(
            it -> assertThat(it).contains("row 2", "struck out"),
            it -> assertThat(it).contains("row 3", "hidden"));
  }

  @Test
  void partOfACellMayBeStruckOut() {
    requestsIn("id,Sun,Mon\nn2,,CHANGED", sheet -> {});
    folder.write(
        WORKBOOK,
        Archives.edited(
            folder.path.resolve(WORKBOOK),
            xml ->
                xml.replaceAll(
                    "<t[^>]*>CHANGED</t>",
                    "<r><rPr><strike/></rPr><t>Night</t></r><r><t>leave</t></r>")));

    assertThat(folder.requests()).isEqualTo(MONDAY_OFF);
    assertThat(folder.ward().getLeave()).hasSize(1);
  }

  @Test
  void pinsAsAGrid() {
    folder.write("wards/A/pins.csv", "id,Sun,Mon,Tue,Wed,Thu,Fri,Sat\nn2,,leave,,,,,23-7");

    assertThat(folder.ward().getPins())
        .containsExactly(new Pin("n2", SampleFolder.WEEK.plusDays(6), "Night", null, null));
    assertThat(folder.requests()).containsAll(MONDAY_OFF);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shift,task,So,Mo,Di,Mi,Do,Fr,Sa|Morning,general,1...7|Night,general,0,1,0,0,0,0,0",
        "shift,Sun,Mon,Tue,Wed,Thu,Fri,Sat|Morning,1...7|Night,,1",
        "day,Morning,Night|Mon,2,1|Tue,3|Wed,4|Thu,5|Fri,6|Sat,7|Sun,1",
        "Januar 2027|shift,task,3...9|Morning,general,1...7|Night,general,,1",
        "shift,task,3/1,4/1,5/1|Morning,general,1,2,3|Night,general,,1|shift,task,6/1,7/1,8/1,9/1|Morning,general,4...7"
      })
  void demandAsAGrid(String grid) {
    folder
        .write(SampleFolder.STAFF, "id,town,tasks\n007,,general\nn2,,general\nn3,,general")
        .write(SampleFolder.DEMAND, table(grid));

    assertThat(folder.ward().getDemand())
        .extracting(it -> it.getDay().getDayOfMonth() + " " + it.getShift() + " " + it.getPeople())
        .containsExactly(
            "3 Morning 1",
            "4 Morning 2",
            "4 Night 1",
            "5 Morning 3",
            "6 Morning 4",
            "7 Morning 5",
            "8 Morning 6",
            "9 Morning 7");
  }

  private void requestsIn(String table, Consumer<Worksheet> change) {
    folder
        .remove(REQUESTS)
        .write(
            WORKBOOK,
            SampleFolder.workbook(
                book -> change.accept(SampleFolder.type(book.newWorksheet("Sheet1"), table))));
  }
}
