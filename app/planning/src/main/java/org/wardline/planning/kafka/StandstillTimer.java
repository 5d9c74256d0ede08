package org.wardline.planning.kafka;

import java.time.Duration;
import org.wardline.log.kafka.Cluster;

/** Measures how long a run has stood still, not counting the time that Kafka itself was away. */
final class StandstillTimer {
  private static final Duration PROBE_AFTER = Duration.ofSeconds(2);
  private static final Duration LONGEST_OUTAGE = Duration.ofSeconds(30);

  private final Cluster cluster;
  private final Duration timeout;
  private long lastSign = System.nanoTime();
  private long lastProbe = lastSign;

  StandstillTimer(Cluster cluster, Duration timeout) {
    this.cluster = cluster;
    this.timeout = timeout;
  }

  void reset() {
    lastSign = System.nanoTime();
    lastProbe = lastSign;
  }

  /** Throws if it is the cluster that has fallen silent, and it does not come back. */
  boolean hasExpired() {
    if (isPast(lastProbe, PROBE_AFTER)) {
      lastProbe = System.nanoTime();
      cluster.countBrokers(LONGEST_OUTAGE);
      if (isPast(lastProbe, PROBE_AFTER)) {
        reset();
      }
    }
    return isPast(lastSign, timeout);
  }

  private static boolean isPast(long since, Duration wait) {
    return System.nanoTime() - since > wait.toNanos();
  }
}
