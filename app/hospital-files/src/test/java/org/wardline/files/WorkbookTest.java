package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.wardline.files.SampleFolder.DEMAND;
import static org.wardline.files.SampleFolder.FILES;
import static org.wardline.files.SampleFolder.HISTORY;
import static org.wardline.files.SampleFolder.REQUESTS;
import static org.wardline.files.SampleFolder.STAFF;
import static org.wardline.files.SampleFolder.type;
import static org.wardline.files.SampleFolder.workbook;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.events.Person;
import org.wardline.negotiation.WeekInput;

class WorkbookTest {
  private SampleFolder folder;
  private WeekInput clean;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder = new SampleFolder(temporary);
    clean = folder.read().input();
  }

  @ParameterizedTest
  @ValueSource(strings = {"wards/A/anything.xlsx", "wards/A.XLSX"})
  void oneWorkbookForTheHospitalAndOneForAWard(String wardFile) {
    folder.write("hospital.xlsx", gathered(false)).write(wardFile, gathered(true));
    folder.remove(FILES.keySet().toArray(String[]::new));

    assertThat(folder.read()).isEqualTo(new CheckedInput(clean, List.of(), false));
  }

  @Test
  void aWorkbookForEachTable() {
    FILES.forEach(
        (file, text) ->
            folder
                .remove(file)
                .write(
                    file.replace("csv", "xlsx"),
                    workbook(
                        book -> {
                          type(book.newWorksheet("Cover"), "Made by the ward");
                          type(book.newWorksheet("Sheet1"), text);
                        })));

    assertThat(folder.read().input()).isEqualTo(clean);
  }

  @Test
  void aTableInTwoPlacesIsRefused() {
    folder.write(
        "wards/A/ward.xlsx", workbook(book -> type(book.newWorksheet("Staff"), FILES.get(STAFF))));

    assertThat(folder.errors())
        .singleElement()
        .asString()
        .contains("ward.xlsx, sheet Staff", "also in " + STAFF);
  }

  @Test
  void aFormulaIsReadByItsSavedResult() {
    inWorkbook("towns.csv", FILES.get("towns.csv"), sheet -> sheet.formula(1, 2, "2*20"));
    assertThat(folder.errors())
        .singleElement()
        .asString()
        .contains("sheet towns, row 2, column minutes", "without its result");

    edit("towns.xlsx", xml -> xml.replace("</f>", "</f><v>40.000000000000007</v>"));
    assertThat(folder.read().input()).isEqualTo(clean);
  }

  @Test
  void datesOfOldMacWorkbooks() {
    String shifted = "id,date,shift\n007,2022-12-30,Morning\nn2,2023-01-01,Night";
    inWorkbook(HISTORY, shifted, sheet -> sheet.inlineString(2, 2, "Night"));
    edit("wards/A/history.xlsx", xml -> xml.replace("date1904=\"false\"", "date1904=\"true\""));

    assertThat(folder.read().input()).isEqualTo(clean);
  }

  @Test
  void mergedCellsHoldForEveryDayTheyCover() {
    inWorkbook(
        REQUESTS,
        "Requests\nid,2027-01-03,2027-01-04,2027-01-05\nn2,,leave",
        sheet -> {
          sheet.range(0, 0, 0, 9).merge();
          sheet.range(2, 2, 2, 3).merge();
        });

    assertThat(folder.requests()).containsExactly("n2 4 all REFUSE", "n2 5 all REFUSE");
  }

  @Test
  void aWishThatIsOnlyAColourIsPointedOut() {
    inWorkbook(
        REQUESTS,
        "id,Sun,Mon,Tue\nn2\nn3",
        sheet -> {
          sheet.range(1, 1, 2, 1).style().fillColor("DDDDDD").set();
          sheet.style(2, 3).fillColor("FF0000").set();
        });

    assertThat(folder.read().notices())
        .filteredOn(it -> it.contains("colour"))
        .satisfiesExactly(
            it -> assertThat(it).contains("row 2, column Sun", "not read, in 2 cells", "#DDDDDD"),
            it -> assertThat(it).contains("row 3, column Tue", "#FF0000"));
  }

  @Test
  void aDamagedWorkbookIsTheOnlyError() {
    folder.remove(STAFF, DEMAND).write("wards/A/ward.xlsx", "not a workbook");

    assertThat(folder.errors())
        .singleElement()
        .asString()
        .contains("ward.xlsx", "save it as .xlsx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[h]:mm", "[HH]:MM:SS"})
  void aLengthOfTimeKeepsItsWholeDaysAndItsSign(String format) {
    inWorkbook(
        STAFF,
        "id,town,tasks,target_hours,hours_balance\nn2,,general,1.5625,1\nn3,,charge,1",
        sheet -> {
          sheet.value(2, 4, -5.5 / 24);
          sheet.range(1, 3, 2, 4).style().format(format).set();
        });
    assertThat(folder.remove(REQUESTS).ward().getStaff())
        .extracting(Person::getTargetMinutes, Person::getOpeningBalance)
        .containsExactly(tuple(2250, 1440), tuple(1440, -330));
  }

  @Test
  void aShiftsEndMayBeItsStartPlusItsLength() {
    inWorkbook(
        "shifts.csv",
        FILES.get("shifts.csv"),
        sheet -> {
          sheet.value(2, 2, 1);
          sheet.value(3, 2, 31.0 / 24);
          sheet.range(2, 2, 3, 2).style().format("[h]:mm").set();
        });
    assertThat(folder.read().input()).isEqualTo(clean);
  }

  private void inWorkbook(String file, String table, Consumer<Worksheet> change) {
    folder
        .remove(file)
        .write(
            file.replace("csv", "xlsx"),
            workbook(book -> change.accept(type(book.newWorksheet(tableOf(file)), table))));
  }

  private void edit(String file, UnaryOperator<String> change) {
    folder.write(file, Archives.edited(folder.path.resolve(file), change));
  }

  private static byte[] gathered(boolean ofWard) {
    return workbook(
        book ->
            FILES.keySet().stream()
                .filter(file -> file.startsWith("wards") == ofWard)
                .sorted()
                .forEach(file -> type(book.newWorksheet(tableOf(file)), FILES.get(file))));
  }

  private static String tableOf(String file) {
    return file.replaceAll(".*/|\\.csv", "");
  }
}
