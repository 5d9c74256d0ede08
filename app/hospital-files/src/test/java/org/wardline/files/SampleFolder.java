package org.wardline.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.wardline.events.Ward;
import org.wardline.planning.BadInputException;

/** A small, clean hospital on disk, for a test to change. */
public final class SampleFolder {
  public static final LocalDate WEEK = LocalDate.of(2027, 1, 3);
  static final String STAFF = "wards/A/staff.csv";
  static final String DEMAND = "wards/A/demand.csv";
  static final String REQUESTS = "wards/A/requests.csv";
  static final String HISTORY = "wards/A/history.csv";

  static final Map<String, String> FILES =
      Map.of(
          "settings.csv",
          """
          setting,value
          timezone,Asia/Jerusalem
          currency,ILS
          weekend,Fri|Sat
          holidays,2027-01-05|2027-04-22
          point_price,0.5
          """,
          "shifts.csv",
          """
          shift,start,end,transport
          Morning,07:00,15:30,weekends
          Evening,15:30,00:00,always
          Night,23:00,07:00,always
          """,
          "towns.csv",
          """
          town,line,minutes
          Ashford,North,40
          ערד,North,20
          """,
          "fares.csv",
          """
          line,vehicle,shifts,seats,base_fare,included_stops,extra_stop_fare,max_stops
          North,minibus,Morning|Evening,11,1150.35,2,50,4
          North,fallback,,1,99.90,1,0,1
          """,
          "rules.csv",
          """
          rule,who,shifts,days,value,weight
          min_rest_hours,,,,10.5,
          max_shifts,student,Night,Fri|Sat,1,20
          """,
          STAFF,
          """
          id,name,town,tasks,groups,min_shifts,max_shifts
          007,Sample Alpha,Ashford,charge|general,,2,5
          n2,אחות שנייה,ערד,general,student,0,3
          n3,Sample Gamma,,general,,,
          """,
          DEMAND,
          """
          shift,task,Sun,Mon,Tue,Wed,Thu,Fri,Sat,2027-01-05
          Morning,charge,1,1,1,1,1,0,0,
          Night,general,1,0,1,0,0,0,2,0
          """,
          REQUESTS,
          """
          id,date,shift,preference
          007,2027-01-03,,refuse
          007,2027-01-04,Morning,ask
          n2,2027-01-05,Night,dislike
          n3,2027-01-09,,like
          """,
          HISTORY,
          """
          id,date,shift
          007,2026-12-31,Morning
          n2,2027-01-02,Night
          """);

  public final Path path;

  public SampleFolder(Path parent) {
    path = parent.resolve("sample");
    FILES.forEach(this::write);
  }

  public SampleFolder write(String file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  public SampleFolder write(String file, byte[] bytes) {
    try {
      Files.createDirectories(path.resolve(file).getParent());
      Files.write(path.resolve(file), bytes);
      return this;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Writes the clean file with one change. */
  SampleFolder replace(String file, String clean, String changed) {
    if (!FILES.get(file).contains(clean)) {
      throw new IllegalArgumentException(file + " lacks " + clean);
    }
    return write(file, FILES.get(file).replace(clean, changed));
  }

  /** Writes the clean file with more rows. */
  SampleFolder append(String file, String... rows) {
    return write(file, FILES.get(file) + String.join("\n", rows));
  }

  SampleFolder remove(String... files) {
    List.of(files).forEach(file -> path.resolve(file).toFile().delete());
    return this;
  }

  CheckedInput read() {
    return HospitalFolder.read(path, WEEK);
  }

  CheckedInput read(int days, OptionalInt lookAhead) {
    return HospitalFolder.read(path, WEEK, days, lookAhead);
  }

  Ward ward(int days) {
    return read(days, OptionalInt.empty()).input().wards().get(0);
  }

  Ward ward() {
    return read().input().wards().get(0);
  }

  /** Such as "n2 5 Night DISLIKE". */
  List<String> requests() {
    return ward().getRequests().stream()
        .map(
            it ->
                "%s %s %s %s"
                    .formatted(
                        it.getPerson(),
                        it.getDay().getDayOfMonth(),
                        Objects.toString(it.getShift(), "all"),
                        it.getPreference()))
        .toList();
  }

  /** The rows of the refusal, without its summary. Empty if the folder is accepted. */
  List<String> errors() {
    BadInputException refusal = catchThrowableOfType(BadInputException.class, this::read);
    List<String> rows = refusal == null ? List.of("") : refusal.getMessage().lines().toList();
    return rows.subList(0, rows.size() - 1);
  }

  public static byte[] workbook(Consumer<Workbook> filler) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", null)) {
      filler.accept(workbook);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }

  /**
   * Fills a sheet as a spreadsheet does when the table is typed in: with numbers, dates and times.
   */
  public static Worksheet type(Worksheet sheet, String csv) {
    List<String> rows = csv.lines().toList();
    for (int row = 0; row < rows.size(); row++) {
      String[] cells = rows.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        String text = cells[column];
        if (text.matches("\\d{4}-\\d\\d-\\d\\d")) {
          sheet.value(row, column, LocalDate.parse(text));
          sheet.style(row, column).format("dd/mm").set();
        } else if (text.matches("\\d\\d:\\d\\d")) {
          sheet.value(row, column, LocalTime.parse(text).toSecondOfDay() / 86_400.0);
          sheet.style(row, column).format("h:mm AM/PM").set();
        } else if (text.matches("[\\d.]+")) {
          sheet.value(row, column, Double.parseDouble(text));
          sheet.style(row, column).format(text.startsWith("00") ? "000" : "General").set();
        } else if (!text.isEmpty()) {
          sheet.value(row, column, text);
        }
      }
    }
    return sheet;
  }
}
