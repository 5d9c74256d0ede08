package org.wardline.bench.weeks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.wardline.bench.start.Usage;

/**
 * Runs 52 weeks of a synthetic hospital in one data folder, each following on from the last. After
 * the first and after the last, it times starting up and finding a run.
 */
public final class Year {
  private static final LocalDate FIRST_WEEK = LocalDate.of(2027, 1, 3);
  private static final int WEEKS = 52;
  private static final int WEEKS_PER_QUARTER = 13;
  private static final int REPEATS = 3;

  private Year() {}

  public static void main(String[] args) throws Exception {
    Usage.require(args.length == 1, "WARDS");
    Measurements measured = new Measurements();
    try (Launcher wardline = new Launcher()) {
      Path data = wardline.newPath();
      Path hospital = wardline.newPath();
      Path out = wardline.newPath();
      String first = "";
      for (int week = 0; week < WEEKS; week++) {
        String day = FIRST_WEEK.plusWeeks(week).toString();
        // A hospital is known by its folder's name.
        Path folder = hospital.resolve(day).resolve("hospital");
        wardline.time("example", folder, "--wards=" + args[0], "--week=" + day);
        double seconds = wardline.run(folder, day, "1", out, "--data=" + data).seconds();
        measured.add("Seconds for a run in quarter " + (week / WEEKS_PER_QUARTER + 1), seconds);
        String run = Launcher.summary(out).get("run").asText();
        first = week == 0 ? run : first;
        if (week == 0 || week == WEEKS - 1) {
          lookUp(wardline, data, first, run, "After week " + (week + 1) + ": ", measured);
        }
      }
    }
    measured.print(args[0] + " wards");
  }

  private static void lookUp(
      Launcher wardline, Path data, String first, String last, String when, Measurements measured)
      throws IOException, InterruptedException {
    String where = "--data=" + data;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      measured.add(when + "seconds to list", wardline.time("replay", "list", where).seconds());
      measured.add(
          when + "seconds to audit the first",
          wardline.time("replay", "verify", first, where).seconds());
      measured.add(
          when + "seconds to audit the last",
          wardline.time("replay", "verify", last, where).seconds());
    }
    try (Stream<Path> files = Files.walk(data)) {
      measured.add(when + "MB", files.mapToLong(file -> file.toFile().length()).sum() / 1e6);
    }
  }
}
