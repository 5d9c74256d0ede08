package org.wardline.bench.bound;

import java.time.Duration;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.wardline.bench.start.SingleWeek;
import org.wardline.negotiation.Money;
import org.wardline.negotiation.WeekInput;

/** Prints a total that no week can beat. Arguments: HOSPITAL WEEK [SECONDS] */
public final class LowerBound {
  private static final double USUAL_SECONDS = 60;

  /** In minor units, and far more than the doubles can lose. */
  private static final double ROUNDING_ERROR = 0.01;

  private LowerBound() {}

  public static void main(String[] args) {
    if (args.length < 2 || args.length > 3) {
      throw new IllegalArgumentException("Give HOSPITAL WEEK [SECONDS].");
    }

    WeekInput week = SingleWeek.read(args[0], args[1]);
    double seconds = args.length == 3 ? Double.parseDouble(args[2]) : USUAL_SECONDS;
    long start = System.nanoTime();
    long bound = of(week, () -> (System.nanoTime() - start) / 1e9 / seconds);
    Duration cpu = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    System.out.printf(
        Locale.ROOT,
        "no total is below %s (%.1f s, %.1f CPU-s)%n",
        Money.decimal(bound, week.hospital().getCurrency()),
        (System.nanoTime() - start) / 1e9,
        cpu.toMillis() / 1e3);
  }

  /**
   * The bound in minor units. Throws IllegalArgumentException for a week that it does not take.
   *
   * @param budgetUsed is asked once a round, and ends the search on reaching 1
   */
  static long of(WeekInput week, DoubleSupplier budgetUsed) {
    // A total is rounded in the same way, and rounding keeps the order.
    return Math.round(Cases.lowest(new Relaxation(week), budgetUsed) - ROUNDING_ERROR);
  }
}
