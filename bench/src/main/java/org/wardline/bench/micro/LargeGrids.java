package org.wardline.bench.micro;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.common.utils.Utils;
import org.wardline.files.HospitalFolder;
import org.wardline.log.avro.Schemas;

/** Times the reading of grids that grow tenfold, up to the limit on a file's cells. */
public final class LargeGrids {
  private static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 1);
  private static final List<String> CODES = List.of("", "Day", "", "leave", "off", "", "7-15");
  private static final int REPEATS = 3;

  private LargeGrids() {}

  public static void main(String[] arguments) throws IOException {
    Schemas.prepareAvro();
    Path hospital = Files.createTempDirectory("grids");
    Path ward = Files.createDirectories(hospital.resolve("wards/A"));
    Files.writeString(
        hospital.resolve("settings.csv"), "setting,value\ntimezone,UTC\ncurrency,EUR");
    Files.writeString(
        hospital.resolve("shifts.csv"), "shift,start,end,transport\nDay,07:00,15:00,never");
    Files.writeString(
        ward.resolve("demand.csv"),
        "shift,task,Sun,Mon,Tue,Wed,Thu,Fri,Sat\nDay,care,1,1,1,1,1,1,1");
    Files.writeString(
        ward.resolve("staff.csv"), "id,tasks\n" + rows(700, person -> "n" + person + ",care"));
    Map<String, IntFunction<String>> layouts = new LinkedHashMap<>();
    layouts.put("A year across, 70 and 700 people", size -> across(70 * size, FIRST_DAY, 365));
    layouts.put("A year going down, 70 and 700 people", size -> down(70 * size));
    layouts.put(
        "Weeks under one another, 60 people, 50 and 500 weeks",
        size -> rows(50 * size, week -> across(60, FIRST_DAY.plusWeeks(week - 1), 7)));
    for (var layout : layouts.entrySet()) {
      long large = millis(hospital, layout.getValue().apply(10));
      long small = millis(hospital, layout.getValue().apply(1));
      System.out.printf(
          "| %s | %s ms | %s ms | %.1f |%n", layout.getKey(), small, large, 1.0 * large / small);
    }
    Utils.delete(hospital.toFile());
  }

  /** The least processor time of several readings. */
  private static long millis(Path hospital, String grid) throws IOException {
    Files.writeString(hospital.resolve("wards/A/requests.csv"), grid);
    long least = Long.MAX_VALUE;
    for (int i = 0; i < REPEATS; i++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      HospitalFolder.read(hospital, FIRST_DAY.plusWeeks(2));
      least =
          Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return least / 1_000_000;
  }

  /** With a German title, weekdays and day numbers, which take the most work to date. */
  private static String across(int people, LocalDate first, int days) {
    return german(first, "d. MMMM yyyy")
        + "\nName,"
        + cells(days, day -> german(first.plusDays(day), "EE d"))
        + "\n"
        + rows(people, person -> "n" + person + "," + cells(days, day -> code(person + day)));
  }

  private static String down(int people) {
    return "date,"
        + cells(people, person -> "n" + person)
        + "\n"
        + rows(
            365,
            day -> FIRST_DAY.plusDays(day) + "," + cells(people, person -> code(person + day)));
  }

  private static String german(LocalDate day, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.GERMAN).format(day);
  }

  private static String code(int number) {
    return CODES.get(number % CODES.size());
  }

  private static String cells(int count, IntFunction<String> cell) {
    return IntStream.range(0, count).mapToObj(cell).collect(Collectors.joining(","));
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
  }
}
