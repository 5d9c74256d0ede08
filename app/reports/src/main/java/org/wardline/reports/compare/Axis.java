package org.wardline.reports.compare;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * A linear axis that includes zero, with a few round steps.
 *
 * @param from the coordinate of the lowest value
 */
record Axis(long lowest, long highest, long step, int from, int to) {
  private static final int STEPS = 6;

  static Axis across(LongStream values) {
    return covering(values, ChartFrame.LEFT, ChartFrame.RIGHT);
  }

  static Axis up(LongStream values) {
    return covering(values, ChartFrame.BOTTOM, ChartFrame.TOP);
  }

  private static Axis covering(LongStream values, int from, int to) {
    LongSummaryStatistics range =
        LongStream.concat(values, LongStream.of(0, 1)).summaryStatistics();
    long span = range.getMax() - range.getMin();
    long unit = powerOfTenUpTo(span / STEPS);
    long step =
        LongStream.of(1, 2, 5, 10, 20)
            .map(n -> n * unit)
            .filter(n -> n * STEPS >= span)
            .min()
            .orElseThrow();
    return new Axis(
        Math.floorDiv(range.getMin(), step) * step,
        -Math.floorDiv(-range.getMax(), step) * step,
        step,
        from,
        to);
  }

  static long powerOfTenUpTo(long number) {
    return number < 10 ? 1 : 10 * powerOfTenUpTo(number / 10);
  }

  long at(long value) {
    return from + Math.round((double) (value - lowest) / (highest - lowest) * (to - from));
  }

  List<Tick> ticks(LongFunction<String> label) {
    return LongStream.iterate(lowest, value -> value <= highest, value -> value + step)
        .mapToObj(value -> new Tick(at(value), label.apply(value)))
        .toList();
  }
}
