package org.wardline.bench.weeks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.wardline.bench.start.Usage;

/**
 * Times a run with one ward process, and then with two. Each is held to a core of its own by
 * Linux's taskset; the broker, the transport agent and the batch go where they can.
 */
public final class WardProcesses implements AutoCloseable {
  private final List<Process> agents = new ArrayList<>();

  private WardProcesses() {}

  public static void main(String[] args) throws Exception {
    Usage.require(args.length >= 3, "HOSPITAL WEEK SEED...");
    Measurements measured = new Measurements();
    try (Launcher wardline = new Launcher();
        StandingBroker broker = new StandingBroker(wardline);
        WardProcesses processes = new WardProcesses()) {
      processes.serve(wardline.command("agent", "transport", broker.option()));
      for (int core = 0; core < 2; core++) {
        List<String> wards = new ArrayList<>(List.of("taskset", "-c", "" + core));
        wards.addAll(wardline.command("agent", "wards", broker.option()));
        processes.serve(wards);
        // The first run warms the new process up.
        time(wardline, broker, args[0], args[1], "0");
        for (String seed : List.of(args).subList(2, args.length)) {
          measured.add(
              "Seconds with " + (core + 1), time(wardline, broker, args[0], args[1], seed));
        }
      }
    }
    measured.print("Ward processes");
  }

  private static double time(
      Launcher wardline, StandingBroker broker, String hospital, String week, String seed)
      throws IOException, InterruptedException {
    return wardline
        .run(hospital, week, seed, wardline.newPath(), broker.option(), "--agents=external")
        .seconds();
  }

  /** Returns when the agent says that it serves. */
  private void serve(List<String> command) throws IOException {
    Process agent =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    agents.add(agent);
    BufferedReader output = agent.inputReader(UTF_8);
    if (output.readLine() == null) {
      throw new IOException(command + " ended before it served.");
    }
  }

  @Override
  public void close() {
    agents.forEach(Process::destroy);
    agents.forEach(agent -> agent.onExit().join());
  }
}
