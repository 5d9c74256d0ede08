package org.wardline.bench.weeks;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Named measurements, each taken several times. */
final class Measurements {
  private static final double WHOLE_FROM = 100;

  private final Map<String, DoubleSummaryStatistics> byName = new LinkedHashMap<>();

  void add(String name, double value) {
    byName.computeIfAbsent(name, unused -> new DoubleSummaryStatistics()).accept(value);
    System.err.println(name + ": " + number(value));
  }

  /** Prints a Markdown table. */
  void print(String title) {
    System.out.printf("%n| %s | Mean | Range | Runs |%n|---|--:|--:|--:|%n", title);
    byName.forEach(
        (name, all) ->
            System.out.printf(
                "| %s | %s | %s to %s | %s |%n",
                name,
                number(all.getAverage()),
                number(all.getMin()),
                number(all.getMax()),
                all.getCount()));
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, value < WHOLE_FROM ? "%.2f" : "%,.0f", value);
  }
}
