package org.wardline.reports.office;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wardline.reports.SmallWeek.SUNDAY;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wardline.events.Duty;
import org.wardline.events.Person;
import org.wardline.files.roster.EditedRosterFile;
import org.wardline.files.sheet.WorkbookFile;
import org.wardline.planning.BadInputException;
import org.wardline.planning.revise.EditedRoster;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.WardWeek;
import org.wardline.reports.SmallWeek;
import org.wardline.reports.VariedHospital;

/** What the real writers wrote is edited, and read back. */
class EditedRosterTest {
  private static final String WARD = "Total Care";
  private static final LocalDate MONDAY = SUNDAY.plusDays(1);
  private static final LocalDate SATURDAY = SUNDAY.plusDays(6);
  private static final List<String> SHIFTS = List.of("Day", "Night", "Long Day");
  private static final int LIST_SHIFT = 1;
  private static final int LIST_NAME = 3;
  private static final int LIST_ID = 4;

  @TempDir static Path temp;
  private static SettledWeek week;
  private static SettledWeek later;
  private static WardWeek ward;
  private static Path out;
  private static List<WorkbookFile.Tab> tabs;

  /** The names look like totals, formulas and numbers, and the wishes put marks in the grid. */
  @BeforeAll
  static void writeTheWeek() throws IOException {
    SmallWeek hospital = new SmallWeek(temp.resolve("hospital"));
    hospital.add("shifts.csv", "Long Day,07:00,19:00,never");
    String folder = "wards/" + WARD;
    hospital.add(
        folder + "/staff.csv",
        "id,name,town,tasks",
        "007,Total Ann,ערד,care|in charge",
        "=p,=Bea,,care|in charge",
        "q,Cy,,care|in charge",
        "r,דנה,,care");
    hospital.add(
        folder + "/demand.csv",
        "shift,task,Sun,Mon,Tue,Wed,Thu,Fri,Sat",
        "Day,in charge,1,0,0,0,0,0,0",
        "Night,care,0,1,1,0,1,0,0",
        "Long Day,care,0,0,1,2,1,1,0");
    hospital.add(
        folder + "/requests.csv",
        "id,date,shift,preference",
        "007,2027-01-03,Day,ask",
        "=p,2027-01-03,,refuse",
        "q,2027-01-03,,leave",
        "=p,2027-01-04,Night,ask",
        "q,2027-01-04,Day,refuse",
        "q,2027-01-04,Night,refuse",
        "r,2027-01-04,Long Day,ask");
    week = hospital.settle(1);
    later = hospital.settle(2);
    ward = week.wards().stream().filter(it -> it.name().equals(WARD)).findAny().orElseThrow();
    out = temp.resolve("out");
    SmallWeek.write(week, out);
    tabs = WorkbookFile.read(workbookOf(WARD), "written");
  }

  @Test
  void untouchedFilesGiveTheRunsRosters() {
    for (WardWeek each : week.wards()) {
      EditedRoster read = EditedRosterFile.read(workbookOf(each.name()), week);
      assertThat(read.dutiesByWard()).isEqualTo(Map.of(each.name(), each.duties()));
      assertThat(read.fromRun()).contains(week.run());
      assertThat(read.notices()).singleElement().asString().contains("No shift differs");
    }
    EditedRoster read = EditedRosterFile.read(out.resolve("roster.csv"), week);
    assertThat(read.dutiesByWard())
        .isEqualTo(
            week.wards().stream().collect(Collectors.toMap(WardWeek::name, WardWeek::duties)));
    assertThat(read.fromRun()).isEmpty();
    assertThat(read.notices()).hasSize(1);
  }

  @Test
  void aListAsExcelSavesItSpeaksOnlyOfItsOwnWards() throws IOException {
    String saved =
        "Ward;ID;Name;Date;Shift;Task\r\nTotal Care;7;Total Ann;04/01/2027;night;\r\nTotal Care;'=p;'=Bea;03/01/2027;Day;in charge\r\nTotal Care;;דנה;09/01/2027;Day;\r\n";
    Path file =
        Files.write(temp.resolve("saved.csv"), saved.getBytes(Charset.forName("windows-1255")));

    assertThat(EditedRosterFile.read(file, week).dutiesByWard())
        .isEqualTo(
            Map.of(
                WARD,
                List.of(
                    new Duty("=p", SUNDAY, "Day", "in charge"),
                    new Duty("007", MONDAY, "Night", "care"),
                    new Duty("r", SATURDAY, "Day", "care"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Total Cure,q,Cy,2027-01-04,Day,care      | ward  | Did you mean "Total Care"?
          Total Care,zz,,2027-01-04,Day,care       | id    | is not an id in ward Total Care
          Total Care,r,Cy,2027-01-04,Day,care      | name  | Make the name and the id agree
          Total Care,q,Cy,soon,Day,care            | date  | is not a date
          Total Care,q,Cy,2027-01-10,Day,care      | date  | from 2027-01-03 to 2027-01-09
          Total Care,q,Cy,2027-01-04,Nihgt,care    | shift | Did you mean "Night"?
          Total Care,q,Cy,2027-01-04,Day,surgery   | task  | is not a task
          Total Care,r,,2027-01-04,Day,in charge   | task  | does not have the task
          Total Care,q,Cy,2027-01-09,Day,          | task  | tasks: care, in charge
          Total Care,007,,2027-01-03,Day,in charge | task  | Row 2 also puts Total Ann
          """)
  void aBadRowIsNamed(String row, String column, String remedy) throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("bad.csv"),
            "ward,id,name,date,shift,task\nTotal Care,007,,2027-01-03,Day,care\n" + row,
            UTF_8);

    assertThatThrownBy(() -> EditedRosterFile.read(file, week))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file + ", row 3, column " + column + ": ", remedy, "1 error");
  }

  @Test
  void randomEditsOfTheGridAreReadExactly() throws IOException {
    Random random = new Random(1);
    List<String> ids = ward.ward().getStaff().stream().map(Person::getId).toList();
    for (int trial = 0; trial < 80; trial++) {
      Copy copy = new Copy();
      List<Duty> wanted = new ArrayList<>(ward.duties());
      for (int edit = random.nextInt(5); edit >= 0; edit--) {
        String id = ids.get(random.nextInt(ids.size()));
        LocalDate day = SUNDAY.plusDays(random.nextInt(7));
        wanted.removeIf(duty -> duty.getPerson().equals(id) && duty.getDay().equals(day));
        if (random.nextBoolean()) {
          copy.setDay(id, day, typeShifts(id, day, random, wanted));
        } else {
          pasteCell(
              copy,
              id,
              day,
              ids.get(random.nextInt(ids.size())),
              MONDAY.plusDays(random.nextInt(6)),
              wanted);
        }
      }
      assertThat(copy.duties()).as("trial %s", trial).containsExactlyInAnyOrderElementsOf(wanted);
    }
  }

  private static String typeShifts(String id, LocalDate day, Random random, List<Duty> wanted) {
    List<String> typed = new ArrayList<>();
    for (String shift : SHIFTS) {
      if (random.nextInt(3) == 0) {
        boolean hasOneTask = id.equals("r");
        String task = hasOneTask || random.nextBoolean() ? "care" : "in charge";
        wanted.add(new Duty(id, day, shift, task));
        typed.add(
            hasOneTask
                ? shift
                : shift + List.of(" ", "\n", " - ", ": ").get(random.nextInt(4)) + task);
      }
    }
    String text =
        typed.isEmpty() && random.nextBoolean()
            ? "off"
            : String.join(List.of(", ", "\n", " + ").get(random.nextInt(3)), typed);
    return random.nextBoolean() ? text.toUpperCase(Locale.ROOT) : text;
  }

  private static void pasteCell(
      Copy copy, String id, LocalDate day, String fromId, LocalDate fromDay, List<Duty> wanted) {
    copy.setDay(id, day, new Copy().day(fromId, fromDay));
    ward.duties().stream()
        .filter(duty -> duty.getPerson().equals(fromId) && duty.getDay().equals(fromDay))
        .forEach(duty -> wanted.add(new Duty(id, day, duty.getShift(), duty.getTask())));
  }

  @Test
  void randomEditsOfTheListAreReadExactly() throws IOException {
    Random random = new Random(2);
    for (int trial = 0; trial < 15; trial++) {
      Copy copy = new Copy();
      List<Duty> wanted = new ArrayList<>(ward.duties());
      List<String> row = copy.list.remove(Sheets.FIRST_ROW + random.nextInt(wanted.size()));
      wanted.removeIf(
          duty ->
              List.of(duty.getDay().toString(), duty.getShift(), duty.getPerson())
                  .equals(List.of(row.get(0), row.get(LIST_SHIFT), row.get(LIST_ID))));
      String shift = SHIFTS.get(random.nextInt(SHIFTS.size()));
      copy.list.add(List.of("9 Jan", shift, "", "", "q", "care"));
      wanted.add(new Duty("q", SATURDAY, shift, "care"));
      assertThat(copy.duties()).as("trial %s", trial).containsExactlyInAnyOrderElementsOf(wanted);
    }
  }

  @Test
  void aShiftWithoutATaskTakesTheOneThatIsShort() throws IOException {
    Copy copy = new Copy().setDay("007", SUNDAY, "Day off");
    copy.setDay("=p", SUNDAY, copy.day("=p", SUNDAY) + "\nday");

    assertThat(copy.duties())
        .filteredOn(duty -> duty.getDay().equals(SUNDAY))
        .containsExactly(new Duty("=p", SUNDAY, "Day", "in charge"));
    assertThat(copy.read(week).notices())
        .singleElement()
        .asString()
        .contains("given the task in charge");
  }

  @ParameterizedTest
  @CsvSource({
    "Nihgt, Did you mean",
    "Night off, is not clear",
    "Day surgery, is not clear",
    "care, is not clear",
    "Day, which task"
  })
  void aCellThatIsNotClearIsNamed(String typed, String remedy) throws IOException {
    new Copy()
        .setDay("q", SATURDAY, typed)
        .assertRefused("sheet Roster, row 4, column Sat 9 Jan: ", remedy, "1 error");
  }

  @Test
  void everyPersonAndDayStandsOnceInTheGrid() throws IOException {
    Copy copy = new Copy();
    copy.grid.add(copy.rowOf("q"));
    copy.grid.remove(copy.rowOf("r"));
    copy.grid.get(Sheets.HEADINGS).set(2, "Sun 10 Jan");

    copy.assertRefused(
        "Cy also has row 4",
        "with the id r, has no row",
        "outside the run's week",
        "no column for Sun 3 Jan");
  }

  @Test
  void bothSheetsMayBeChangedOnlyInTheSameWay() throws IOException {
    Copy copy = new Copy().setDay("r", SATURDAY, "Day");
    copy.list.add(new ArrayList<>(List.of(SATURDAY.toString(), "Day", "", "", "r")));
    assertThat(copy.duties())
        .hasSize(ward.duties().size() + 1)
        .contains(new Duty("r", SATURDAY, "Day", "care"));

    copy.list.get(copy.list.size() - 1).set(LIST_SHIFT, "Night");
    copy.assertRefused(
        "they disagree", "r works Sat 9 Jan Day", "r works Sat 9 Jan Night", "2 errors");
  }

  @Test
  void aNameThatWasChangedWithoutItsIdIsRefused() throws IOException {
    Copy copy = new Copy();
    copy.list.stream().filter(row -> row.contains("007")).forEach(row -> row.set(LIST_NAME, "Cy"));

    copy.assertRefused("sheet Shifts", "column Name", "Make the name and the id agree");
  }

  @Test
  void anEditedLongPeriodMeansTheWardsOwnShifts(@TempDir Path folder) throws IOException {
    SettledWeek plan =
        new VariedHospital(folder.resolve("hospital")).plan(LocalDate.of(2026, 12, 7), 42);
    SmallWeek.write(plan, folder.resolve("out"));
    Copy copy =
        new Copy(plan, WorkbookFile.read(folder.resolve("out/wards/Acute/roster.xlsx"), "written"));
    LocalDate saturday = LocalDate.of(2027, 1, 16);
    assertThat(copy.day("sam", saturday)).isEqualTo("in another ward");

    copy.setDay("ann", saturday, "morning").setDay("sam", saturday, "in another ward\nNight watch");

    List<Duty> wanted = new ArrayList<>(plan.wards().get(0).duties());
    wanted.add(new Duty("ann", saturday, "Morning 06:00-14:00 (rides always)", "lead"));
    wanted.add(new Duty("sam", saturday, "Night", "watch"));
    assertThat(copy.read(plan).dutiesByWard().get("Acute"))
        .containsExactlyInAnyOrderElementsOf(wanted);
  }

  @Test
  void aWorkbookSaysWhichRunItShows() {
    assertThat(later.run()).isNotEqualTo(week.run());
    assertThat(EditedRosterFile.read(workbookOf(WARD), later).fromRun()).contains(week.run());
  }

  @Test
  void aWorkbookThatNamesNoRunIsKnownByItsRevision() throws IOException {
    Copy copy = new Copy();
    Stream.of(copy.grid, copy.list)
        .forEach(rows -> rows.get(1).replaceAll(text -> text.replaceFirst(" · Run .*", "")));

    assertThat(copy.duties()).isEqualTo(ward.duties());
    assertThat(copy.read(week).fromRun()).isEmpty();
    assertThatThrownBy(() -> copy.read(later))
        .hasMessageContaining("This shows revision 1, not revision 2.");
  }

  private static Path workbookOf(String ward) {
    return out.resolve("wards").resolve(ward).resolve("roster.xlsx");
  }

  /** The cells of the ward's written workbook, to change and to save again. */
  private static final class Copy {
    final List<List<String>> grid;
    final List<List<String>> list;

    private final List<LocalDate> days;

    Copy() {
      this(week, tabs);
    }

    Copy(SettledWeek plan, List<WorkbookFile.Tab> tabs) {
      days = plan.week().days();
      grid = cells(tabs.get(0));
      list = cells(tabs.get(1));
    }

    private static List<List<String>> cells(WorkbookFile.Tab tab) {
      List<List<String>> rows = new ArrayList<>();
      tab.sheet().rows().forEach(row -> rows.add(new ArrayList<>(row.cells())));
      return rows;
    }

    List<String> rowOf(String id) {
      return grid.stream().filter(row -> row.indexOf(id) == 1).findFirst().orElseThrow();
    }

    String day(String id, LocalDate day) {
      return rowOf(id).get(column(day));
    }

    Copy setDay(String id, LocalDate day, String text) {
      rowOf(id).set(column(day), text);
      return this;
    }

    private int column(LocalDate day) {
      return 2 + days.indexOf(day);
    }

    EditedRoster read(SettledWeek against) throws IOException {
      Path file = temp.resolve("edited.xlsx");
      RepeatableWorkbook.write(
          file,
          book -> {
            fill(book.newWorksheet("Roster"), grid);
            fill(book.newWorksheet("Shifts"), list);
          });
      return EditedRosterFile.read(file, against);
    }

    private static void fill(Worksheet sheet, List<List<String>> rows) {
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < rows.get(row).size(); column++) {
          sheet.value(row, column, rows.get(row).get(column));
        }
      }
    }

    List<Duty> duties() throws IOException {
      return read(week).dutiesByWard().getOrDefault(WARD, List.of());
    }

    void assertRefused(String... parts) {
      assertThatThrownBy(() -> read(week))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll(parts);
    }
  }
}
