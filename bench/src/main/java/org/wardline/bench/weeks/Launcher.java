package org.wardline.bench.weeks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.utils.Utils;
import org.wardline.cli.terminal.Exit;

/** Runs the checkout's {@code wardline} as users do, with a scratch folder that it clears away. */
final class Launcher implements AutoCloseable {
  private static final int SAMPLE_MILLIS = 100;

  /** The peak is of resident memory, and zero where there is no /proc. */
  record Cost(double seconds, double peakMegabytes) {}

  private final Path scratch = Files.createTempDirectory("wardline-bench");
  private final String script;
  private int folders;

  Launcher() throws IOException, InterruptedException, URISyntaxException {
    // This class lies in bench/target/classes.
    Path classes =
        Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    script = classes.resolve("../../../wardline").normalize().toString();
    // It builds on first use, which must not be timed.
    time("--help");
  }

  /** A name that nothing has yet. */
  Path newPath() {
    return scratch.resolve(String.valueOf(++folders));
  }

  List<String> command(Object... arguments) {
    List<String> command = new ArrayList<>(List.of(script));
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    return command;
  }

  Cost run(Object hospital, String week, String seed, Path out, String... options)
      throws IOException, InterruptedException {
    List<Object> all =
        new ArrayList<>(
            List.of("run", hospital, "--week=" + week, "--seed=" + seed, "--out=" + out));
    all.addAll(List.of(options));
    return time(all.toArray());
  }

  Cost time(Object... arguments) throws IOException, InterruptedException {
    Path output = scratch.resolve("output.txt");
    ProcessBuilder builder = new ProcessBuilder(command(arguments));
    long start = System.nanoTime();
    Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    double peak = 0;
    while (!process.waitFor(SAMPLE_MILLIS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakMegabytes(process));
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    if (process.exitValue() != Exit.DONE && process.exitValue() != Exit.GAPS) {
      throw new IOException(builder.command() + " failed:\n" + Files.readString(output, UTF_8));
    }
    return new Cost(seconds, peak);
  }

  static JsonNode summary(Path out) throws IOException {
    return new ObjectMapper().readTree(out.resolve("summary.json").toFile());
  }

  private static double peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(row -> row.startsWith("VmHWM:"))
          .mapToDouble(row -> Double.parseDouble(row.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException endedMeanwhile) {
      return 0;
    }
  }

  @Override
  public void close() throws IOException {
    Utils.delete(scratch.toFile());
  }
}
