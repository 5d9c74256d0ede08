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
public final class ProgressChart {

  private final ComparisonTable comparison;
  private final ToLongFunction<Step> measure;
  private final long first;
  private final long last;
  private final Axis totals;

  private ProgressChart(ComparisonTable comparison, ToLongFunction<Step> measure) {
    this.comparison = comparison;
    this.measure = measure;
    List<Step> steps = comparison.runs().stream().flatMap(run -> run.progress().stream()).toList();
    long longest = steps.stream().mapToLong(measure).reduce(10, Math::max);
    long earliest =
        steps.stream().mapToLong(measure).filter(x -> x > 0).reduce(longest / 10, Math::min);
    first = Axis.powerOfTenUpTo(earliest);
    last = longest;
    totals = Axis.up(steps.stream().mapToLong(Step::total));
  }

  public static ProgressChart byIteration(ComparisonTable comparison) {
    return new ProgressChart(comparison, Step::iteration);
  }

  public static ProgressChart byTime(ComparisonTable comparison) {
    return new ProgressChart(comparison, Step::time);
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
    StringBuilder path = new StringBuilder("M" + ChartFrame.LEFT + " " + y(run.initialTotal()));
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
    return ChartFrame.LEFT + Math.round(share * (ChartFrame.RIGHT - ChartFrame.LEFT));
  }

  /** Such as 2.5K. */
  private static String brief(BigDecimal number) {
    NumberFormat format =
        NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
    format.setMaximumFractionDigits(2);
    return format.format(number.doubleValue());
  }
}
