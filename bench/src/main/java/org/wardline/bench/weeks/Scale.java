package org.wardline.bench.weeks;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.wardline.bench.start.Usage;
import org.wardline.bench.weeks.Launcher.Cost;

/** Runs and audits synthetic hospitals of several sizes. */
public final class Scale {
  private static final String WEEK = "2027-01-03";

  private Scale() {}

  public static void main(String[] args) throws Exception {
    Usage.require(args.length >= 2, "SEED,SEED,... WARDS...");
    try (Launcher wardline = new Launcher()) {
      for (String wards : List.of(args).subList(1, args.length)) {
        Path hospital = wardline.newPath();
        wardline.time("example", hospital, "--wards=" + wards, "--week=" + WEEK);
        Measurements measured = new Measurements();
        for (String seed : List.of(args[0].split(","))) {
          Path out = wardline.newPath();
          Path log = out.resolve("events.avro");
          Cost cost = wardline.run(hospital, WEEK, seed, out, "--data=" + wardline.newPath());
          JsonNode summary = Launcher.summary(out);
          double before = summary.get("initial_transport_cost").asDouble();
          measured.add("Seconds", cost.seconds());
          measured.add("Peak MB", cost.peakMegabytes());
          measured.add("Saved, %", 100 * (1 - summary.get("transport_cost").asDouble() / before));
          measured.add("Log, MB", Files.size(log) / 1e6);
          measured.add("Seconds to audit", wardline.time("replay", "verify", log).seconds());
        }
        measured.print(wards + " wards");
      }
    }
  }
}
