package org.wardline.bench.weeks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.kafka.common.utils.Utils;
import org.wardline.bench.peers.Solo;

/**
 * For each hospital and seed, times {@code wardline run} on an empty data folder, and then gives
 * each peer as long. One process runs at a time. It prints a Markdown table, and each run on
 * standard error. Arguments: WEEK SEED,SEED,... HOSPITAL...
 */
public final class SideBySide {
  private static final String WARDLINE = "Wardline";
  private static final List<String> PEERS = List.of("CP-SAT", "Timefold");

  private record Run(double total, double seconds) {}

  private SideBySide() {}

  public static void main(String[] args) throws Exception {
    if (args.length < 3) {
      System.err.println("Arguments: WEEK SEED,SEED,... HOSPITAL...");
      System.exit(2);
    }
    // The launcher builds on first use, which must not be timed.
    output(List.of(launcher(), "--help"));
    System.out.println("| Week | Solver | Mean total | Range | Seconds | Wardline / peer |");
    System.out.println("|---|---|--:|--:|--:|--:|");
    for (String hospital : List.of(args).subList(2, args.length)) {
      print(Path.of(hospital), compare(hospital, args[0], List.of(args[1].split(","))));
    }
  }

  private static Map<String, List<Run>> compare(String hospital, String week, List<String> seeds)
      throws IOException, InterruptedException, URISyntaxException {
    Map<String, List<Run>> runs = new LinkedHashMap<>();
    for (String seed : seeds) {
      Map<String, Run> round = new LinkedHashMap<>();
      Run own = wardline(hospital, week, seed);
      round.put(WARDLINE, own);
      for (String peer : PEERS) {
        round.put(peer, peer(peer, hospital, week, "" + own.seconds(), seed));
      }
      System.err.printf("%s, seed %s: %s%n", hospital, seed, round);
      round.forEach((name, run) -> runs.computeIfAbsent(name, it -> new ArrayList<>()).add(run));
    }
    return runs;
  }

  private static Run wardline(String hospital, String week, String seed)
      throws IOException, InterruptedException, URISyntaxException {
    Path scratch = Files.createTempDirectory("wardline-bench");
    try {
      Path out = scratch.resolve("out");
      List<String> command = new ArrayList<>(List.of(launcher(), "run", hospital));
      command.addAll(List.of("--week=" + week, "--seed=" + seed));
      command.addAll(List.of("--out=" + out, "--data=" + scratch.resolve("data")));
      long start = System.nanoTime();
      output(command);
      double seconds = Math.round((System.nanoTime() - start) / 1e6) / 1e3;
      return new Run(
          new ObjectMapper().readTree(out.resolve("summary.json").toFile()).get("total").asDouble(),
          seconds);
    } finally {
      Utils.delete(scratch.toFile());
    }
  }

  /** In a JVM of its own, with the options of this one. */
  private static Run peer(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Solo.class.getName()));
    command.addAll(List.of(arguments));
    List<String> words = List.of(output(command).split(" "));
    return new Run(Double.parseDouble(words.get(1)), Double.parseDouble(words.get(3)));
  }

  private static String output(List<String> command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command.get(0) + " ended with " + process.exitValue() + ".\n" + output);
    }
    return output;
  }

  /** This class lies in bench/target/classes of the checkout. */
  private static String launcher() throws URISyntaxException {
    Path classes =
        Path.of(SideBySide.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return classes.resolve("../../../wardline").normalize().toString();
  }

  private static void print(Path hospital, Map<String, List<Run>> runs) {
    double own = totals(runs.getOrDefault(WARDLINE, List.of())).getAverage();
    runs.forEach(
        (name, each) -> {
          DoubleSummaryStatistics totals = totals(each);
          System.out.printf(
              Locale.ROOT,
              "| %s | %s | %,.0f | %,.0f to %,.0f | %.1f | %s |%n",
              hospital.getFileName(),
              name,
              totals.getAverage(),
              totals.getMin(),
              totals.getMax(),
              each.stream().mapToDouble(Run::seconds).average().orElseThrow(),
              name.equals(WARDLINE)
                  ? ""
                  : String.format(Locale.ROOT, "%.2f", own / totals.getAverage()));
        });
  }

  private static DoubleSummaryStatistics totals(List<Run> runs) {
    return runs.stream().mapToDouble(Run::total).summaryStatistics();
  }
}
