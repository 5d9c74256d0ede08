package org.wardline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.wardline.files.SampleFolder.DEMAND;
import static org.wardline.files.SampleFolder.FILES;
import static org.wardline.files.SampleFolder.HISTORY;
import static org.wardline.files.SampleFolder.REQUESTS;
import static org.wardline.files.SampleFolder.STAFF;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wardline.negotiation.WeekInput;

/** Files as people save them give the week that the clean files give. */
class SavedFormsTest {
  private SampleFolder folder;
  private WeekInput clean;

  @BeforeEach
  void writeSample(@TempDir Path temporary) {
    folder = new SampleFolder(temporary);
    clean = folder.read().input();
  }

  static Stream<Named<UnaryOperator<String>>> forms() {
    return Stream.of(
        named("byte-order mark", text -> "\uFEFF" + text),
        named("Windows line ends", text -> text.replace("\n", "\r\n")),
        named("old Mac line ends", text -> text.replace("\n", "\r")),
        named("semicolons", text -> text.replace(',', ';')),
        named("decimal commas", text -> text.replace(',', ';').replace('.', ',')),
        named("commas in lists", text -> text.replace(',', ';').replace("|", ", ")),
        named("semicolons in lists", text -> text.replace('|', ';')),
        named("tabs", text -> text.replace(',', '\t')),
        named("a stated separator", text -> "sep=!\n" + text.replace(',', '!')),
        named("quotes", cells(cell -> " \"" + cell + "\" ")),
        named("text formulas", cells(cell -> "=\"" + cell + "\"")),
        named("stray spaces", cells(cell -> "\u00A0 " + cell.replace("|", " | ") + "\t")),
        named("direction marks", cells(cell -> "\u200F\u202B" + cell + "\u202C\u200E")),
        named("blank rows", text -> "\n" + text.replace("\n", "\n,,,\n \n")),
        named(
            "title and total",
            text -> "Sample hospital, winter\n\n# exported\n" + text + "Total,9\n"),
        named(
            "an extra column",
            text -> text.replace("\n", ",colleague\n").replaceFirst("colleague", "seen by")),
        named(
            "reordered columns",
            text -> text.lines().map(SavedFormsTest::reversed).collect(Collectors.joining("\n"))),
        named(
            "headings as words",
            text -> heading(text, row -> row.toUpperCase(Locale.ROOT).replace('_', ' '))),
        named("day first", text -> text.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3/$2/$1")),
        named("month first", text -> text.replaceAll("20(\\d\\d)-0?(\\d+)-0?(\\d+)", "$2/$3/$1")),
        named("no year", text -> text.replaceAll("\\d{4}-0?(\\d+)-0?(\\d+)", "$2.$1")),
        named(
            "serial dates",
            cells(
                cell ->
                    cell.matches("[\\d-]{10}")
                        ? "" + (LocalDate.parse(cell).toEpochDay() + 25_569)
                        : cell)),
        named(
            "other times",
            text ->
                text.replace("07:00", "7am").replace("15:30", "15.30").replace("00:00", "24:00")),
        named(
            "currency signs",
            text -> text.replace("1150.35", "\"₪1,150.35\"").replace("99.90", "99.90 ש\"ח")),
        named(
            "colours",
            text ->
                text.replace("refuse", "Red")
                    .replace("dislike", "yellow")
                    .replace(",like", ",Light-green")
                    .replace(",ask", ",dark green")));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyFileInAnotherForm(UnaryOperator<String> form) {
    FILES.forEach((file, text) -> folder.write(file, form.apply(text)));

    assertThat(folder.read().input()).isEqualTo(clean);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-1255"
      })
  void everyFileInAnotherEncoding(Charset charset) {
    FILES.forEach((file, text) -> folder.write(file, text.getBytes(charset)));

    assertThat(folder.read().input()).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Zoë Hélène Müller",
    "windows-1250, Łucja Wąs",
    "windows-1251, Юлия Щербакова",
    "windows-1255, אחות בת־שבע",
    "windows-1256, ممرضة الأولى"
  })
  void aCodePageIsGuessedAloud(Charset page, String name) {
    folder
        .write(STAFF, ("id,name,town,tasks\nn1," + name + ",,charge|general").getBytes(page))
        .remove(REQUESTS, HISTORY);

    assertThat(folder.ward().getStaff().get(0).getName()).isEqualTo(name);
    assertThat(folder.read().notices()).anyMatch(notice -> notice.contains("Read as " + page));
  }

  @Test
  void aSettingNamesACodePageThatCannotBeGuessed() {
    folder
        .write(
            STAFF,
            "id,name,town,tasks\nn1,看護師,,charge|general".getBytes(Charset.forName("Shift_JIS")))
        .remove(REQUESTS, HISTORY);
    assertThat(folder.errors()).singleElement().asString().contains("setting encoding");

    folder.append("settings.csv", "encoding,Shift_JIS");
    assertThat(folder.ward().getStaff().get(0).getName()).isEqualTo("看護師");
  }

  @Test
  void referencesInAnyLetterCase() {
    Stream.of("settings.csv", "rules.csv", REQUESTS, HISTORY)
        .forEach(file -> folder.write(file, FILES.get(file).toUpperCase(Locale.ROOT)));
    folder
        .replace(STAFF, "Ashford,charge|general", "ASHFORD,General|Charge")
        .replace("fares.csv", "North,fallback", "north.,Fallback")
        .replace(DEMAND, "Night,general", "night,GENERAL");

    assertThat(folder.read().input()).isEqualTo(clean);
  }

  @Test
  void rowsInAnyOrder() {
    FILES.forEach(
        (file, text) -> {
          List<String> rows = new ArrayList<>(text.lines().toList());
          if (!file.equals("shifts.csv")) {
            Collections.reverse(rows.subList(1, rows.size()));
          }
          folder.write(file, String.join("\n", rows));
        });

    assertThat(folder.read().input()).isEqualTo(clean);
  }

  @Test
  void otherNamesAndLockFiles() {
    folder
        .remove(STAFF, DEMAND)
        .write("wards/A/Staff.CSV", FILES.get(STAFF))
        .write("wards/A/demand.csv.csv", FILES.get(DEMAND));
    Stream.of(
            "~$hospital.xlsx",
            "wards/~$B.xlsx",
            "wards/.git/x",
            "wards/A/.~lock.staff.csv#",
            "wards/A/._staff.csv",
            "wards/A/Thumbs.db")
        .forEach(file -> folder.write(file, "locked"));

    assertThat(folder.read()).isEqualTo(new CheckedInput(clean, List.of(), false));
  }

  private static UnaryOperator<String> cells(UnaryOperator<String> change) {
    return text ->
        text.lines()
            .map(row -> Stream.of(row.split(",", -1)).map(change).collect(Collectors.joining(",")))
            .collect(Collectors.joining("\n"));
  }

  private static String heading(String text, UnaryOperator<String> change) {
    int end = text.indexOf('\n');
    return change.apply(text.substring(0, end)) + text.substring(end);
  }

  private static String reversed(String row) {
    List<String> cells = Arrays.asList(row.split(",", -1));
    Collections.reverse(cells);
    return String.join(",", cells);
  }
}
