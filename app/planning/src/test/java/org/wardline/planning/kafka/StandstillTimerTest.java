package org.wardline.planning.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class StandstillTimerTest {
  private static final Duration STEP = Duration.ofMillis(100);

  private Duration now = Duration.ZERO;
  private boolean kafkaWasAway;
  private final StandstillTimer timer =
      new StandstillTimer(() -> !kafkaWasAway, () -> now.toNanos(), Duration.ofSeconds(10));

  @Test
  void expiresWhenNothingHasHappenedForItsWholeTimeout() {
    assertThat(expiresWithin(9)).isFalse();
    timer.reset();

    assertThat(expiresWithin(9)).isFalse();
    assertThat(expiresWithin(2)).isTrue();
  }

  @Test
  void doesNotCountTheTimeInWhichThisProcessWasStopped() {
    now = now.plusHours(1);

    assertThat(expiresWithin(8)).isFalse();
    assertThat(expiresWithin(3)).isTrue();
  }

  @Test
  void beginsAgainWhenKafkaWasAwayEvenAtTheLastMoment() {
    assertThat(expiresWithin(10)).isFalse();

    kafkaWasAway = true;
    assertThat(expiresWithin(1)).isFalse();
    kafkaWasAway = false;

    assertThat(expiresWithin(9)).isFalse();
  }

  private boolean expiresWithin(int seconds) {
    for (Duration end = now.plusSeconds(seconds); now.compareTo(end) < 0; ) {
      now = now.plus(STEP);
      if (timer.hasExpired()) {
        return true;
      }
    }
    return false;
  }
}
