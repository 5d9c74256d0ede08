package org.wardline.system.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The two promises: each date is billed by exactly one plan, and the plans end to end break no hard
 * rule.
 */
class RandomHistoriesTest {
  private static final int HISTORIES = Integer.getInteger("histories", 200);
  private static final int STEPS = 8;

  @Test
  void theTwoPromisesHoldAfterEveryStep() {
    Set<String> seen = ConcurrentHashMap.newKeySet();

    IntStream.range(0, HISTORIES).parallel().forEach(seed -> play(seed, seen));

    assertThat(seen)
        .contains(
            "run",
            "run again",
            "overlap",
            "run around a frozen part",
            "sick call",
            "recovery",
            "edit",
            "refused edit",
            "withdrawal",
            "refused withdrawal",
            "refused sick call",
            "cancelled",
            "retried",
            "raced");
  }

  private static void play(int seed, Set<String> seen) {
    RandomHistory history = new RandomHistory(seed, seen);
    try {
      history.play(STEPS);
    } catch (AssertionError | RuntimeException failure) {
      throw new AssertionError(
          "Seed " + seed + ", after:\n" + String.join("\n", history.story()), failure);
    }
  }
}
