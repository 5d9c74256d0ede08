package org.wardline.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.wardline.files.SampleFolder.DEMAND;
import static org.wardline.files.SampleFolder.FILES;
import static org.wardline.files.SampleFolder.REQUESTS;
import static org.wardline.files.SampleFolder.STAFF;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadFilesTest {
  private SampleFolder folder;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder = new SampleFolder(temporary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          settings ¦ Asia/Jerusalem ¦ Jerusalem ¦ row 2, column value ¦ Did you mean "Asia/Jerusalem"?
          settings ¦ ILS ¦ shekels ¦ row 3, column value ¦ three-letter code
          settings ¦ weekend, ¦ wekend, ¦ row 4, column setting ¦ Did you mean "weekend"?
          settings ¦ Fri|Sat ¦ Fri|Sta ¦ row 4, column value ¦ Did you mean
          settings ¦ point_price,0.5 ¦ currency,EUR ¦ row 6, column setting ¦ Row 3 sets this too
          settings ¦ 0.5 ¦ -1 ¦ row 6, column value ¦ out of range
          shifts ¦ 23:00 ¦ 25:00 ¦ row 4, column start ¦ not a time of day
          shifts ¦ weekends ¦ sometimes ¦ row 2, column transport ¦ always, weekends, never
          towns ¦ minutes ¦ minuts ¦ row 1, column minutes ¦ If "minuts" means it
          towns ¦ ,40 ¦ ,#DIV/0! ¦ row 2, column minutes ¦ spreadsheet's error
          towns ¦ North,20 ¦ South,20 ¦ row 3, column line ¦ no fallback fare for Morning, Evening, Night
          fares ¦ 99.90 ¦ 99.905 ¦ row 3, column base_fare ¦ too fine for ILS
          fares ¦ 99.90 ¦ 99999999999999999999 ¦ row 3, column base_fare ¦ out of range
          fares ¦ 99.90 ¦ $99 ¦ row 3, column base_fare ¦ not an amount in ILS
          fares ¦ 99.90,1,0 ¦ 99,1,1,1 ¦ row 3, column I ¦ under no heading
          fares ¦ North,minibus ¦ Nroth,minibus ¦ row 2, column line ¦ Did you mean "North"?
          fares ¦ minibus,Morning|Evening,11 ¦ fallback,Night,1 ¦ row 3, column shifts ¦ Row 2 already prices
          fares ¦ ,11, ¦ ,, ¦ row 2, column seats ¦ The cell is empty
          rules ¦ max_shifts ¦ max_shfts ¦ row 3, column rule ¦ Did you mean "max_shifts"?
          rules ¦ student ¦ studnet ¦ row 3, column who ¦ Did you mean "student"?
          rules ¦ ,1,20 ¦ ,1.5,20 ¦ row 3, column value ¦ not a whole number
          rules ¦ ,1,20 ¦ ,1,3000000000 ¦ row 3, column weight ¦ out of range
          wards/A/staff ¦ Ashford ¦ Ashfrod ¦ row 2, column town ¦ Did you mean "Ashford"?
          wards/A/staff ¦ ,2,5 ¦ ,6,5 ¦ row 2, column min_shifts ¦ more than max_shifts
          wards/A/staff ¦ ,,general ¦ ,,genral ¦ row 4, column tasks ¦ Did you mean "general"?
          wards/A/staff ¦ max_shifts ¦ max_shift ¦ row 1, column max_shift ¦ Did you mean "max_shifts"?
          wards/A/staff ¦ groups ¦ town ¦ row 1, column town ¦ Two columns
          wards/A/demand ¦ Night ¦ Nihgt ¦ row 3, column shift ¦ Did you mean "Night"?
          wards/A/demand ¦ charge ¦ chrage ¦ row 2, column task ¦ Did you mean "charge"?
          wards/A/demand ¦ Wed ¦ Wednsday ¦ row 1, column Wednsday ¦ Did you mean "Wednesday"?
          wards/A/demand ¦ Thu ¦ Thr ¦ row 1, column Thr ¦ Did you mean "Thu"?
          wards/A/demand ¦ 2027-01-05 ¦ 2027-01-55 ¦ row 1, column 2027-01-55 ¦ not a date
          wards/A/requests ¦ 007,2027-01-03 ¦ 7,2027-01-03 ¦ row 2, column id ¦ Did you mean "007"?
          wards/A/requests ¦ ,like ¦ ,green ¦ row 5, column preference ¦ dark green or light green
          wards/A/requests ¦ 04,Morning ¦ 03, ¦ row 3, column preference ¦ Row 2 says "refuse"
          wards/A/history ¦ Night ¦ Nite ¦ row 3, column shift ¦ codes table
          wards/A/history ¦ 007 ¦ Sample Alpah ¦ row 2, column id ¦ Did you mean "Sample Alpha"?
          """)
  void oneFaultGivesOneErrorAtItsPlace(
      String table, String clean, String bad, String position, String remedy) {
    folder.replace(table + ".csv", clean, bad);

    assertThat(folder.errors())
        .singleElement()
        .asString()
        .startsWith(table + ".csv, " + position + ": ")
        .contains(remedy);
  }

  @Test
  void listsEveryErrorAtOnce() {
    folder
        .append("shifts.csv", "Night,x,y,always")
        .append("towns.csv", "Ashford,North,1")
        .append(STAFF, "n2,Again,,general,,,")
        .write("wards/A/rules.csv", "rule,who,value\nmax_shifts,n7,1")
        .remove(DEMAND);

    assertThat(folder.errors())
        .extracting(error -> error.substring(0, error.indexOf(':')))
        .containsExactly(
            "shifts.csv, row 5, column start",
            "shifts.csv, row 5, column end",
            "shifts.csv, row 5, column shift",
            "towns.csv, row 4, column town",
            DEMAND,
            STAFF + ", row 5, column id",
            "wards/A/rules.csv, row 2, column who");
  }

  @ParameterizedTest
  @ValueSource(strings = {"request.csv", "requests.xls", "requests.ods"})
  void aTableIsNotLostToItsName(String name) {
    folder.remove(REQUESTS).write("wards/A/" + name, FILES.get(REQUESTS));

    assertThat(folder.errors()).singleElement().asString().startsWith("wards/A/" + name);
  }

  @ParameterizedTest
  @CsvSource({
    "fares.csv, no fallback fare",
    "towns.csv, is not a town",
    "shifts.csv, no row of headings"
  })
  void anEmptyFileIsNoExcuse(String file, String message) {
    assertThat(folder.write(file, "").errors())
        .isNotEmpty()
        .allMatch(error -> error.contains(message));
  }

  @Test
  void anOpenQuotationDoesNotSwallowTheRest() {
    folder.replace(STAFF, "Sample Alpha", "\"Sample Alpha");

    assertThat(folder.errors())
        .singleElement()
        .asString()
        .contains(STAFF, "row 2", "quotation mark");
  }

  @Test
  void aStrayByteIsNotTakenForACodePage() {
    byte[] bytes = FILES.get(STAFF).getBytes(UTF_8);
    bytes[bytes.length - 15] = (byte) 0xEB;

    assertThat(folder.write(STAFF, bytes).errors())
        .singleElement()
        .asString()
        .contains("Row 4", "another encoding");
  }
}
