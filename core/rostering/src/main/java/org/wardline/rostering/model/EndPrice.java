package org.wardline.rostering.model;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the state in which one person ends the period costs on the days after it, in points. A
 * search weighs it like points lost, but it is no part of any score or loss.
 */
public interface EndPrice {
  /** The price of a state that no search may enter. Every other price is lower. */
  int NEVER = 1 << 28;

  EndPrice NONE = schedule -> 0;

  /** Never negative. It must not allocate or change the schedule. */
  int of(long[] schedule);

  default EndPrice plus(EndPrice other) {
    return other.equals(NONE)
        ? this
        : schedule -> Math.min(NEVER, of(schedule) + other.of(schedule));
  }

  static List<EndPrice> none(int people) {
    return Collections.nCopies(people, NONE);
  }

  /** The roster's evaluation, with everyone's end price taken off its score. */
  static Evaluation evaluate(Model model, List<EndPrice> prices, long[][] schedules) {
    long total =
        IntStream.range(0, schedules.length)
            .mapToLong(person -> prices.get(person).of(schedules[person]))
            .sum();
    return model.evaluate(schedules).plus(Penalty.points(1), total);
  }
}
