package org.wardline.bench.weeks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wardline.bench.start.SingleWeek;
import org.wardline.bench.start.Usage;
import org.wardline.bench.weeks.Launcher.Cost;

/**
 * For each hospital and seed, times {@code wardline run} on an empty data folder, and then gives
 * each peer as long. One process runs at a time.
 */
public final class SideBySide {
  private static final List<String> PEERS = List.of("CP-SAT", "Timefold");

  private SideBySide() {}

  public static void main(String[] args) throws Exception {
    Usage.require(args.length >= 3, "WEEK SEED,SEED,... HOSPITAL...");
    try (Launcher wardline = new Launcher()) {
      for (String hospital : List.of(args).subList(2, args.length)) {
        String folder = SingleWeek.folder(hospital).toString();
        Measurements measured = new Measurements();
        for (String seed : List.of(args[1].split(","))) {
          compare(wardline, folder, args[0], seed, measured);
        }
        measured.print(hospital);
      }
    }
  }

  private static void compare(
      Launcher wardline, String hospital, String week, String seed, Measurements measured)
      throws IOException, InterruptedException {
    Path out = wardline.newPath();
    Cost cost =
        wardline.run(hospital, week, seed, out, "--data=" + wardline.newPath(), "--look-ahead=0");
    double total = Launcher.summary(out).get("total").asDouble();
    measured.add("Wardline's total", total);
    measured.add("Wardline's seconds", cost.seconds());
    measured.add("Wardline's peak MB", cost.peakMegabytes());
    for (String peer : PEERS) {
      List<String> words = solo(peer, hospital, week, "" + cost.seconds(), seed);
      measured.add(peer + "'s total", Double.parseDouble(words.get(1)));
      measured.add(peer + "'s seconds", Double.parseDouble(words.get(3)));
      measured.add("Wardline / " + peer, total / Double.parseDouble(words.get(1)));
    }
  }

  /** The words that {@link Solo} prints, in a JVM of its own with the options of this one. */
  private static List<String> solo(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Solo.class.getName()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(arguments[0] + " ended with " + process.exitValue() + ".\n" + output);
    }
    return List.of(output.split(" "));
  }
}
