package org.wardline.reports.compare;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.wardline.reports.compare.ProtocolResult.Step;

/**
 * The best total so far, as SVG coordinates. Runs differ greatly in length, so x is logarithmic.
 */
public final class Chart {
  public static final int WIDTH = 560;
  public static final int HEIGHT = 340;
  public static final int LEFT = 52;
  public static final int RIGHT = WIDTH - 18;
  public static final int TOP = 12;
  public static final int BOTTOM = HEIGHT - 28;

  private final ComparisonTable comparison;
  private final ToLongFunction<Step> measure;
  private final long first;
  private final long last;
  private final Axis totals;

  private Chart(ComparisonTable comparison, ToLongFunction<Step> measure) {
    this.comparison = comparison;
    this.measure = measure;
    List<Step> steps = comparison.runs().stream().flatMap(run -> run.progress().stream()).toList();
    long longest = steps.stream().mapToLong(measure).reduce(10, Math::max);
    long earliest =
        steps.stream().mapToLong(measure).filter(x -> x > 0).reduce(longest / 10, Math::min);
    first = Axis.powerOfTenUpTo(earliest);
    last = longest;
    totals = Axis.covering(steps.stream().mapToLong(Step::total), BOTTOM, TOP);
  }

  public static Chart byIteration(ComparisonTable comparison) {
    return new Chart(comparison, Step::iteration);
  }

  public static Chart byTime(ComparisonTable comparison) {
    return new Chart(comparison, Step::time);
  }

  public List<Tick> across() {
    List<Tick> ticks = new ArrayList<>();
    for (long value = first; value <= last; value *= 10) {
      ticks.add(new Tick(x(value), brief(BigDecimal.valueOf(value))));
    }
    return ticks;
  }

  public List<Tick> up() {
    return totals.ticks(total -> brief(comparison.money(total)));
  }

  /** A staircase, since a total stands until the next agreement. */
  public String path(ProtocolResult run) {
    StringBuilder path = new StringBuilder("M" + LEFT + " " + y(run.initialTotal()));
    for (Step step : run.progress()) {
      path.append('H').append(x(measure.applyAsLong(step))).append('V').append(y(step.total()));
    }
    return path.toString();
  }

  public long endX(ProtocolResult run) {
    return x(run.progress().stream().mapToLong(measure).max().orElse(0));
  }

  public long y(long total) {
    return totals.at(total);
  }

  private long x(long value) {
    double share =
        Math.log((double) Math.max(first, value) / first) / Math.log((double) last / first);
    return LEFT + Math.round(share * (RIGHT - LEFT));
  }

  /** Such as 2.5K. */
  private static String brief(BigDecimal number) {
    NumberFormat format =
        NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
    format.setMaximumFractionDigits(2);
    return format.format(number.doubleValue());
  }
}
