package org.wardline.planning.kafka;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.wardline.log.kafka.Availability;
import org.wardline.log.kafka.Cluster;

/**
 * Measures how long a run has stood still. It does not count the time in which Kafka could store no
 * events, or in which this process did not run, since no ward is to blame for that.
 */
final class StandstillTimer {
  private static final Duration PROBE_AFTER = Duration.ofSeconds(2);
  // The caller asks many times a second, so after a longer wait it was held up itself.
  private static final Duration LONGEST_STEP = Duration.ofSeconds(1);

  private final BooleanSupplier awaitKafka;
  private final LongSupplier clock;
  private final Duration timeout;
  private long lastAsked;
  private long stoodStill;
  private long probedAt;

  StandstillTimer(Cluster cluster, Duration timeout) {
    this(new Availability(cluster)::await, System::nanoTime, timeout);
  }

  /** {@code awaitKafka} returns when Kafka can store events, and says whether it could at once. */
  StandstillTimer(BooleanSupplier awaitKafka, LongSupplier clock, Duration timeout) {
    this.awaitKafka = awaitKafka;
    this.clock = clock;
    this.timeout = timeout;
    reset();
  }

  void reset() {
    lastAsked = clock.getAsLong();
    stoodStill = 0;
    probedAt = 0;
  }

  /** Throws if it is the cluster that has failed, and it does not come back. */
  boolean hasExpired() {
    long now = clock.getAsLong();
    stoodStill += Math.min(now - lastAsked, LONGEST_STEP.toNanos());
    lastAsked = now;
    if (isOver() || stoodStill - probedAt > PROBE_AFTER.toNanos()) {
      probedAt = stoodStill;
      if (!awaitKafka.getAsBoolean()) {
        reset();
      }
    }
    return isOver();
  }

  private boolean isOver() {
    return stoodStill > timeout.toNanos();
  }
}
