package org.wardline.bench.weeks;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.wardline.bench.peers.CentralWeek;
import org.wardline.bench.peers.Judge;
import org.wardline.bench.peers.Peer;
import org.wardline.bench.peers.cpsat.CpSatPeer;
import org.wardline.bench.peers.timefold.TimefoldPeer;
import org.wardline.bench.start.SingleWeek;
import org.wardline.bench.start.Usage;
import org.wardline.negotiation.Money;

/**
 * Runs one peer on every core, and prints its judged total and the seconds that it took. Reading
 * the files and finding each ward's own best roster are not on the clock.
 */
public final class Solo {
  private static final Map<String, Peer> PEERS =
      Map.of("CP-SAT", new CpSatPeer(), "Timefold", new TimefoldPeer());

  private Solo() {}

  public static void main(String[] args) {
    Usage.require(
        args.length == 5 && PEERS.containsKey(args[0]),
        "CP-SAT|Timefold HOSPITAL WEEK SECONDS SEED");
    Peer peer = Objects.requireNonNull(PEERS.get(args[0]));
    Duration limit = Duration.ofMillis(Math.round(Double.parseDouble(args[3]) * 1e3));
    int seed = Integer.parseInt(args[4]);

    CentralWeek week = CentralWeek.of(SingleWeek.read(args[1], args[2]), seed);
    long start = System.nanoTime();
    Peer.Answer answer = peer.solve(week, limit, Runtime.getRuntime().availableProcessors(), seed);
    double seconds = (System.nanoTime() - start) / 1e9;
    long total = new Judge(week).total(answer.weeks());
    BigDecimal money =
        Money.decimal(
            Math.round((double) total / CentralWeek.PER_MINOR_UNIT), week.hospital().getCurrency());
    System.out.printf(Locale.ROOT, "total %s in %.1f s%n", money, seconds);
  }
}
