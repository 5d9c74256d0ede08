package org.wardline.bench.weeks;

import java.time.Duration;
import java.util.Locale;
import org.wardline.bench.start.SingleWeek;
import org.wardline.bench.start.Usage;
import org.wardline.events.Terms;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.WeekInput;
import org.wardline.planning.week.SettledWeek;

/** Negotiates a week without Kafka. */
public final class InMemory {
  private InMemory() {}

  public static void main(String[] args) {
    Usage.require(args.length >= 5, "HOSPITAL WEEK PROTOCOL EFFORT SEED...");

    WeekInput input = SingleWeek.read(args[0], args[1]);
    for (int i = 4; i < args.length; i++) {
      Terms.Builder terms =
          SingleWeek.terms(args[2], Long.parseLong(args[i])).setEffort(Double.parseDouble(args[3]));
      Duration cpuBefore = cpuTime();
      long start = System.nanoTime();
      SettledWeek week = SingleWeek.negotiate(input, terms);
      System.out.printf(
          Locale.ROOT,
          "seed %d: total %s, %d events, %.1f s, %.1f CPU-s%n",
          terms.getSeed(),
          Money.decimal(week.total(), input.hospital().getCurrency()),
          week.events().size(),
          (System.nanoTime() - start) / 1e9,
          cpuTime().minus(cpuBefore).toMillis() / 1e3);
    }
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}
