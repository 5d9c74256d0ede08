package org.wardline.bench.weeks;

import java.nio.file.Path;
import java.util.List;
import org.wardline.bench.start.Usage;

/**
 * Times a run with its own broker, the same run on a broker that is up already and shares the same
 * cores, and the same negotiation in memory. Each is a new process that ends by writing the week's
 * files.
 */
public final class KafkaShare {
  private KafkaShare() {}

  public static void main(String[] args) throws Exception {
    Usage.require(args.length >= 3, "HOSPITAL WEEK SEED...");
    String hospital = args[0];
    String week = args[1];
    Measurements measured = new Measurements();
    try (Launcher wardline = new Launcher();
        StandingBroker broker = new StandingBroker(wardline)) {
      // A broker that is up has served before.
      wardline.run(hospital, week, "0", wardline.newPath(), broker.option());
      for (String seed : List.of(args).subList(2, args.length)) {
        Path out = wardline.newPath();
        Path log = out.resolve("events.avro");
        double own =
            wardline.run(hospital, week, seed, out, "--data=" + wardline.newPath()).seconds();
        double standing = wardline.run(hospital, week, seed, out, broker.option()).seconds();
        double memory =
            wardline.time("replay", "rerun", log, "--out=" + wardline.newPath()).seconds();
        measured.add("Seconds with its own broker", own);
        measured.add("Seconds on a standing broker", standing);
        measured.add("Seconds in memory", memory);
        measured.add("Own broker / memory", own / memory);
        measured.add("Standing broker / memory", standing / memory);
      }
    }
    measured.print(hospital);
  }
}
