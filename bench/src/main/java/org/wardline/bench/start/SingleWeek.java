package org.wardline.bench.start;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wardline.events.Terms;
import org.wardline.files.HospitalFolder;
import org.wardline.log.avro.Schemas;
import org.wardline.negotiation.WeekInput;
import org.wardline.negotiation.week.Week;
import org.wardline.planning.week.Agents;
import org.wardline.planning.week.SettledWeek;
import org.wardline.planning.week.Submission;

/**
 * Totals can be compared only for one week by itself, with no look-ahead. A hospital is named by
 * its folder, and one setting may follow: {@code weeks/hospital:load_tolerance=0}.
 */
public final class SingleWeek {
  private static final Pattern WITH_SETTING = Pattern.compile("(.+):(\\w+)=(.*)");

  private SingleWeek() {}

  public static WeekInput read(String hospital, String firstDay) {
    Schemas.prepareAvro();
    return HospitalFolder.read(
            folder(hospital), LocalDate.parse(firstDay), Week.DAYS, OptionalInt.of(0))
        .input();
  }

  /** With a setting, it is a copy that lasts as long as this process. */
  public static Path folder(String hospital) {
    Matcher named = WITH_SETTING.matcher(hospital);
    if (!named.matches()) {
      return Path.of(hospital);
    }
    try {
      Path copy = copy(Path.of(named.group(1)).toRealPath());
      Path settings = copy.resolve("settings.csv");
      List<String> rows = new ArrayList<>(Files.readAllLines(settings));
      rows.removeIf(row -> row.startsWith(named.group(2) + ","));
      rows.add(named.group(2) + "," + named.group(3));
      Files.write(settings, rows);
      return copy;
    } catch (IOException e) {
      throw new UncheckedIOException("Give a folder with a settings.csv, not " + named.group(1), e);
    }
  }

  /** Under the same name, since a hospital is known by its folder's. */
  private static Path copy(Path folder) throws IOException {
    Path scratch = Files.createTempDirectory("wardline-bench");
    scratch.toFile().deleteOnExit();
    Path copy = scratch.resolve(folder.getFileName());
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path from : paths.toList()) {
        Path to = copy.resolve(folder.relativize(from));
        to.toFile().deleteOnExit();
        if (Files.isDirectory(from)) {
          Files.createDirectory(to);
        } else {
          Files.write(to, Files.readAllBytes(from));
        }
      }
    }
    return copy;
  }

  /** At the usual effort. */
  public static Terms.Builder terms(String protocol, long seed) {
    return Terms.newBuilder().setProtocol(protocol).setSeed(seed).setEffort(1);
  }

  /** In memory. */
  public static SettledWeek negotiate(WeekInput week, Terms.Builder terms) {
    return SettledWeek.of(Agents.negotiate(new Submission(week, terms.build())));
  }
}
